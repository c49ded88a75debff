// The teacher's end of a class.
import { batch, computed, signal } from "@preact/signals";
import type { Material } from "../../chapters/material.ts";
import { followBoard } from "../../classroom/client/board-feed.ts";
import { ask, type CallError, type CallOptions, call } from "../../classroom/client/call.ts";
import { type Board, isLoopback, type NewAssignment, type Row, type Stretch } from "../../classroom/protocol.ts";
import { momentsOfRuns } from "../../sharing/hand-in.ts";
import { readLocal, writeLocal } from "../../storage/local.ts";
import { saveAs } from "../base/download-work.ts";
import { notice } from "../base/notice.ts";
import { preferences } from "../base/preferences.ts";
import { siteAddress } from "../base/route.ts";
import { requireChapter } from "../catalogue/shelving.ts";
import type { Desk } from "../desk/screen.ts";
import { Replay } from "../replay/replay.ts";

const TOKEN = "class-teacher-token";
/** With a room full of learners, rows change more often than is worth painting. */
const PAINT_MS = 100;

let token = String(readLocal(TOKEN) ?? "");

export const board = signal<Board | undefined>(undefined);
export const boardTrouble = signal<CallError | undefined>(undefined);
/** The server's time, to the second. */
export const now = signal(0);

/** The token leaves the address at once, since the board may be on a projector. */
export function keepToken(given: string): void {
  token = given;
  writeLocal(TOKEN, given);
}

/** The address for the room: this page's, unless only this computer can use that. */
export const joinAddress = computed(() => {
  const { addresses = [], joinCode } = board.value ?? {};
  const site = [siteAddress(), ...addresses].find((address) => !isLoopback(address)) ?? siteAddress();
  return `${site}#/join/${joinCode}`;
});

/** With names hidden, a learner goes by the order in which they joined. */
export function nameOf({ id, name }: Pick<Row, "id" | "name">): string {
  return preferences.hidesNames.value ? `Learner ${id}` : name;
}

/** Keeps the board up to date, and gives a way to stop. */
export function watchBoard(): () => void {
  const stop = new AbortController();
  const changed = new Map<number, Row>();
  let offset = 0;
  const painter = setInterval(() => {
    const shown = board.peek();
    now.value = Math.floor((Date.now() + offset) / 1000) * 1000;
    if (!shown || changed.size === 0) return;
    const rows = new Map([...shown.rows.map((row): [number, Row] => [row.id, row]), ...changed]);
    changed.clear();
    board.value = { ...shown, rows: [...rows.values()] };
  }, PAINT_MS);
  void followBoard(
    token,
    {
      onEvent(event) {
        if (event.type === "row") return void changed.set(event.row.id, event.row);
        changed.clear();
        offset = event.board.now - Date.now();
        batch(() => {
          board.value = event.board;
          boardTrouble.value = undefined;
        });
      },
      onTrouble: (error) => (boardTrouble.value = error),
    },
    stop.signal,
  );
  return () => {
    clearInterval(painter);
    stop.abort();
  };
}

/** Does one of the teacher's actions, and says how it went. */
export async function act(work: () => Promise<string | undefined>): Promise<void> {
  notice.value = await work().then(
    (text) => (text === undefined ? undefined : { text }),
    (error: Error) => ({ text: `That did not work. ${error.message}`, isError: true }),
  );
}

const order = (path: string, options?: CallOptions): Promise<Response> => call(token, `board/${path}`, options);

export async function assign(material: Material): Promise<string> {
  const { title, steps } = await requireChapter(material);
  const body: NewAssignment = { material, title, steps: steps.map(({ id, title }) => ({ id, title })) };
  await order("assignment", { method: "PUT", body });
  return `The class now has "${title}".`;
}

export async function invite(stepId: string): Promise<string> {
  await order("invitation", { body: { stepId } });
  return "Everyone has been invited. No one is moved unasked.";
}

export async function removeLearner(row: Row): Promise<string> {
  await order(`learners/${row.id}`, { method: "DELETE" });
  return `${nameOf(row)} has been removed.`;
}

export async function deleteClass(): Promise<string> {
  await order("class", { method: "DELETE" });
  return "The class has been deleted. The join address is a new one.";
}

export async function exportAs(ending: "csv" | "xml"): Promise<undefined> {
  saveAs(`class-${new Date().toISOString().slice(0, 10)}.${ending}`, await (await order(`export.${ending}`)).blob());
  return undefined;
}

/** One of a learner's runs, among those around it, to be run again here. */
export async function openRun(runId: string): Promise<Desk> {
  const stretch = await ask<Stretch>(token, `board/runs/${encodeURIComponent(runId)}`);
  const chapter = stretch.material && (await requireChapter(stretch.material));
  const replay = new Replay({ chapter, moments: momentsOfRuns(stretch.runs), chosen: stretch.chosen, stretch });
  return replay.desk(`The work of ${nameOf({ id: stretch.learnerId, name: stretch.name })}`);
}
