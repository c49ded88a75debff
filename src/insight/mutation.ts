// Mutation testing. A mutant is the code with one small defect put in, which good tests should notice. This decides
// which tests each mutant meets and how long it may take, and gives its fate. The runner's side is the language's own.

import type { MutantRun, MutantRunResult } from "../engine/probe/protocol.ts";
import type { Mutant } from "../engine/probe/sites.ts";
import { wasCutShort } from "../reports/run-report.ts";
import type { Files } from "../workspace/files.ts";
import { DIFFERS, NoInsight, prepare, type Subject } from "./subject.ts";

/** `endless` counts as noticed. `unreached` is unnoticed, and no test even runs that code. */
export type Fate = "noticed" | "endless" | "unnoticed" | "unreached";

export interface Judged extends Mutant {
  fate: Fate;
}

export interface Mutation {
  /** How many mutants there are. Fewer have been judged while it is under way, or if it was stopped. */
  total: number;
  judged: Judged[];
}

/** Each test runs alone once, to learn what it reaches. With more tests than this, they do so in this many groups. */
const GROUPS = 100;

/** A mutant counts as endless once it takes `times` what the code as written took, and `plus` more. */
const ENDLESS = { turns: { times: 100, plus: 100_000 }, ms: { times: 5, plus: 2000 } };

const FATES = { passed: "unnoticed", failed: "noticed", endless: "endless" } as const;

/**
 * Inserts one defect at a time, and sees whether a test fails. The files are compiled once, and
 * each mutant meets only the tests that reach it. If a run is stopped, it gives what it has.
 */
export async function judgeMutants(
  subject: Subject,
  onProgress: (mutation: Mutation) => void = () => {},
): Promise<Mutation> {
  if (subject.report.light !== "green")
    throw new NoInsight("Get to green first. A defect is noticed by turning a green bar red.");
  const { files, sites: mutants } = await prepare("mutants", subject);
  const mutation: Mutation = { total: mutants.length, judged: [] };
  const judge = (mutant: Mutant, fate: Fate): void => {
    mutation.judged.push({ ...mutant, fate });
    onProgress(mutation);
  };
  onProgress(mutation);

  const survey = mutants.length > 0 ? await surveyTests(subject, files) : undefined;
  if (!survey) return mutation;
  const { whole, testsReaching } = survey;
  const reachedIds = new Set(whole.sites);
  const reached = mutants.filter(({ id }) => reachedIds.has(id));
  for (const mutant of mutants) if (!reachedIds.has(mutant.id)) judge(mutant, "unreached");
  const limits = {
    turns: ENDLESS.turns.times * whole.turns + ENDLESS.turns.plus,
    ms: ENDLESS.ms.times * whole.durationMs + ENDLESS.ms.plus,
  };
  const runs = reached.map(({ id }) => ({ mutant: id, only: testsReaching(id) }));
  await runMutants(subject, files, runs, limits, ({ outcome }, at) => judge(reached[at] as Mutant, FATES[outcome]));
  return mutation;
}

/**
 * Runs the code as written: all the tests together, and then each alone. Alone, a test also reaches
 * the loading and the shared set-up that it depends on. If one fails alone, every mutant meets them all.
 */
async function surveyTests(
  subject: Subject,
  files: Files,
): Promise<{ whole: MutantRunResult; testsReaching(id: number): number[] | undefined } | undefined> {
  const { mode, tests } = subject.report;
  const size = Math.ceil(tests.length / GROUPS);
  const places = mode === "tests" ? [...tests.keys()] : [];
  const groups = places.filter((at) => at % size === 0).map((at) => places.slice(at, at + size));
  const limits = {
    turns: Number.POSITIVE_INFINITY,
    ms: subject.timeLimitMs + tests.reduce((sum, { durationMs }) => sum + ENDLESS.ms.times * (durationMs + 1), 0),
  };
  const results: MutantRunResult[] = [];
  await runMutants(subject, files, [{}, ...groups.map((only) => ({ only }))], limits, (result) => results.push(result));
  const [whole, ...alone] = results;
  if (whole && whole.outcome !== "passed") throw new NoInsight(DIFFERS);
  if (!whole || alone.length < groups.length) return undefined;

  const areIndependent = alone.every(({ outcome }) => outcome === "passed");
  const reaches = alone.map(({ sites }) => new Set(sites));
  function testsReaching(id: number): number[] | undefined {
    const only = groups.filter((_, at) => reaches[at]?.has(id)).flat();
    return areIndependent && only.length > 0 ? only : undefined;
  }
  return { whole, testsReaching };
}

/** One runner makes as many of the runs as it can. A run that hangs is endless, and a new runner goes on. */
async function runMutants(
  { run, program }: Subject,
  files: Files,
  runs: readonly MutantRun[],
  limits: { turns: number; ms: number },
  onResult: (result: MutantRunResult, at: number) => void,
): Promise<void> {
  let [begun, done] = [0, 0];
  while (done < runs.length) {
    const before = done;
    const report = await run(files, {
      program,
      timeLimitMs: limits.ms,
      probe: { is: "mutants", runs: runs.slice(done), turns: limits.turns },
      onFinding(finding) {
        if (finding.is === "run started") begun = done + 1;
        else if (finding.is === "run ended" && done < runs.length) onResult(finding, done++);
      },
    });
    const trouble = report.problems.find(({ kind }) => kind !== "empty" && kind !== "stopped");
    if (trouble) throw new NoInsight(`The changed code could not be run. ${trouble.message}`);
    if (wasCutShort(report)) return;
    if (begun > done)
      onResult({ is: "run ended", outcome: "endless", sites: [], turns: 0, durationMs: limits.ms }, done++);
    if (done === before) throw new NoInsight(DIFFERS);
  }
}
