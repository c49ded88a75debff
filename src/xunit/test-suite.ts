// A suite runs as a single test does, so suites can hold suites, and one result collects them all.

import { TreeNode } from "../tree/tree-node.ts";
import { MAX_DEPTH } from "./limits.ts";
import { createTest, runAccountably, type TestClass, testMethodsOf } from "./loader.ts";
import { show } from "./show.ts";
import { BrokenTest, StandaloneTest, suitesAround, type Test } from "./test.ts";
import { TestCase } from "./test-case.ts";
import { TestResult } from "./test-result.ts";

/** Tests and other suites, run in order into one result. */
export class TestSuite extends TreeNode implements Test {
  /** Makes an empty suite, or one that holds every test of a TestCase class. */
  constructor(testClass?: TestClass) {
    super();
    if (testClass !== undefined) this.loadTestsFromTestCase(testClass);
  }

  /** Adds tests and suites. */
  add(...tests: Test[]): this {
    for (const test of tests) {
      if (!isTest(test)) throw new TypeError(`A suite holds tests and suites, but was given ${show(test)}`);
      this.addAutoNameNode(test);
    }
    return this;
  }

  /** Adds one test for each method whose name starts with `test`, inherited ones too, sorted by name. */
  loadTestsFromTestCase(testClass: TestClass): this {
    if (!isTestClass(testClass))
      throw new TypeError(`Expected a class that extends TestCase, but got ${show(testClass)}`);
    for (const method of testMethodsOf(testClass)) this.add(createTest(testClass, method));
    return this;
  }

  /** Runs every test, one after another. */
  async run(result: TestResult = new TestResult()): Promise<TestResult> {
    if (suitesAround(this).length >= MAX_DEPTH) {
      const error = new Error(`Suites are nested more than ${MAX_DEPTH} deep, which is the limit`);
      return new BrokenTest(this, "run", "construct", error).run(result);
    }
    for (const test of this.childNodes.filter(isTest)) await runAccountably(test, result);
    return result;
  }
}

/** Whether `value` is a subclass of TestCase. */
export function isTestClass(value: unknown): value is TestClass {
  return typeof value === "function" && value.prototype instanceof TestCase;
}

function isTest(value: unknown): value is Test {
  return value instanceof TestCase || value instanceof TestSuite || value instanceof StandaloneTest;
}
