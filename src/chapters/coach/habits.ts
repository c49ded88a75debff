// The timeline's remarks on how a learner works: a test that has never failed, or a long time without green. They are
// no part of a step's verdict.

import type { RunReport } from "../../reports/run-report.ts";
import { outcomesOf } from "./outcomes.ts";

/** A stretch without green is long after this many asked-for runs, or after this long. */
const LONG_RUNS = 8;
const LONG_MS = 5 * 60_000;

/** Something worth saying about the rhythm of the runs. It never blocks anything. */
export interface Remark {
  about: "unproven" | "stuck";
  text: string;
}

/** Watches the runs of one visit to a chapter or the sandbox. */
export class Habits {
  /** The tests of the last run that had any. */
  #known: ReadonlySet<string> | undefined;
  /** Tests that were green from their first run on. */
  #unproven = new Set<string>();
  #couldNotLoad = false;
  #stretch: { since: number; runs: number; asked: number } | undefined;

  /** `wasAsked` is false for a run that typing started, of which there are many to each edit. */
  observe(report: RunReport, wasAsked: boolean, now = Date.now()): Remark | undefined {
    const unproven = this.#noteTests(report);
    const since = this.#stretch?.since ?? now;
    const runs = (this.#stretch?.runs ?? 0) + 1;
    const asked = (this.#stretch?.asked ?? 0) + Number(wasAsked);
    this.#stretch = report.light === "green" ? undefined : { since, runs, asked };

    if (this.#stretch && (asked >= LONG_RUNS || (runs >= 3 && now - since >= LONG_MS))) {
      const length = asked >= LONG_RUNS ? `${asked} runs` : `${Math.floor((now - since) / 60_000)} minutes`;
      return { about: "stuck", text: `No green for ${length}. A smaller step from the last green may be quicker.` };
    }
    if (unproven === undefined) return undefined;
    return {
      about: "unproven",
      text: `${unproven} has never failed. Break the code for a moment, to see that it can.`,
    };
  }

  /** Gives the name of a test that has never been seen to fail, if there is one. */
  #noteTests(report: RunReport): string | undefined {
    if (report.mode === "program") return undefined;
    if (report.light === "amber") {
      // A test that could not load for want of its code has failed, in its way. A slip in typing does not count.
      this.#couldNotLoad ||= report.problems.some(({ kind }) => kind === "import" || kind === "load");
      return undefined;
    }
    const outcomes = outcomesOf(report);
    const known = this.#known ?? new Set(outcomes.keys());
    const added = [...outcomes.keys()].filter((id) => !known.has(id));
    // A proven test that vanishes as another appears has been renamed.
    const renamed = [...known].filter((id) => !outcomes.has(id) && !this.#unproven.has(id)).length;
    const suspects = [...this.#unproven, ...(this.#couldNotLoad ? [] : added.slice(renamed))];
    this.#unproven = new Set(suspects.filter((id) => outcomes.get(id)?.passed));
    this.#known = new Set(outcomes.keys());
    this.#couldNotLoad = false;
    return outcomes.get([...this.#unproven].at(-1) ?? "")?.name;
  }
}
