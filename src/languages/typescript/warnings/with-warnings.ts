// Warnings point at what was probably not meant, and never change the light. Some come from the runner, which saw the
// tests run. This adds those that the source shows, and takes out the ones that a comment switches off.
import { type RunReport, type TestReport, type Warning, wentWrong } from "../../../reports/run-report.ts";
import type { Sources } from "../../../workspace/sources.ts";
import type { ModuleGraph } from "../link/module-graph.ts";
import { neverRun } from "./never-run.ts";

/** On a stalled network, the verdict waits no longer than this for the parser. */
const WAIT_MS = 5_000;

const SWITCH = /(?:\/\/|\/\*)\s*greenbar-ignore\b(.*)/;

/** What the toolchain knows of a finished run, beside its report. */
export interface WarningFacts {
  graph: ModuleGraph;
  sources: Sources;
  entries: readonly string[];
  /** The tests that the runner has already warned of. */
  warned: ReadonlySet<TestReport>;
}

export async function withWarnings(
  { warnings: heard = [], ...report }: RunReport,
  facts: WarningFacts,
): Promise<RunReport> {
  // A program runs its tests in its own way, so its source tells nothing.
  const read =
    report.mode === "tests" ? [...neverRun(report, facts.graph, facts.entries), ...(await idle(report, facts))] : [];
  const distinct = new Map<string, Warning>();
  for (const warning of [...heard, ...read]) {
    const key = JSON.stringify([warning.code, warning.location]);
    if (!distinct.has(key) && !isSwitchedOff(warning, facts.sources)) distinct.set(key, warning);
  }
  const warnings = [...distinct.values()].sort(
    ({ location: a }, { location: b }) => a.file.localeCompare(b.file) || a.line - b.line,
  );
  return warnings.length > 0 ? { ...report, warnings } : report;
}

/** Telling whether a test with no assertion checks in some other way takes the parser, which is fetched only then. */
function idle({ tests }: RunReport, facts: WarningFacts): Promise<Warning[]> | Warning[] {
  const suspects = tests.filter(
    (test) => !test.assertions && !test.skipped && !wentWrong(test) && !facts.warned.has(test),
  );
  if (suspects.length === 0) return [];
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve([]), WAIT_MS);
    import("./no-assertion.ts")
      .then(({ noAssertion }) => noAssertion(suspects, facts))
      .then(resolve, () => resolve([]))
      .finally(() => clearTimeout(timer));
  });
}

/** The comment stands on the warning's line, or alone on the line above. It may name the codes that it is for. */
function isSwitchedOff({ code, location }: Warning, sources: Sources): boolean {
  const lines = sources.read(location.file)?.split("\n") ?? [];
  const above = lines[location.line - 2]?.trim() ?? "";
  return [lines[location.line - 1] ?? "", /^\/[/*]/.test(above) ? above : ""].some((line) => {
    const rest = SWITCH.exec(line)?.[1];
    // A reason may follow a colon.
    const codes: string[] | undefined = rest === undefined ? undefined : (rest.split(":")[0]?.match(/[\w-]+/g) ?? []);
    return codes !== undefined && (codes.length === 0 || codes.includes(code));
  });
}
