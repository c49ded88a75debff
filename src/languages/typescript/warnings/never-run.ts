// Finds, in the files' outlines, what was written as a test or a hook and is never run.
import { allTests, type RunReport, type Warning } from "../../../reports/run-report.ts";
import { ANY_NAME, type ClassOutline, isTestAsField, type MemberOutline } from "../compile/module.ts";
import type { ModuleGraph } from "../link/module-graph.ts";
import {
  hookMeantBy,
  isTestMethod,
  needsCaller,
  testClassesOf,
  whyClassIsNotRun,
  whyMemberIsNotRun,
} from "../link/unrun-tests.ts";

export function neverRun(report: RunReport, graph: ModuleGraph, entries: readonly string[]): Warning[] {
  // A file that did not compile or load may hold the very call that seems to be missing.
  if (report.tests.length === 0 || report.problems.some(({ kind }) => kind !== "empty")) return [];
  const troubled = new Set(report.problems.map(({ location }) => location?.file));
  return uncalled(report, graph, entries).filter(({ location }) => !troubled.has(location.file));
}

/** An unused helper is harmless. What asserts, or is named like a test or a hook, was meant to run. */
function isMeantToRun({ name, asserts, hasParameters }: MemberOutline): boolean {
  return asserts || (!hasParameters && (/^([Tt]est|tset|tets)[A-Z_\d]/.test(name) || hookMeantBy(name) !== undefined));
}

function uncalled({ tests }: RunReport, graph: ModuleGraph, entries: readonly string[]): Warning[] {
  const modules = [...graph.modules.values()];
  const testClasses = testClassesOf(modules);
  const mentioned = new Set([...modules.flatMap(({ mentions }) => mentions), ...allTests(tests).map((t) => t.method)]);
  const imported = new Set(modules.flatMap(({ imports }) => imports.flatMap(({ name, alias }) => [name, alias])));
  // `this[name]()` in a file of test classes could call any of their methods.
  const callsAny = modules.some(
    ({ mentions, classes }) => mentions.includes(ANY_NAME) && classes.some((outline) => testClasses.has(outline)),
  );
  if (callsAny) return [];

  // The code under test may have a `setup` of its own, so only a test file's call of one counts.
  const inTests = new Set(entries.flatMap((path) => graph.modules.get(path)?.mentions ?? []));
  const isCalled = ({ name }: MemberOutline): boolean => (hookMeantBy(name) ? inTests : mentioned).has(name);

  function warningsFor(outline: ClassOutline): Warning[] {
    const { name, members, parents, location, isUsed } = outline;
    const isNeeded = isUsed || imported.has(name) || mentioned.has(name);
    if (!testClasses.has(outline)) {
      const holdsTests = members.some((member) => isTestMethod(member) && (member.asserts || /Test/.test(name)));
      return parents.length === 0 && holdsTests && !isNeeded
        ? [{ code: "never-run", message: whyClassIsNotRun(outline), location }]
        : [];
    }
    // A base class that only holds helpers may serve test files that are not in this run.
    if ((isNeeded || outline.isAbstract) && !members.some(isTestMethod)) return [];
    return members
      .filter((member) => isMeantToRun(member) && needsCaller(member) && !isTestAsField(member) && !isCalled(member))
      .map((member) => ({ code: "never-run", message: whyMemberIsNotRun(member), location: member.location }));
  }

  return entries.flatMap((path) => graph.modules.get(path)?.classes.flatMap(warningsFor) ?? []);
}
