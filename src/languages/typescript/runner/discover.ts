// Makes the plan of a run from what its test files export.

import type { Origin } from "../../../engine/protocol.ts";
import type { Problem, TestName } from "../../../reports/run-report.ts";
import type { SpecTest } from "../../../spec/spec-test.ts";
import { createTest, type TestClass, testMethodsOf } from "../../../xunit/loader.ts";
import { suitesAround, type Test } from "../../../xunit/test.ts";
import { TestCase } from "../../../xunit/test-case.ts";
import { TestRecord } from "../../../xunit/test-record.ts";
import { isTestClass, TestSuite } from "../../../xunit/test-suite.ts";
import type { ClassOutline } from "../compile/module.ts";
import { hiddenTests } from "./hidden-tests.ts";
import type { RunnableModule } from "./job.ts";

/** A test that is built only when its turn comes, so that a slow constructor counts against that test alone. */
export interface PlannedTest {
  name: TestName;
  Class: unknown;
  /** These two are set for a test that `it` declared. */
  spec?: SpecTest;
  origin?: Origin;
  create(): Test;
}

export interface Discovery {
  tests: PlannedTest[];
  problems: Problem[];
}

/** Finds the tests that the loaded files export, and the ones that they were surely meant to. `specs` follow them. */
export function discover(
  files: ReadonlyMap<string, object>,
  outlines: ReadonlyMap<unknown, ClassOutline>,
  specs: readonly PlannedTest[] = [],
  modules: readonly RunnableModule[] = [],
): Discovery {
  const exported = [...files].flatMap(([file, namespace]) =>
    Object.values(namespace).map((value) => ({ file, value })),
  );
  // A class that one file defines and another passes on belongs to the first.
  const homes = new Map<unknown, string>();
  for (const { file, value } of exported) {
    if (!homes.has(value) || outlines.get(value)?.location.file === file) homes.set(value, file);
  }

  const inSuites = [...homes].flatMap(([value, file]) => (value instanceof TestSuite ? testsOfSuite(value, file) : []));
  const suited = new Set(inSuites.map(({ Class }) => Class));
  const inClasses = [...homes].flatMap(([value, file]) => {
    if (!isTestClass(value) || outlines.get(value)?.isAbstract) return [];
    const isRun = (method: string): boolean =>
      inSuites.some((test) => test.Class === value && test.name.method === method);
    return testsOfClass(value, [file]).filter(({ name }) => !(suited.has(value) && isRun(name.method)));
  });
  const tests = [...inClasses, ...inSuites, ...specs];

  const problems = hiddenTests({
    outlines,
    modules,
    testFiles: [...files.keys()],
    planned: tests.map(({ name }) => name),
  });
  const accounted = new Set([
    ...problems.map(({ location }) => location?.file),
    ...specs.map(({ name }) => name.groups[0]),
    ...exported.flatMap(({ file, value }) => (hasTests(value) ? [file] : [])),
  ]);
  for (const file of files.keys()) {
    const isNamedAsTest = modules.some((module) => module.path === file && module.isNamedAsTest);
    if (!isNamedAsTest || accounted.has(file)) continue;
    const message = `${file} has no tests. It must export a class that extends TestCase, with a method whose name starts with "test", or call it() or test().`;
    problems.push({ kind: "empty", message, location: { file, line: 1, column: 1 } });
  }
  return { tests, problems };
}

function hasTests(value: unknown): boolean {
  return isTestClass(value)
    ? testMethodsOf(value).length > 0
    : value instanceof TestSuite && value.childNodes.length > 0;
}

function nameOf(subject: object, method: string, groups: string[]): TestName {
  const { className, definedIn } = TestRecord.of(subject, method);
  return { groups, className, method, definedIn };
}

function testsOfClass(Class: TestClass, groups: string[]): PlannedTest[] {
  return testMethodsOf(Class).map((method) => ({
    name: nameOf(Object.create(Class.prototype), method, groups),
    Class,
    create: () => createTest(Class, method),
  }));
}

function testsOfSuite(suite: TestSuite, file: string): PlannedTest[] {
  if (suite.parentNode) return [];
  return suite.getAllSubNodes().flatMap((node) => {
    if (node instanceof TestSuite || !(node.parentNode instanceof TestSuite) || !("run" in node)) return [];
    const groups = [file, ...suitesAround(node)];
    const method = node instanceof TestCase ? node.currentTestMethod : node.nodeName;
    if (method === undefined) return testsOfClass(node.constructor as TestClass, groups);
    return [{ name: nameOf(node, method, groups), Class: node.constructor, create: () => node as Test }];
  });
}
