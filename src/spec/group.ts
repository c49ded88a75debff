// A `describe` as data: an xUnit suite with hooks, filled by `declare.ts`.

import { lineageOf } from "../tree/tree-node.ts";
import { TestSuite } from "../xunit/test-suite.ts";
import type { TestRun } from "./running/test-run.ts";
import type { Dialect, FileScope } from "./spec-state.ts";

export type Body = (...args: unknown[]) => unknown;

/** A test's body or a hook, as it was declared. */
export interface Action {
  body: Body;
  dialect: Dialect;
  /** A stack trace from the call that declared a test. */
  origin?: string;
  limitMs?: number | undefined;
  /** The arguments from one row of an `each` table. */
  row?: unknown[] | undefined;
  /** Whether Vitest's context follows the row, as it does for `test.for`. */
  takesContext?: boolean;
  /** Makes the first argument, for `node:test`. */
  contextFor?: ((run: TestRun) => object) | undefined;
}

export type HookKind = "beforeAll" | "beforeEach" | "afterEach" | "afterAll";

/** What `describe` and `it` have in common. */
export interface Declaration {
  title: string;
  /** A stack trace from the call that declared it. */
  origin: string;
  /** `skip` is written in the call's name, as in `xit`. `off` is any other way of leaving it out. */
  marks: { skip?: boolean; off?: boolean; only?: boolean; fails?: boolean };
}

/** One `describe`, or the top level of a file. */
export class SpecGroup extends TestSuite {
  readonly declaration: Declaration;
  readonly scope: FileScope;
  /** Mocha's `this`. What is set on it is seen in the groups inside. */
  readonly context: object;
  readonly hooks: Record<HookKind, Action[]> = { beforeAll: [], beforeEach: [], afterEach: [], afterAll: [] };
  limitMs: number | undefined;
  /** The part of its body that is still to run, or to end, once the file has loaded. */
  rest: (() => unknown) | undefined;
  /** Set once its before-all hooks have run: what one of them threw, if any did. */
  opening: unknown[] | undefined;
  /** The test after which its after-all hooks run. */
  lastTest: object | undefined;

  constructor(declaration: Declaration, scope: FileScope, outerContext: object) {
    super();
    this.nodeName = declaration.title;
    this.declaration = declaration;
    this.scope = scope;
    this.context = Object.create(outerContext);
  }

  /** The groups from the file down to this one. */
  get lineage(): SpecGroup[] {
    return lineageOf(this).filter((node) => node instanceof SpecGroup);
  }
}
