// Tells an error that says "this code is not written yet" from one that the code throws on purpose.
import { show } from "../../../xunit/show.ts";

/** Every engine has these words in its message, after the expression. */
const NOT_CALLABLE = /([\p{ID_Continue}$#.]*) is not a (?:function|constructor)/u;
const STUB = /\b(not (yet )?implemented|unimplemented)\b|^todo\b|^remove this (line|statement)/i;
/** A test that looks for these words wants just that error. */
const ASKS_FOR_IT = /not a |not defined|find variable|implement|todo/i;
/** V8 and Firefox, then Safari. Code may throw a ReferenceError of its own. */
const UNKNOWN_NAME = /is not defined|find variable/;

const BUILT_INS = [[], "", 0, new Map(), new Set(), Promise.prototype, Function.prototype];

/**
 * The warning for a test that expected an error, and was given this one, if the code behind it does not exist.
 * `isFromTest` tells whether the error arose in a test file, and not inside the code under test.
 */
export function unwrittenCode(thrown: unknown, expected: unknown, isFromTest: () => boolean): string | undefined {
  if (!(thrown instanceof Error) || isAskedFor(thrown, expected) || !isUnwritten(thrown, isFromTest)) return undefined;
  return (
    `This test passes only because the code does not exist yet: ${show(thrown)}. ` +
    "Expect the error that the finished code should throw, by its class or by words from its message."
  );
}

function isAskedFor(thrown: Error, expected: unknown): boolean {
  if (typeof expected === "function") return expected !== Error && expected !== Object;
  if (typeof expected === "string" || expected instanceof RegExp) {
    return ASKS_FOR_IT.test(String(expected)) || STUB.test(String(thrown.message));
  }
  // An error to compare with, or a description of one.
  return expected !== undefined;
}

function isUnwritten(thrown: Error, isFromTest: () => boolean): boolean {
  const message = String(thrown.message);
  if (thrown instanceof ReferenceError) return UNKNOWN_NAME.test(message);
  if (STUB.test(message)) return true;
  const [, callee] = (thrown instanceof TypeError && NOT_CALLABLE.exec(message)) || [];
  if (callee === undefined) return false;
  // Inside the code, `items.map` or `callback` being no function is what bad input does, and no gap in the code.
  const method = /\.(.+)/.exec(callee)?.[1]?.split(".").at(-1);
  return isFromTest() || (method !== undefined && !BUILT_INS.some((value) => method in Object(value)));
}
