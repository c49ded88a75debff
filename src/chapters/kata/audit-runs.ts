// The runs of one audit: a learner's tests on one version of the code after another, and how each test fared.

import { allTests, fullNameOf, type RunReport, type TestReport, wasCutShort } from "../../reports/run-report.ts";
import type { Files } from "../../workspace/files.ts";
import type { Fault } from "../../xunit/fault.ts";
import { type RunFiles, TrialAbandoned } from "../coach/trials.ts";
import type { Layout } from "./layout.ts";
import { type Note, noteText, type Watching, watched } from "./watch.ts";

/** How one test fared on one version. */
export interface Result {
  test: TestReport;
  /** The first thing that went wrong, if it failed. */
  fault: Fault | undefined;
}

export interface Results {
  report: RunReport;
  /** By file and full name. A test that was skipped or could not be loaded is absent. */
  byTest: Map<string, Result>;
}

export const hasNote = (result: Result | undefined, note: Note): boolean =>
  result?.test.output.includes(noteText(note)) === true;

export function passesIn({ byTest }: Results, id: string): boolean {
  return byTest.has(id) && byTest.get(id)?.fault === undefined;
}

function resultsOf(report: RunReport): Results {
  const byTest = new Map<string, Result>();
  const counts = new Map<string, number>();
  for (const test of report.tests.filter(({ skipped }) => !skipped)) {
    const name = `${test.groups[0]} ${fullNameOf(test)}`;
    // Two tests may have one title.
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    byTest.set(`${count} ${name}`, { test, fault: allTests([test]).flatMap(({ faults }) => faults)[0] });
  }
  return { report, byTest };
}

export class AuditRuns {
  readonly layout: Layout;
  readonly #run: RunFiles;

  constructor(layout: Layout, run: RunFiles) {
    this.layout = layout;
    this.#run = run;
  }

  /** The learner's tests on a version of the reference. */
  on(version: Files, watching?: Watching): Promise<Results> {
    return this.of(this.layout.around(watched(version, watching)));
  }

  /** It rejects if the run is stopped: see `unlessAbandoned`. */
  async of(files: Files): Promise<Results> {
    const report = await this.#run(files, undefined);
    if (wasCutShort(report)) throw new TrialAbandoned();
    return resultsOf(report);
  }
}
