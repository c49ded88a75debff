import type assert from "node:assert";
import type { Done, Hook, Options } from "./words.js";

type Body = (t: TestContext, done: Done) => unknown;

interface Declare {
  (title?: string, body?: Body): Promise<void>;
  (title: string, options: Options, body?: Body): Promise<void>;
  (body: Body): Promise<void>;
}

type NodeTest = Declare & Record<"skip" | "only" | "todo", Declare>;
type NodeHook = Hook<Parameters<Body>>;
type Hooks = Record<"before" | "after" | "beforeEach" | "afterEach", NodeHook>;

/** What `node:test` passes to a test. */
export interface TestContext extends Hooks {
  name: string;
  fullName: string;
  /** Runs a subtest. */
  test: NodeTest;
  /** Marks the test as skipped. It does not end it. */
  skip(reason?: string): void;
  todo(reason?: string): void;
  diagnostic(message: string): void;
  assert: { [Name in keyof typeof assert]: (...args: unknown[]) => void };
}

export const describe: NodeTest, suite: NodeTest, it: NodeTest;
export const test: NodeTest & Hooks & Record<"describe" | "suite" | "it" | "test", NodeTest>;
export const before: NodeHook, after: NodeHook, beforeEach: NodeHook, afterEach: NodeHook;
export default test;
