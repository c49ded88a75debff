// The teacher's tables of marks, one for each exercise: which is open, and which one some hand-ins go to.
import { signal } from "@preact/signals";
import type { Material } from "../../chapters/material.ts";
import { identityOf, kinshipOf, titleOf } from "../../marking/same-exercise.ts";
import type { HandInFile } from "../../sharing/hand-in-files.ts";
import { hashesOf } from "../../workspace/fingerprint.ts";
import { hrefOf, type Route } from "../base/route.ts";
import { openHandIn, type ReplayNeeds } from "../replay/replay.ts";
import type { Redirect } from "../routing/navigation.ts";
import type { Screen } from "../routing/screens.ts";
import { MarksStore, type StoredRow, type StoredTable } from "./marks-store.ts";
import { MarksTable } from "./marks-table.ts";

const keyOf = (material: Material): string => hashesOf(identityOf(material)).join("");

export const rowHref = ({ key }: StoredRow): string => hrefOf("marks", ...key.split("/"));

/** The most frequent of the items, going by their `keyOf`. */
function commonest<T>(items: readonly T[], keyOf: (item: T) => string): T | undefined {
  const counts = new Map<string, { item: T; count: number }>();
  for (const item of items) {
    const key = keyOf(item);
    counts.set(key, { item, count: (counts.get(key)?.count ?? 0) + 1 });
  }
  return [...counts.values()].sort((a, b) => b.count - a.count)[0]?.item;
}

export class Marking {
  /** The latest first. */
  readonly tables = signal<readonly StoredTable[]>([]);
  readonly current = signal<MarksTable | undefined>(undefined);
  /** Whether storage has refused something, so that a reload would lose the table. */
  readonly isUnsaved = signal(false);
  readonly #app: ReplayNeeds;
  readonly #store = new MarksStore(() => (this.isUnsaved.value = true));

  constructor(app: ReplayNeeds) {
    this.#app = app;
  }

  /** What one of the marks' addresses shows: a table, or the replay of one of its rows. */
  async open({ tableKey, rowKey }: Extract<Route, { is: "marks" }>): Promise<Screen | Redirect> {
    await this.#list();
    const key = tableKey ?? this.current.peek()?.stored.peek().key ?? this.tables.peek()[0]?.key;
    const table = await this.#openTable(key);
    if (rowKey === undefined) return { is: "marks" };
    const rows = table?.sortedRows.peek().filter(({ read }) => read.is === "hand-in") ?? [];
    const at = rows.findIndex((row) => row.key === `${key}/${rowKey}`);
    const { read, marks } = rows[at] ?? {};
    if (!table || read?.is !== "hand-in") return { is: "redirect", href: hrefOf("marks", key) };
    const { material } = table.stored.peek();
    const isOfIt = material && kinshipOf(read.handIn.material, material).is !== "other";
    const [previous, next] = [rows[at - 1], rows[at + 1]].map((row) => row && rowHref(row));
    const inTable = { href: hrefOf("marks", key), previous, next, marks };
    return { is: "desk", desk: await openHandIn(this.#app, read.handIn, isOfIt ? material : undefined, inTable) };
  }

  /**
   * Puts the files in the table of the exercise that most of them are from, and gives its address. `isAtTable` tells that
   * they were dropped on the open table, which then takes them unless all are hand-ins of something else.
   */
  async add(files: readonly HandInFile[], isAtTable: boolean): Promise<string> {
    // Only a file that the teacher picked by itself can be their copy. One in a zip or a folder may be a learner's.
    const copy = files.find((read) => read.is === "stray" && read.material && !read.file.includes("/"));
    const given = copy?.is === "stray" ? copy.material : undefined;
    const claims = files.flatMap((read) => (read.is === "hand-in" && read.handIn.material) || []);
    const open = isAtTable ? this.current.peek()?.stored.peek() : undefined;
    const staysOpen = open && (claims.length === 0 || claims.some((each) => keyOf(each) === open.key));
    const identity = given ?? (staysOpen ? open.claimed : commonest(claims, keyOf));
    if (!identity) throw new Error(whyNoTable(files));

    const key = keyOf(identity);
    const claimed =
      commonest(
        claims.filter((each) => keyOf(each) === key),
        JSON.stringify,
      ) ?? identity;
    await this.#list();
    const table = (await this.#openTable(key)) ?? this.#newTable(key, claimed);
    await table.add(files.filter((read) => read !== copy));
    const material = given ?? (table.stored.peek().material ? undefined : await this.#ownCopyOf(claimed));
    if (material) await table.revise({ material });
    return hrefOf("marks", key);
  }

  async deleteTable({ key }: StoredTable): Promise<void> {
    this.current.peek()?.stop();
    this.current.value = undefined;
    await Promise.all([this.#store.remove("rows", `${key}/`), this.#store.remove("tables", key)]);
    await this.#list();
  }

  /** The site's chapter, or else the copy on the shelf: the very one that was handed back, or the newest of that name. */
  async #ownCopyOf(claimed: Material): Promise<Material | undefined> {
    if (claimed.is === "listed") return claimed;
    const { shelf } = this.#app;
    await shelf.load();
    const copies = shelf.items.peek().flatMap(({ material, code }) => (!code && material) || []);
    const withKinship = (is: string) => copies.find((copy) => kinshipOf(claimed, copy).is === is);
    return withKinship("same") ?? withKinship("altered");
  }

  async #list(): Promise<void> {
    this.tables.value = (await this.#store.read("tables", "")).sort((a, b) => b.savedAt - a.savedAt);
  }

  async #openTable(key: string | undefined): Promise<MarksTable | undefined> {
    if (this.current.peek()?.stored.peek().key === key) return this.current.peek();
    const stored = this.tables.peek().find((table) => table.key === key);
    const rows = stored ? await this.#store.read("rows", `${key}/`) : [];
    this.#show(stored && new MarksTable(this.#app, this.#store, stored, rows));
    return this.current.peek();
  }

  #newTable(key: string, claimed: Material): MarksTable {
    const sort = { by: "Name", isDescending: false };
    const stored = { key, claimed, title: titleOf(claimed), addedTests: {}, sort, savedAt: Date.now() };
    const table = new MarksTable(this.#app, this.#store, stored, []);
    this.#show(table);
    return table;
  }

  #show(table: MarksTable | undefined): void {
    this.current.peek()?.stop();
    this.current.value = table;
  }
}

function whyNoTable(files: readonly HandInFile[]): string {
  const [first] = files;
  if (!first) return "There is no file in it.";
  return first.is === "hand-in"
    ? "These were handed in from the sandbox, so there is nothing to mark them against. Open one at a time to replay it."
    : `${first.file}: ${first.reason}`;
}
