import type * as spy from "@vitest/spy";
import type { Describe, Done, Expect, JestHook, JestTest, MochaContext, Mocker, Open } from "./words.js";

declare global {
  var describe: Describe, xdescribe: Describe, fdescribe: Describe;
  var context: Describe, xcontext: Describe, suite: Describe;
  var it: JestTest, xit: JestTest, fit: JestTest, test: JestTest, xtest: JestTest;
  var specify: JestTest, xspecify: JestTest;
  var beforeAll: JestHook, afterAll: JestHook, beforeEach: JestHook, afterEach: JestHook;
  var before: JestHook, after: JestHook;
  var expect: Expect;
  var jest: Mocker, vi: Mocker;

  var global: typeof globalThis;
  var require: (specifier: string) => Open;
  var module: { exports: Open };
  var exports: Open;
  var __filename: string, __dirname: string;

  namespace jest {
    type Mock<Result = Open, Args extends unknown[] = Open[]> = spy.Mock<(...args: Args) => Result>;
    type SpyInstance<Result = Open, Args extends unknown[] = Open[]> = spy.MockInstance<(...args: Args) => Result>;
    type Mocked<T> = spy.Mocked<T>;
    type MockedFunction<T extends spy.Procedure> = spy.MockedFunction<T>;
    type DoneCallback = Done;
    interface CustomMatcherResult {
      pass: boolean;
      message(): string;
    }
  }

  namespace Mocha {
    type Context = MochaContext;
    type Done = import("./words.js").Done;
  }

  /** chai adds it to every object. */
  interface Object {
    should: Chai.Assertion;
  }
}
