// Makes Node's `assert`, or the page's, report to the assertion log as the other libraries do.
import { countAssertion, listener, noteFailure } from "../xunit/assertions/assertion-log.ts";
import { warnOfUncalled, warnOfUndefinedClass } from "./suspect-arguments.ts";

type Check = (...args: unknown[]) => unknown;

interface NodeAssert extends Check {
  strict: NodeAssert;
  AssertionError: new (options: object) => Error;
}

const copies = new WeakMap<object, NodeAssert>();

/** A copy of the module whose functions report what they do. */
export function watchAssert(module: object): { strict: object } {
  const assert = module as NodeAssert;
  const known = copies.get(assert);
  if (known) return known;
  const ok = watchCheck("ok", (...args) => checkTruthy(assert, args)) as NodeAssert;
  copies.set(assert, ok);
  for (const [name, member] of Object.entries(assert)) {
    const isCheck = typeof member === "function" && /^[a-z]/.test(name);
    Reflect.set(ok, name, isCheck ? watchCheck(name, member) : member);
  }
  return Object.assign(ok, { ok, strict: watchAssert(assert.strict) });
}

/** Given no message, Node would quote the line that called it, which is now one of this file's. */
function checkTruthy(assert: NodeAssert, args: unknown[]): void {
  const [actual, message] = args;
  if (!actual && args.length > 0 && (message ?? undefined) === undefined) {
    throw new assert.AssertionError({ actual, expected: true, operator: "==" });
  }
  assert(...args);
  warnOfUncalled(actual, listener);
}

function watchCheck(name: string, check: Check): Check {
  const expectsError = name === "throws" || name === "rejects";
  return (...args) => {
    countAssertion();
    try {
      const result = expectsError ? checkError(name, check, args) : check(...args);
      return result instanceof Promise ? result.catch(tellAndThrow) : result;
    } catch (failure) {
      return tellAndThrow(failure);
    }
  };
}

function tellAndThrow(failure: unknown): never {
  if (failure instanceof Error && failure.name === "AssertionError") noteFailure(failure);
  throw failure;
}

/** `throws` and `rejects` do not give the error that they accept, so it is noted on its way to them. */
function checkError(name: "throws" | "rejects", check: Check, [subject, ...rest]: unknown[]): unknown {
  let thrown: unknown;
  const noting = (value: unknown): unknown => {
    if (name === "rejects" && value instanceof Promise) value.catch((reason: unknown) => (thrown = reason));
    return value;
  };
  const block = (): unknown => {
    try {
      return noting((subject as Check)());
    } catch (error) {
      thrown = error;
      throw error;
    }
  };
  // A string in that place is the assertion's own message.
  const tell = (): void => listener?.caught(thrown, typeof rest[0] === "string" ? undefined : rest[0]);
  if (rest.length === 1) warnOfUndefinedClass(rest[0], listener);
  const result = check(typeof subject === "function" ? block : noting(subject), ...rest);
  return result instanceof Promise ? result.then(tell) : tell();
}
