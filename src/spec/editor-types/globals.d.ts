import type * as spy from "@vitest/spy";
import type { Done, MochaContext, Mocker, Open } from "./words.js";

declare global {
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
    type MockedClass<T extends spy.Constructable> = spy.MockedClass<T>;
    type MockedObject<T> = spy.MockedObject<T>;
    type SpiedFunction<T extends spy.Procedure> = spy.MockInstance<T>;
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
