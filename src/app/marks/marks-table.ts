// One exercise's table of marks: its rows, their order, and the marking that fills them in, one hand-in at a time.
import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { Material } from "../../chapters/material.ts";
import { figuresIn, labelOf } from "../../marking/columns.ts";
import { Marker } from "../../marking/marker.ts";
import type { HandInFile } from "../../sharing/hand-in-files.ts";
import type { Files } from "../../workspace/files.ts";
import { hashesOf } from "../../workspace/fingerprint.ts";
import type { Notices } from "../base/notices.ts";
import type { Preferences } from "../base/preferences.ts";
import { requireChapter } from "../catalogue/add-to-shelf.ts";
import type { Course } from "../catalogue/course.ts";
import type { Downloads } from "../desk/downloads.ts";
import type { MarksStore, StoredRow, StoredTable } from "./marks-store.ts";

export interface TableNeeds {
  course: Course;
  downloads: Downloads;
  preferences: Preferences;
  notices: Notices;
}

const STATUS_ORDER = ["damaged", "stray", "not done", "done"];

export function nameOfRow({ read }: StoredRow): string {
  return labelOf({ name: read.is === "hand-in" ? read.handIn.name.trim() : "", file: read.file });
}

export class MarksTable {
  readonly stored: Signal<StoredTable>;
  readonly rows: Signal<readonly StoredRow[]>;
  readonly isMarking = signal(false);

  /** The marks that are in so far, in the table's order. */
  readonly marks = computed(() => this.sortedRows.value.flatMap(({ marks }) => marks ?? []));

  readonly sortedRows: ReadonlySignal<StoredRow[]> = computed(() => {
    const { by, isDescending } = this.stored.value.sort;
    const figure = figuresIn(this.rows.value.flatMap(({ marks }) => marks ?? [])).find(({ title }) => title === by);
    const rankOf = ({ marks }: StoredRow): number => {
      if (!marks || by === "Name") return -2;
      return figure ? figure.rank(marks) : STATUS_ORDER.indexOf(marks.status);
    };
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    const sign = isDescending ? -1 : 1;
    return this.rows.value.toSorted(
      (a, b) => sign * (rankOf(a) - rankOf(b)) || (by === "Name" ? sign : 1) * compare(nameOfRow(a), nameOfRow(b)),
    );
  });

  readonly #app: TableNeeds;
  readonly #store: MarksStore;
  #marking: AbortController | undefined;

  constructor(app: TableNeeds, store: MarksStore, stored: StoredTable, rows: readonly StoredRow[]) {
    this.#app = app;
    this.#store = store;
    this.stored = signal(stored);
    this.rows = signal(rows);
  }

  /** A file that is here already is not added twice. */
  async add(files: readonly HandInFile[]): Promise<void> {
    const known = new Set(this.rows.peek().map(({ key }) => key));
    const rows = files
      .map((read) => ({ key: `${this.stored.peek().key}/${hashesOf(JSON.stringify(read)).join("")}`, read }))
      .filter(({ key }) => known.size < known.add(key).size);
    this.rows.value = [...this.rows.peek(), ...rows];
    await Promise.all([this.#store.put("rows", rows), this.#change({})]);
  }

  /** Takes a row off the table, and offers to undo that. */
  remove(row: StoredRow): void {
    this.rows.value = this.rows.peek().filter(({ key }) => key !== row.key);
    void this.#store.remove("rows", row.key);
    this.#app.notices.offerUndo(`Removed ${nameOfRow(row)}.`, () => void this.add([row.read]).then(() => this.mark()));
  }

  /** A second press of the same heading turns the order round. */
  sortBy(by: string): void {
    const { sort } = this.stored.peek();
    void this.#change({ sort: { by, isDescending: sort.by === by && !sort.isDescending } });
  }

  /** Changes what the hand-ins are held against, and so marks them all again. It throws if that cannot be used. */
  async revise(change: { material?: Material; addedTests?: Files }): Promise<void> {
    const revised = { ...this.stored.peek(), ...change };
    const { title } = (await this.#prepare(revised)) ?? revised;
    this.stop();
    this.rows.value = this.rows.peek().map(({ key, read }) => ({ key, read }));
    await Promise.all([this.#store.put("rows", this.rows.peek()), this.#change({ ...change, title })]);
    void this.mark();
  }

  /** Marks each row that has no marks yet. */
  async mark(): Promise<void> {
    if (this.#marking || this.rows.peek().every(({ marks }) => marks)) return;
    const controller = new AbortController();
    const { signal: stopped } = controller;
    this.#marking = controller;
    this.isMarking.value = true;
    try {
      const marker = (await this.#prepare(this.stored.peek(), stopped))?.marker;
      for (let row = this.#nextRow(); marker && row && !stopped.aborted; row = this.#nextRow()) {
        const marked = { ...row, marks: await marker.mark(row.read) };
        if (stopped.aborted || !this.rows.peek().includes(row)) continue;
        this.rows.value = this.rows.peek().map((each) => (each.key === marked.key ? marked : each));
        await this.#store.put("rows", [marked]);
      }
    } catch (error) {
      if (!stopped.aborted) this.#app.notices.showError(`Marking has stopped. ${(error as Error).message}`);
    }
    if (this.#marking === controller) this.stop();
  }

  stop(): void {
    this.#marking?.abort();
    this.#marking = undefined;
    this.isMarking.value = false;
  }

  #nextRow(): StoredRow | undefined {
    return this.sortedRows.peek().find(({ marks }) => !marks);
  }

  async #prepare(
    { material, addedTests }: StoredTable,
    signal?: AbortSignal,
  ): Promise<{ marker: Marker; title: string } | undefined> {
    if (!material) return undefined;
    const { course, downloads, preferences } = this.#app;
    const listedId = material.is === "listed" ? material.id : "";
    const plain = await requireChapter(course, material);
    const [chapter, engines] = await Promise.all([
      listedId ? course.withCoaching(plain) : plain,
      downloads.loadEngine(),
    ]);
    const scheme = { material, chapter, addedTests, sequel: course.sequelOf(listedId) };
    const marker = new Marker(scheme, { engine: engines.forTrials(), timeLimitMs: preferences.timeLimitMs, signal });
    return { marker, title: chapter.title };
  }

  #change(change: Partial<StoredTable>): Promise<void> {
    this.stored.value = { ...this.stored.peek(), ...change, savedAt: Date.now() };
    return this.#store.put("tables", [this.stored.peek()]);
  }
}
