// Adds plain words to a finished report: a cure in each problem's message, and `advice` on each fault that has one.
import type { Problem, RunReport, TestReport } from "../../../reports/run-report.ts";
import type { Fault } from "../../../xunit/fault.ts";
import { adviseOnCall } from "./calls.ts";
import { adviseOnExport, adviseOnPath } from "./imports.ts";
import { explainNoTests } from "./no-tests.ts";
import type { RunFacts } from "./on-demand.ts";
import { Project } from "./project.ts";
import { explainSyntax } from "./syntax.ts";
import { adviseOnName } from "./unknown-names.ts";

/** Each syntax error costs a few compiles, and nobody reads more than the first few. */
const SYNTAX_ERRORS_EXPLAINED = 3;

export async function advise(report: RunReport, facts: RunFacts): Promise<RunReport> {
  const project = new Project(facts, report.mode);
  const explained = report.problems.filter(({ kind }) => kind === "syntax").slice(0, SYNTAX_ERRORS_EXPLAINED);
  // One mistake in the code often breaks every test in the same way.
  const known = new Map<string, Promise<string | undefined>>();

  async function ofFault(fault: Fault): Promise<Fault> {
    if (fault.kind !== "error") return fault;
    const key = JSON.stringify([fault.name, fault.message, fault.location, fault.stack]);
    if (!known.has(key)) known.set(key, adviceFor(fault, project));
    const advice = await known.get(key);
    return advice ? { ...fault, advice } : fault;
  }

  async function ofTest(test: TestReport): Promise<TestReport> {
    const faults = await Promise.all(test.faults.map(ofFault));
    return { ...test, faults, subtests: await Promise.all(test.subtests.map(ofTest)) };
  }

  async function ofProblem(problem: Problem): Promise<Problem[]> {
    const { kind, message, location } = problem;
    if (explained.includes(problem)) return [await explainSyntax(problem, project.text(location?.file), facts.compile)];
    if (kind === "empty") {
      // Without a place it is about the whole run, which may be empty only by its filter or its skips.
      const isByChoice = !location && (facts.filter !== undefined || report.tests.length > 0);
      return isByChoice ? [problem] : explainNoTests(problem, project);
    }
    const cause = facts.causes.get(problem);
    const advice = cause
      ? await adviceFor({ ...cause, location }, project)
      : (adviseOnPath(problem, project) ?? (await adviseOnExport(problem, project)));
    return [advice ? { ...problem, message: `${message}${cause ? "\n" : " "}${advice}` } : problem];
  }

  return {
    ...report,
    problems: (await Promise.all(report.problems.map(ofProblem))).flat(),
    faults: await Promise.all(report.faults.map(ofFault)),
    tests: await Promise.all(report.tests.map(ofTest)),
  };
}

/** Goes by the error's class and the source, since each JavaScript engine words its messages in its own way. */
async function adviceFor(fault: Fault, project: Project): Promise<string | undefined> {
  if (fault.name === "ReferenceError") return adviseOnName(fault, project);
  if (fault.name === "TypeError") return adviseOnCall(fault, project);
  // Under `describe` and `it`, a missing export is an error in the test that uses it.
  return adviseOnExport({ message: fault.message }, project);
}
