// The runs behind a timeline. They are stored in pages of consecutive runs, and a run's files are rebuilt only when it
// is opened.

import type { Light, RunReport } from "../reports/run-report.ts";
import { trimReport } from "../reports/trim-report.ts";
import { type Files, pickFiles } from "../workspace/files.ts";
import { applySplices, type Splice, splicesBetween } from "../workspace/splices.ts";
import type { RunPage, StoredRun } from "./records.ts";

/** A page is written again with each run, and read from its start to open one, so it is kept short. */
const PAGE_RUNS = 100;
const PAGE_CHARACTERS = 100_000;

/** One light on the timeline. */
export interface PastRun {
  at: number;
  light: Light;
  stepId: string | undefined;
  open(): { files: Files; report: RunReport };
}

/** Every run in one chapter, or in the sandbox. Each is stored as what changed since the one before. */
export class RunHistory {
  /** Oldest first. Each change gives a new array. */
  runs: readonly PastRun[] = [];
  readonly #scope: string;
  readonly #save: (page: RunPage) => void;
  readonly #known = new Set<string>();
  /** The page that this tab is filling. No other tab writes to it. */
  #current: { page: RunPage; texts: Files; characters: number } | undefined;

  constructor(scope: string, save: (page: RunPage) => void) {
    this.#scope = scope;
    this.#save = save;
  }

  /** Takes in stored pages, which may arrive after the first new run. */
  load(pages: readonly RunPage[]): void {
    const fresh = pages.filter(({ key }) => !this.#known.has(key) && this.#known.add(key));
    const loaded = fresh.flatMap(({ runs }) => runs.map((_, index) => pastRun(runs, index)));
    this.runs = [...loaded, ...this.runs].sort((a, b) => a.at - b.at);
  }

  add(files: Files, report: RunReport, stepId: string | undefined, at = Date.now()): void {
    const current = this.#pageFor(at);
    const texts = { ...files, ...textsOf(trimReport(report)) };
    // A slice of a string keeps the whole string in memory, and a copy does not.
    const splices = structuredClone(splicesBetween(current.texts, texts));
    const { runs } = current.page;
    if (runs.length > 0) current.characters += splices.reduce((sum, splice) => sum + (splice[3]?.length ?? 0), 0);
    runs.push({ at, light: report.light, stepId, splices });
    current.texts = texts;
    this.runs = [...this.runs, pastRun(runs, runs.length - 1)];
    this.#save({ ...current.page });
  }

  #pageFor(at: number): { page: RunPage; texts: Files; characters: number } {
    const current = this.#current;
    if (current && current.page.runs.length < PAGE_RUNS && current.characters < PAGE_CHARACTERS) return current;
    const key = `${this.#scope}${at}-${crypto.getRandomValues(new Uint32Array(1))[0]}`;
    this.#known.add(key);
    this.#current = { page: { key, runs: [] }, texts: {}, characters: 0 };
    return this.#current;
  }
}

/** No file's path starts with a slash, so a result is kept under such paths. A test costs nothing until it changes. */
function textsOf({ tests, ...rest }: RunReport): Files {
  return Object.fromEntries([
    ["/", JSON.stringify(rest)],
    ...tests.map((test, at) => [`/${at}`, JSON.stringify(test)]),
  ]);
}

function runOf(texts: Files): { files: Files; report: RunReport } {
  const report = { ...JSON.parse(texts["/"] as string), tests: [] };
  for (let at = 0; `/${at}` in texts; at++) report.tests.push(JSON.parse(texts[`/${at}`] as string));
  return { files: pickFiles(texts, (path) => !path.startsWith("/")), report };
}

function pastRun(page: readonly StoredRun[], index: number): PastRun {
  const { at, light, stepId } = page[index] as StoredRun;
  const splices = (): Splice[] => page.slice(0, index + 1).flatMap((run) => run.splices);
  return { at, light, stepId, open: () => runOf(applySplices({}, splices())) };
}

/** Whether each run of a page from a backup opens, with a result that `isReport` accepts. */
export function isReadablePage({ runs }: RunPage, isReport: (report: unknown) => boolean): boolean {
  let texts: Files = {};
  try {
    return runs.every(({ splices }) => {
      texts = applySplices(texts, splices);
      return isReport(runOf(texts).report);
    });
  } catch {
    return false;
  }
}
