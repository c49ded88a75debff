// Makes tests from a class, one for each test method. `TestSuite`, `TestCase.run` and the runner all go through it.

import { classNameOf } from "../tree/inspect.ts";
import { BrokenTest, type Test } from "./test.ts";
import type { TestResult } from "./test-result.ts";

/** A class whose instances each run one test method. */
export type TestClass = new (method: string) => Test & { currentTestMethod: string | undefined };

/** The names of a class's test methods, inherited ones too, sorted. No getter is called. */
export function testMethodsOf(Class: TestClass): string[] {
  const isMethod = new Map<string, boolean>();
  for (let at = Class.prototype; at; at = Object.getPrototypeOf(at)) {
    for (const name of Object.getOwnPropertyNames(at)) {
      if (!name.startsWith("test") || isMethod.has(name)) continue;
      isMethod.set(name, typeof Object.getOwnPropertyDescriptor(at, name)?.value === "function");
    }
  }
  return [...isMethod.keys()].filter((name) => isMethod.get(name)).sort();
}

/** The test for one method. If the class cannot be built, the test reports that when it runs. */
export function createTest(Class: TestClass, method: string): Test {
  try {
    const test = new Class(method);
    // A subclass's constructor need not pass the name on.
    test.currentTestMethod = method;
    test.nodeName = method;
    return test;
  } catch (thrown) {
    return new BrokenTest(Object.create(Class.prototype), method, "construct", thrown);
  }
}

/**
 * Runs one test, and makes sure that it leaves a record. A helper that happens to be called
 * `run` would otherwise make every test of its class vanish.
 */
export async function runAccountably(test: Test, result: TestResult): Promise<void> {
  let started = !owesRecord(test);
  const stopListening = result.addListener({ testStarted: () => (started = true) });
  const name = classNameOf(test);
  try {
    await test.run(result);
  } catch (thrown) {
    if (started) await new BrokenTest(test, "run", "test", thrown).run(result);
  } finally {
    stopListening();
  }
  if (started) return;
  const cause = `${name} has its own "run", which hides TestCase.run, so this test never ran. Rename it.`;
  await new BrokenTest(test, test.nodeName, "test", new Error(cause)).run(result);
}

/** A suite, or a class with no tests, may rightly record nothing. */
function owesRecord(test: Test): boolean {
  if (!("currentTestMethod" in test)) return false;
  return test.currentTestMethod !== undefined || testMethodsOf(test.constructor as TestClass).length > 0;
}
