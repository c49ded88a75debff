// What a test or a hook is called with. The frameworks disagree: Jest passes `done`, Vitest a context, `node:test`
// another context and then `done`, and Mocha has `this` as well.
import type { Action, Body } from "../group.ts";
import type { SpecState } from "../spec-state.ts";
import { checkReturnBesideDone, checkTestReturn } from "./returned.ts";
import type { TestRun } from "./test-run.ts";
import type { TimedCall } from "./timed-call.ts";

/** Thrown to end a test as skipped. */
export const SKIP = new Error("The test skipped itself");

/** A first parameter such as `({ expect })` cannot be meant for `done`. */
const TAKES_APART = /^(async\s*)?(function\b[^(]*|[\w$]*\s*)\(\s*\{/;

/** Calls the action, and waits for its promise, and for `done` if it takes that. */
export async function callAction(
  action: Action,
  self: object,
  run: TestRun,
  call: TimedCall,
  state: SpecState,
): Promise<unknown> {
  const { body, dialect, row } = action;
  if (/GeneratorFunction/.test(Object.prototype.toString.call(body))) {
    state.unsupported("A generator as a test or a hook");
  }
  const { done, called, isDone } = createDone();
  let args: unknown[];
  let takesDone = false;
  if (action.takesContext) args = [...(row ?? []), vitestContext(run, state)];
  else if (dialect === "vitest") args = row ?? [vitestContext(run, state)];
  else if (dialect === "jasmine" && !row) {
    takesDone = body.length > 0;
    // To Jasmine, anything at all that `done` is given is an error.
    const strictDone = (error?: unknown): void =>
      done(error === undefined ? error : error || new Error(`Failed: ${error}`));
    args = takesDone ? [Object.assign(strictDone, { fail: done.fail })] : [];
  } else if (action.contextFor) {
    args = [action.contextFor(run), done];
    takesDone = body.length > 1;
  } else {
    takesDone = body.length > (row?.length ?? 0) && (row !== undefined || !TAKES_APART.test(String(body)));
    // With globals the framework is unknown, so one argument serves as both, and its use tells which was meant.
    for (const [key, value] of Object.entries(vitestContext(run, state))) {
      const get = (): unknown => {
        takesDone = false;
        return value;
      };
      Object.defineProperty(done, key, { get });
    }
    args = row && !takesDone ? row : [...(row ?? []), done];
  }
  const returned = body.apply(self, args);
  const wasDone = isDone();
  const value = await returned;
  if (!takesDone && action === run.test.action) checkTestReturn(action, returned, state);
  if (takesDone) {
    checkReturnBesideDone(action, returned, wasDone, state);
    call.advice = 'It takes a "done" callback, which was never called.';
    await called;
  }
  return value;
}

type Done = ((error?: unknown) => void) & { fail(error: unknown): void };

function createDone(): { done: Done; called: Promise<void>; isDone: () => boolean } {
  let settle: ((error: unknown) => void) | undefined;
  const called = new Promise<void>((resolve, reject) => {
    settle = (error) => (error ? reject(error) : resolve());
  });
  called.catch(() => {});
  const done = (error?: unknown): void => {
    if (!settle) throw error || new Error("done() was called more than once");
    settle(error);
    settle = undefined;
  };
  const fail = (error: unknown): void => done(error || new Error("Failed"));
  return { done: Object.assign(done, { fail }), called, isDone: () => !settle };
}

function vitestContext(run: TestRun, state: SpecState): object {
  const notDone = (): never => {
    throw new Error('A test from "vitest" is given a context, and no "done" callback. Return a promise.');
  };
  return Object.assign(notDone, {
    expect: state.expects.vitest,
    task: { name: run.test.declaration.title },
    onTestFinished: (body: Body) => void run.cleanUps.push({ body, dialect: "vitest" }),
    skip(...args: unknown[]) {
      if (args[0] !== false) throw SKIP;
    },
  });
}

/** The methods of Mocha's `this`, which serve in a `describe` as well as in a test or a hook. */
export function mochaContext(state: SpecState): object {
  const test = (): object | undefined => {
    const run = state.test;
    return run && { title: run.test.declaration.title, fullTitle: () => run.task.fullTestName.replaceAll(" > ", " ") };
  };
  const context = {
    timeout(ms?: number): unknown {
      const holder = state.call ?? state.group;
      if (ms === undefined) return holder?.limitMs ?? state.host.timeLimitMs;
      if (holder) holder.limitMs = readLimit(ms);
      return this;
    },
    skip(): never {
      throw SKIP;
    },
    slow(): unknown {
      return this;
    },
    retries(): unknown {
      return this;
    },
  };
  for (const key of ["test", "currentTest"]) {
    Object.defineProperty(context, key, {
      get: test,
      set(value: unknown) {
        Object.defineProperty(this, key, { value, writable: true, enumerable: true });
      },
    });
  }
  return context;
}

/** Mocha also takes a limit as a text, such as "2s". */
export function readLimit(limit: unknown): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?|Infinity) ?(m?s)?$/.exec(String(limit)) ?? [];
  if (amount === undefined)
    throw new TypeError(`A time limit is a number of milliseconds, but this is ${String(limit)}`);
  return Number(amount) * (unit === "s" ? 1000 : 1);
}
