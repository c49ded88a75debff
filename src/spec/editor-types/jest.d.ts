// "@jest/globals" and "mocha".
import type * as spy from "@vitest/spy";
import type { Describe, Expect, JestHook, JestTest, Mocker } from "./words.js";

export type { Mock, Mocked, MockInstance } from "@vitest/spy";
export type { Done, MochaContext as Context, MochaContext as Suite } from "./words.js";

export const describe: Describe, xdescribe: Describe, fdescribe: Describe;
export const context: Describe, xcontext: Describe, suite: Describe;
export const it: JestTest, xit: JestTest, fit: JestTest, test: JestTest, xtest: JestTest;
export const specify: JestTest, xspecify: JestTest;
export const beforeAll: JestHook, afterAll: JestHook, beforeEach: JestHook, afterEach: JestHook;
export const before: JestHook, after: JestHook;
export const suiteSetup: JestHook, suiteTeardown: JestHook, setup: JestHook, teardown: JestHook;
export const expect: Expect;
export const jest: Mocker;

export namespace jest {
  export type Mock<T extends spy.Procedure = spy.Procedure> = spy.Mock<T>;
  export type Mocked<T> = spy.Mocked<T>;
  export type MockedFunction<T extends spy.Procedure> = spy.MockedFunction<T>;
  export type MockedClass<T extends spy.Constructable> = spy.MockedClass<T>;
  export type MockedObject<T> = spy.MockedObject<T>;
  export type SpiedFunction<T extends spy.Procedure> = spy.MockInstance<T>;
}
