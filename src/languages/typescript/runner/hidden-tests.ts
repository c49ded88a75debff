// Finds the tests that were surely meant to run and cannot. Each keeps a run from being green.

import type { Problem, TestName } from "../../../reports/run-report.ts";
import type { SourceLocation } from "../../../xunit/fault.ts";
import { type TestClass, testMethodsOf } from "../../../xunit/loader.ts";
import { isTestClass } from "../../../xunit/test-suite.ts";
import { ANONYMOUS, type ClassOutline, isTestAsField, type MemberOutline } from "../compile/module.ts";
import type { RunnableModule } from "./job.ts";

export interface Loaded {
  /** The top-level classes of the files that have loaded. */
  outlines: ReadonlyMap<unknown, ClassOutline>;
  modules: readonly RunnableModule[];
  testFiles: readonly string[];
  planned: readonly TestName[];
}

const problemAt = (location: SourceLocation, message: string): Problem => ({ kind: "empty", message, location });
const isTestMethod = ({ name, kind, isStatic }: MemberOutline): boolean =>
  kind === "method" && !isStatic && name.startsWith("test");

export function hiddenTests(loaded: Loaded): Problem[] {
  const { outlines, modules, planned } = loaded;
  const ofTopLevel = [...outlines].flatMap(([Class, outline]) =>
    isTestClass(Class) ? ofTestClass(Class, outline) : [],
  );
  // A class that a function makes, as a mixin does, is known here only by the tests that it gave.
  const givesTests = ({ name, variable, members }: ClassOutline): boolean =>
    variable === undefined &&
    planned.some(
      ({ definedIn, method }) =>
        (definedIn === name || name === ANONYMOUS) && members.some((member) => member.name === method),
    );
  const made = modules.flatMap(({ classes }) => classes.filter(givesTests));
  return [...ofTopLevel, ...made.flatMap(replacedTests), ...outOfReach(loaded)];
}

function ofTestClass(Class: TestClass, outline: ClassOutline): Problem[] {
  const { name, location, members, isExported, isUsed, isAbstract } = outline;
  const tests = testMethodsOf(Class);
  if (!isExported && !isUsed && !isAbstract && tests.length > 0) {
    const cure = `Put "export" before "class ${name}".`;
    return [problemAt(location, `${name} is not exported, so its tests did not run. ${cure}`)];
  }
  const inherited = testMethodsOf(Object.getPrototypeOf(Class));
  const ofFields = members.flatMap((member) => {
    if (member.kind === "method" || member.isStatic) return [];
    const field = `${name}.${member.name}`;
    // `replacedTests` tells of a method in this same class.
    if (members.some((other) => other.name === member.name && isTestMethod(other))) return [];
    if (isTestAsField(member)) {
      const cure = `Write it as a method: ${member.name}() { ... }`;
      return [problemAt(member.location, `${field} is a field, so it did not run. ${cure}`)];
    }
    const message = `${field} is a field, and hides the inherited test of that name, which did not run. Rename the field.`;
    return inherited.includes(member.name) ? [problemAt(member.location, message)] : [];
  });
  return [...replacedTests(outline), ...ofFields];
}

/** Of two members with one name, a class keeps the later. A field wins wherever it stands. */
function replacedTests({ name: className, members }: ClassOutline): Problem[] {
  return members.flatMap((test, at) => {
    if (!isTestMethod(test)) return [];
    const winner = members.findLast(
      ({ name, kind, isStatic }, other) => name === test.name && !isStatic && (other > at || kind !== "method"),
    );
    if (!winner) return [];
    const rival = `${winner.kind === "method" ? "another method" : "a field"} of that name on line ${winner.location.line}`;
    const message = `${className}.${test.name} on line ${test.location.line} never ran, since ${rival} takes its place.`;
    return [problemAt(test.location, `${message} Rename one of them.`)];
  });
}

/** Test classes in a namespace, a function or a block of a test file, where nothing uses them. */
function outOfReach({ outlines, modules, testFiles, planned }: Loaded): Problem[] {
  const known = [...outlines].filter(([Class]) => isTestClass(Class));
  const bases = new Set(["TestCase", ...known.map(([, { name }]) => name)]);
  const basesWithTests = new Set(known.flatMap(([Class, { name }]) => (hasTestMethods(Class) ? [name] : [])));

  return modules
    .filter(({ path }) => testFiles.includes(path))
    .flatMap((module) =>
      module.classes.flatMap(({ name, location, parents, members, hiddenIn, isUsed, isAbstract }) => {
        if (!hiddenIn) return [];
        const names = parents.map((parent) => module.imports.find(({ alias }) => alias === parent)?.name ?? parent);
        const tests = members.filter(isTestMethod);
        const descends = names.some((parent) => bases.has(parent));
        if (!descends && !(parents.length > 0 && tests.some(({ asserts }) => asserts))) return [];
        bases.add(name);
        if (tests.length === 0 && !names.some((parent) => basesWithTests.has(parent))) return [];
        basesWithTests.add(name);

        const isNamedElsewhere = modules.some((other) => other !== module && other.mentions.includes(name));
        const isRun = planned.some(({ className, groups }) => className === name && groups[0] === module.path);
        const isNamesake = module.classes.some((other) => other.name === name && other.variable !== undefined);
        if (isUsed || isAbstract || (hiddenIn === "namespace" && (isNamedElsewhere || (isRun && !isNamesake))))
          return [];
        const cure = "Move it to the top level of its file, and export it.";
        return [problemAt(location, `${name} is inside a ${hiddenIn}, so its tests did not run. ${cure}`)];
      }),
    );
}

function hasTestMethods(Class: unknown): boolean {
  return isTestClass(Class) && testMethodsOf(Class).length > 0;
}
