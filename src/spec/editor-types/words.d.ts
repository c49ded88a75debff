// What the editor knows of describe, it, expect and vi. The build puts this folder in its node_modules.
import type { Assertion, AsymmetricMatchersContaining, ExpectStatic, Tester } from "@vitest/expect";
import type * as spy from "@vitest/spy";

// biome-ignore lint/suspicious/noExplicitAny: the frameworks leave these open, and `unknown` would underline their katas
export type Open = any;

declare module "@vitest/expect" {
  interface Assertion<T> {
    /** Fails unless the value prints as its stored snapshot does. `properties` may hold matchers such as `expect.any`. */
    toMatchSnapshot(properties: object, hint?: string): void;
    toMatchSnapshot(hint?: string): void;
    matchSnapshot(propertiesOrHint?: object | string, hint?: string): void;
    /** The same, with the snapshot written here. Leave it out, and approving fills it in. */
    toMatchInlineSnapshot(properties: object, snapshot?: string, hint?: string): void;
    toMatchInlineSnapshot(snapshot?: string, hint?: string): void;
    /** The same, with the snapshot in a file of its own. The path starts from the test's folder. */
    toMatchFileSnapshot(path: string, hint?: string): Promise<void>;
    toThrowErrorMatchingSnapshot(hint?: string): void;
    toThrowErrorMatchingInlineSnapshot(snapshot?: string, hint?: string): void;
  }
}

export interface SnapshotSerializer {
  test(value: Open): unknown;
  serialize?(value: Open, ...rest: Open[]): string;
  print?(value: Open, ...rest: Open[]): string;
}

export interface Expect extends ExpectStatic {
  addSnapshotSerializer(serializer: SnapshotSerializer): void;
  /** Records a failure and lets the test go on. */
  soft<T>(actual: T, message?: string): Assertion<T>;
  /** Fails the test unless it calls `expect` this often. */
  assertions(count: number): void;
  /** Fails the test unless it calls `expect`. */
  hasAssertions(): void;
  unreachable(message?: string): never;
  addEqualityTesters(testers: Tester[]): void;
  extend(matchers: Record<string, (this: import("@vitest/expect").MatcherState, ...args: Open[]) => unknown>): void;
  assert: Chai.AssertStatic;
  /** Matches an array whose items all equal this. It is Jest's, and the `expect` from "vitest" lacks it. */
  arrayOf(item: unknown): Open;
  not: AsymmetricMatchersContaining & { arrayOf(item: unknown): Open };
}

/** What Vitest passes to a test. */
export interface TestContext {
  expect: Expect;
  task: { name: string };
  /** Ends the test as skipped, unless it is given `false`. */
  skip(condition?: boolean | string, note?: string): void;
  onTestFinished(cleanUp: () => unknown): void;
}

/** Call it to end the test. With an error, the test fails. */
export interface Done {
  (error?: Open): void;
  fail(error?: Open): void;
}

/** Mocha's `this`. Hooks and tests can keep what they like on it. */
export interface MochaContext {
  /** Sets the time limit, in milliseconds. */
  timeout(limit: number | string): this;
  timeout(): number;
  skip(): never;
  [name: string]: Open;
}

export interface Options {
  /** The time limit, in milliseconds. */
  timeout?: number;
  skip?: boolean | string;
  todo?: boolean | string;
  only?: boolean;
  fails?: boolean;
  [other: string]: unknown;
}

type Title = string | number | { readonly name: string };
type Body<Args extends readonly unknown[]> = (this: MochaContext, ...args: Args) => unknown;

interface Cases<Args extends readonly unknown[]> {
  (title: Title, body: Body<Args>, limit?: number): void;
  (title: Title, options: Options, body: Body<Args>): void;
}

export interface Each {
  (table: TemplateStringsArray, ...cells: unknown[]): Cases<[row: Open, done: Done]>;
  <Row extends readonly unknown[] | [unknown]>(rows: readonly Row[]): Cases<[...Row]>;
  <Row>(rows: readonly Row[]): Cases<[row: Row, done: Done]>;
}

interface Settings {
  timeout(limit: number | string): Settings;
  slow(limit: number | string): Settings;
  retries(count: number): Settings;
}

export interface Chain<Args extends unknown[]> {
  (title: Title, body?: Body<Args>, limit?: number | Options): Settings;
  (title: Title, options: Options, body?: Body<Args>): Settings;
  /** Shows it as skipped, and does not run it. */
  skip: this;
  /** Skips whatever else is in the file. */
  only: this;
  /** Notes something that is still to be written. */
  todo: this;
  /** Passes only if the body fails. */
  fails: this;
  failing: this;
  concurrent: this;
  sequential: this;
  skipIf(condition: unknown): this;
  runIf(condition: unknown): this;
  /** Declares one for each row of a table. */
  each: Each;
  for<Row>(rows: readonly Row[]): Cases<[row: Row, context: TestContext]>;
}

export interface Hook<Args extends unknown[]> {
  (body: Body<Args>, limit?: number | Options): void;
  (title: string, body: Body<Args>): void;
}

export type Describe = Chain<[]>;
export type JestTest = Chain<[done: Done & TestContext]>;
export type JestHook = Hook<[done: Done & TestContext]>;

type Time = number | string | Date;

/** Vitest also takes `import("./a")`, which gives the factory its types. */
interface MockModule<Self> {
  (path: string, factory?: Factory<Open> | { spy?: boolean }, options?: { virtual?: boolean }): Self;
  <T>(module: Promise<T>, factory?: Factory<T> | { spy?: boolean }): Self;
}

type Factory<Module> = (importOriginal: { (): Promise<Module>; <T>(): Promise<T> }) => unknown;

export interface Mocker {
  /** Puts a mock in a module's place, for this test file. The call runs before the imports. */
  mock: MockModule<this>;
  /** The same, from this line on. */
  doMock: MockModule<this>;
  unstable_mockModule: MockModule<this>;
  setMock(path: string, exports: unknown): this;
  unmock(path: string | Promise<unknown>): this;
  doUnmock(path: string | Promise<unknown>): this;
  dontMock(path: string): this;
  /** Makes a value before the imports, for a factory to use. */
  hoisted<T>(factory: () => T): T;
  requireActual(path: string): Open;
  requireActual<T>(path: string): T;
  requireMock(path: string): Open;
  requireMock<T>(path: string): T;
  createMockFromModule(path: string): Open;
  createMockFromModule<T>(path: string): T;
  genMockFromModule<T = Open>(path: string): T;
  importActual(path: string): Promise<Open>;
  importActual<T>(path: string): Promise<T>;
  importMock<T = Open>(path: string): Promise<spy.MaybeMockedDeep<T>>;
  mockObject<T>(value: T, options?: { spy?: boolean }): spy.MaybeMockedDeep<T>;
  /** Has every module load afresh at its next import. */
  resetModules(): this;
  isolateModules(block: () => unknown): this;
  isolateModulesAsync(block: () => Promise<unknown>): Promise<void>;
  replaceProperty<T, Key extends keyof T>(
    target: T,
    key: Key,
    value: T[Key],
  ): { replaceValue(value: T[Key]): unknown; restore(): void };
  /** A function that records its calls. */
  fn: typeof spy.fn &
    (<Result, Args extends unknown[]>(body?: (...args: Args) => Result) => spy.Mock<(...args: Args) => Result>);
  /** Replaces a method with one that records its calls. */
  spyOn: typeof spy.spyOn;
  mocked<T>(value: T, options?: unknown): spy.MaybeMockedDeep<T>;
  isMockFunction: typeof spy.isMockFunction;
  clearAllMocks(): this;
  resetAllMocks(): this;
  restoreAllMocks(): this;
  stubGlobal(name: string, value: unknown): this;
  unstubAllGlobals(): this;
  /** Sets the time limit for this file's tests, in milliseconds. */
  setTimeout(limit: number): this;
  setConfig(config: { testTimeout?: number }): void;
  useFakeTimers(options?: { now?: Time; toFake?: string[]; doNotFake?: string[] }): this;
  useRealTimers(): this;
  isFakeTimers(): boolean;
  setSystemTime(now: Time): this;
  getRealSystemTime(): number;
  getTimerCount(): number;
  advanceTimersByTime(ms: number): this;
  advanceTimersByTimeAsync(ms: number): Promise<unknown>;
  advanceTimersToNextTimer(): this;
  advanceTimersToNextTimerAsync(): Promise<unknown>;
  runAllTimers(): this;
  runAllTimersAsync(): Promise<unknown>;
  runOnlyPendingTimers(): this;
  runOnlyPendingTimersAsync(): Promise<unknown>;
  clearAllTimers(): this;
}
