// What coverage, mutants and traces have in common. Each takes a finished run, which is its subject, instruments the
// files and runs them again. The page and the command each make a `Subject` from their own engine.

import type { RunOptions } from "../engine/engine.ts";
import type { Instrument, Instrumented, Kind, Request } from "../engine/probe/sites.ts";
import { isScript } from "../languages/file-names.ts";
import { holdsTests, programsAmong, testedFilesOf } from "../languages/languages.ts";
import { allTests, fullNameOf, type RunReport, statusOfTest } from "../reports/run-report.ts";
import type { Files } from "../workspace/files.ts";

/** A finished run, and the means to run its files again with probes in them. Its own result is never touched. */
export interface Subject {
  files: Files;
  report: RunReport;
  program?: string;
  timeLimitMs: number;
  run(files: Files, options: RunOptions): Promise<RunReport>;
  instrument: Instrument;
}

/** Why there is nothing to show. The message is for the user. */
export class NoInsight extends Error {}

/**
 * No file has this many sites. With a range of its own, each file's numbers stay the same while the others are edited.
 */
const IDS_PER_FILE = 10_000_000;

type Run = Pick<Subject, "files" | "report" | "program">;

function mainOf({ files, report, program }: Run): string | undefined {
  return report.mode === "program" ? (program ?? programsAmong(Object.keys(files))[0]) : undefined;
}

/**
 * The run's tests, in the order of their places. A program need not print its tests' names, so its source is read too.
 */
export function testTitles(run: Run): string[] {
  const reported = run.report.tests.map((test) => fullNameOf(test));
  const main = mainOf(run);
  if (main === undefined) return reported;
  const written = [...(run.files[main] ?? "").matchAll(/^\s*(?:async )?(test[\w$]*)\(\)[^;\n]*\{/gm)];
  return [
    ...new Set([...written.map(([, name]) => name as string), ...reported.map((title) => title.replace(/.*\./, ""))]),
  ];
}

/** Instruments the files. Where the tests and the code share a file, the code is whatever is not a test. */
export async function prepare<K extends Kind>(
  kind: K,
  subject: Subject,
): Promise<{ files: Files; sites: Instrumented<K>["sites"] }> {
  const { files, instrument } = subject;
  const { starts, loaded } = await testedFilesOf(files, subject.program);
  const scripts = Object.keys(files).filter(isScript);
  // A script that no test loads may be a tool's, and is none of the code under test.
  const paths = scripts.filter((path) => loaded.includes(path));
  const main = mainOf(subject);
  const isTests = (path: string): boolean => (main ? path === main : starts.includes(path) || holdsTests(path, files));
  const inTests: Request["code"] = paths.every(isTests) ? "beside the tests" : "none";
  const made = await Promise.all(
    paths.map((path) =>
      instrument({
        kind,
        path,
        text: files[path] as string,
        firstId: scripts.indexOf(path) * IDS_PER_FILE,
        code: isTests(path) ? inTests : "all",
        testNames: path === main ? testTitles(subject) : [],
      }),
    ),
  );
  return {
    files: { ...files, ...Object.fromEntries(paths.map((path, at) => [path, made[at]?.text as string])) },
    sites: made.flatMap(({ sites }) => sites),
  };
}

/** Whether two runs came to the same light, with the same outcome for each test. */
export function sameOutcome(a: RunReport, b: RunReport): boolean {
  const outcome = ({ light, summary, tests }: RunReport): string =>
    JSON.stringify([light, summary, allTests(tests).map((test) => [fullNameOf(test), statusOfTest(test)])]);
  return outcome(a) === outcome(b);
}

export const DIFFERS =
  "The tests gave another result when they were run again with probes. They may depend on time, chance or their own source.";
