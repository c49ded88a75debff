// The teacher's end of a class: the live board, and what the teacher can do from it.
import { batch, computed, signal } from "@preact/signals";
import type { Material } from "../../chapters/material.ts";
import { followBoard } from "../../classroom/client/board-feed.ts";
import { ask, type CallError, type CallOptions, call } from "../../classroom/client/call.ts";
import { type Board, isLoopback, type NearbyRuns, type NewAssignment, type Row } from "../../classroom/protocol.ts";
import { slugOf } from "../../reports/wording.ts";
import { momentsOfRuns } from "../../sharing/hand-in.ts";
import type { Address } from "../base/address.ts";
import type { Browser } from "../base/browser.ts";
import { hrefOf, type Route } from "../base/route.ts";
import { saveAs } from "../base/save-as.ts";
import { requireChapter } from "../catalogue/add-to-shelf.ts";
import { Replay, type ReplayDesk, type ReplayNeeds } from "../replay/replay.ts";
import type { Redirect } from "../routing/navigation.ts";
import type { Screen } from "../routing/screens.ts";

const TOKEN = "class-teacher-token";
/** With a room full of learners, rows change more often than is worth painting. */
const PAINT_MS = 100;

interface Needs extends ReplayNeeds {
  browser: Browser;
  address: Address;
}

/** Reads or sets this tab's own token, so that the boards of two classes each stay what they were over a reload. */
function tabToken(next?: string): string | null {
  try {
    if (next) sessionStorage.setItem(TOKEN, next);
    return sessionStorage.getItem(TOKEN);
  } catch {
    // Storage is blocked.
    return null;
  }
}

export class Teacher {
  readonly board = signal<Board | undefined>(undefined);
  readonly trouble = signal<CallError | undefined>(undefined);
  /** The server's time, to the second. */
  readonly now = signal(0);

  /** The address for the room: this page's, unless only this computer can use that. */
  readonly joinAddress = computed((): string => {
    const { addresses = [], joinCode } = this.board.value ?? {};
    const own = this.#app.address.site;
    return `${[own, ...addresses].find((address) => !isLoopback(address)) ?? own}#/join/${joinCode}`;
  });

  readonly #app: Needs;
  #token: string;

  constructor(app: Needs) {
    this.#app = app;
    this.#token = String(tabToken() ?? app.browser.local.read(TOKEN) ?? "");
  }

  /** What one of the board's addresses shows. A token leaves the address at once, since it may be on a projector. */
  async open({ token, runId }: Extract<Route, { is: "board" }>): Promise<Screen | Redirect> {
    if (!token) return runId ? { is: "desk", desk: await this.#openRun(runId) } : { is: "board" };
    this.#token = token;
    this.#app.browser.local.write(TOKEN, token);
    tabToken(token);
    this.board.value = undefined;
    this.trouble.value = undefined;
    return { is: "redirect", href: hrefOf("board") };
  }

  /** With names hidden, a learner goes by the order in which they joined. */
  nameOf({ id, name }: Pick<Row, "id" | "name">): string {
    return this.#app.preferences.hidesNames.value ? `Learner ${id}` : name;
  }

  /** Keeps the board up to date, and gives a way to stop. */
  watchBoard(): () => void {
    const stop = new AbortController();
    const changed = new Map<number, Row>();
    let clockOffset = 0;
    const painter = setInterval(() => {
      const shown = this.board.peek();
      this.now.value = Math.floor((Date.now() + clockOffset) / 1000) * 1000;
      if (!shown || changed.size === 0) return;
      const rows = new Map([...shown.rows.map((row): [number, Row] => [row.id, row]), ...changed]);
      changed.clear();
      this.board.value = { ...shown, rows: [...rows.values()] };
    }, PAINT_MS);
    void followBoard(
      this.#token,
      {
        onEvent: (event) => {
          if (event.type === "row") return void changed.set(event.row.id, event.row);
          changed.clear();
          clockOffset = event.board.now - Date.now();
          batch(() => {
            this.board.value = event.board;
            this.trouble.value = undefined;
          });
        },
        onTrouble: (error) => (this.trouble.value = error),
      },
      stop.signal,
    );
    return () => {
      clearInterval(painter);
      stop.abort();
    };
  }

  /** Sets what the class works on. `find` may throw, with the reason why there is nothing to set. */
  assign(find: () => Material | Promise<Material>): Promise<void> {
    return this.#act(async () => {
      const material = await find();
      const { title, steps } = await requireChapter(this.#app.course, material);
      const body: NewAssignment = {
        material,
        title,
        steps: steps.map(({ id, title, phase }) => ({ id, title, phase })),
      };
      await this.#call("assignment", { method: "PUT", body });
      return `The class now has "${title}".`;
    });
  }

  invite(stepId: string): Promise<void> {
    return this.#act(async () => {
      await this.#call("invitation", { body: { stepId } });
      return "Everyone has been invited. No one is moved unasked.";
    });
  }

  /** It throws, with the reason, if the server will not have the name. */
  async rename({ id }: Row, name: string): Promise<void> {
    await this.#call(`learners/${id}/name`, { method: "PUT", body: { name } });
  }

  /** With `isNew`, the code that they had stops working. */
  async privateCodeOf({ id }: Row, isNew: boolean): Promise<string> {
    const answer = await this.#call(`learners/${id}/private-code`, { method: isNew ? "POST" : "GET" });
    return (await answer.json()).privateCode;
  }

  removeLearner(row: Row): Promise<void> {
    return this.#act(async () => {
      await this.#call(`learners/${row.id}`, { method: "DELETE" });
      return `${this.nameOf(row)} has been removed.`;
    });
  }

  deleteClass(): Promise<void> {
    return this.#act(async () => {
      await this.#call("class", { method: "DELETE" });
      return "The class has been deleted. The join address is a new one.";
    });
  }

  download(file: "export.csv" | "export.xml" | "learners.csv"): Promise<void> {
    return this.#act(async () => {
      const content = await (await this.#call(file)).blob();
      const ending = file.replace("export", "").replace("learners", "-learners");
      saveAs(
        `${slugOf(this.board.peek()?.className ?? "", "class")}-${new Date().toISOString().slice(0, 10)}.${ending}`,
        content,
      );
      return undefined;
    });
  }

  /** Does one of the teacher's actions, and says how it went. */
  #act(work: () => Promise<string | undefined>): Promise<void> {
    const { notices } = this.#app;
    return work().then(
      (text) => notices.show(text === undefined ? undefined : { text }),
      (error: Error) => notices.showError(`That did not work. ${error.message}`),
    );
  }

  #call(path: string, options?: CallOptions): Promise<Response> {
    return call(this.#token, `board/${path}`, options);
  }

  /** One of a learner's runs, among those around it, to be run again here. */
  async #openRun(runId: string): Promise<ReplayDesk> {
    const nearby = await ask<NearbyRuns>(this.#token, `board/runs/${encodeURIComponent(runId)}`);
    const chapter = nearby.material && (await requireChapter(this.#app.course, nearby.material));
    const source = { chapter, moments: momentsOfRuns(nearby.runs), chosen: nearby.chosen, nearby };
    const name = this.nameOf({ id: nearby.learnerId, name: nearby.name });
    return new Replay(this.#app, source).desk(`The work of ${name}`);
  }
}
