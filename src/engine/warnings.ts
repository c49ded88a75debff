// Warnings point at what was probably not meant. They are read from the files' outlines, and never change the light.
import { allTests, type RunReport, type Warning } from "../reports/run-report.ts";
import { ANY_NAME, type ClassOutline, isTestAsField } from "./compile/module.ts";
import type { ModuleGraph } from "./module-graph.ts";
import { isTestMethod, needsCaller, testClassesOf, whyClassIsNotRun, whyMemberIsNotRun } from "./unrun-tests.ts";

/** The report with its warnings, if it has any. A program runs its tests in its own way, so it gets none. */
export function withWarnings(report: RunReport, graph: ModuleGraph, entries: readonly string[]): RunReport {
  // A file that did not compile or load may hold the very call that seems to be missing.
  const isWhole = report.problems.every(({ kind }) => kind === "empty");
  if (report.mode === "program" || report.tests.length === 0 || !isWhole) return report;
  const troubled = new Set(report.problems.map(({ location }) => location?.file));
  const warnings = neverRun(report, graph, entries).filter(({ location }) => !troubled.has(location.file));
  return warnings.length > 0 ? { ...report, warnings } : report;
}

/** The methods of test classes that assert, and that nothing calls or runs. */
function neverRun({ tests }: RunReport, graph: ModuleGraph, entries: readonly string[]): Warning[] {
  const modules = [...graph.modules.values()];
  const testClasses = testClassesOf(modules);
  const mentioned = new Set([...modules.flatMap(({ mentions }) => mentions), ...allTests(tests).map((t) => t.method)]);
  const imported = new Set(modules.flatMap(({ imports }) => imports.flatMap(({ name, alias }) => [name, alias])));
  // `this[name]()` in a file of test classes could call any of their methods.
  const callsAny = modules.some(
    ({ mentions, classes }) => mentions.includes(ANY_NAME) && classes.some((outline) => testClasses.has(outline)),
  );
  if (callsAny) return [];

  function warningsFor(outline: ClassOutline): Warning[] {
    const { name, members, parents, location, isUsed } = outline;
    const isNeeded = isUsed || imported.has(name) || mentioned.has(name);
    if (!testClasses.has(outline)) {
      const isMeantToRun = parents.length === 0 && members.some((member) => member.asserts && isTestMethod(member));
      return isMeantToRun && !isNeeded ? [{ code: "never-run", message: whyClassIsNotRun(outline), location }] : [];
    }
    // A base class that only holds helpers may serve test files that are not in this run.
    if ((isNeeded || outline.isAbstract) && !members.some(isTestMethod)) return [];
    return members
      .filter(
        (member) => member.asserts && needsCaller(member) && !isTestAsField(member) && !mentioned.has(member.name),
      )
      .map((member) => ({ code: "never-run", message: whyMemberIsNotRun(member), location: member.location }));
  }

  return entries.flatMap((path) => graph.modules.get(path)?.classes.flatMap(warningsFor) ?? []);
}
