import { AssertionError, type Comparison } from "./assertion-error.ts";
import { countAssertion } from "./assertion-log.ts";
import { compare, isSame } from "./equality.ts";
import { isThenable } from "./promises.ts";
import { show } from "./show.ts";

/** What an error should be: an instance of a class, or one whose message holds a text or matches a pattern. */
export type ErrorMatcher = (abstract new (...args: never[]) => unknown) | string | RegExp;

/** Work that should be rejected: a promise, or a function that starts one. */
export type AsyncBlock = PromiseLike<unknown> | (() => unknown);

function raise(reason: string, message: string | undefined, comparison: Comparison): never {
  const forgotten = isThenable(comparison.actual) ? ". Is an await missing?" : "";
  throw new AssertionError(`${message === undefined ? "" : `${message}: `}${reason}${forgotten}`, comparison);
}

function differ(operator: string, expected: unknown, actual: unknown, message?: string): never {
  const [wanted, got] = [show(expected), show(actual)];
  const reason = `Expected ${wanted} but got ${got}${wanted === got ? ", which only looks the same" : ""}`;
  raise(reason, message, { operator, expected, actual });
}

function areEqual(operator: string, expected: unknown, actual: unknown, message?: string): boolean {
  const { equal, doubt } = compare(expected, actual);
  if (doubt) raise(`Cannot tell whether these are equal: ${doubt}`, message, { operator });
  return equal;
}

/** Fails the test at once. */
export function fail(message = "The test called fail()"): never {
  countAssertion();
  throw new AssertionError(message);
}

/** Fails unless `condition` is truthy. A promise fails too, since it needs an `await`. */
export function assert(condition: unknown, message?: string): asserts condition {
  countAssertion();
  if (condition && !isThenable(condition)) return;
  raise(`Expected a truthy value but got ${show(condition)}`, message, { operator: "assert", actual: condition });
}

/** Fails unless `actual` is exactly `true`. */
export function assertTrue(actual: unknown, message?: string): void {
  countAssertion();
  if (actual !== true) differ("assertTrue", true, actual, message);
}

/** Fails unless `actual` is exactly `false`. */
export function assertFalse(actual: unknown, message?: string): void {
  countAssertion();
  if (actual !== false) differ("assertFalse", false, actual, message);
}

/** Fails unless the two are equal: by `expected.equals(actual)` if it has that method, else by structure. */
export function assertEquals(expected: unknown, actual: unknown, message?: string): void {
  countAssertion();
  if (!areEqual("assertEquals", expected, actual, message)) differ("assertEquals", expected, actual, message);
}

/** Fails if the two are equal, as `assertEquals` sees it. */
export function assertNotEquals(unexpected: unknown, actual: unknown, message?: string): void {
  countAssertion();
  const operator = "assertNotEquals";
  const forgotAwait = isThenable(actual) && !isThenable(unexpected);
  if (!forgotAwait && !areEqual(operator, unexpected, actual, message)) return;
  raise(`Expected anything but ${show(unexpected)}, and got ${show(actual)}`, message, { operator, actual });
}

/** Fails unless the two are the very same object, or the same primitive value. */
export function assertSame(expected: unknown, actual: unknown, message?: string): void {
  countAssertion();
  if (!isSame(expected, actual)) differ("assertSame", expected, actual, message);
}

/** Fails unless `actual` is a number within `tolerance` of `expected`. */
export function assertCloseTo(expected: number, actual: number, tolerance: number, message?: string): void {
  countAssertion();
  if (typeof tolerance !== "number" || !(tolerance >= 0)) {
    throw new TypeError(`assertCloseTo needs a tolerance of 0 or more, but got ${show(tolerance)}`);
  }
  if (typeof actual === "number" && (expected === actual || Math.abs(expected - actual) <= tolerance)) return;
  const reason = `Expected ${show(expected)} ± ${tolerance} but got ${show(actual)}`;
  raise(reason, message, { operator: "assertCloseTo", expected, actual });
}

/** Fails unless `whole` holds `part`: as a substring of a text, or as an equal item of a collection. */
export function assertContains(part: unknown, whole: string | Iterable<unknown>, message?: string): void {
  countAssertion();
  const operator = "assertContains";
  const items = typeof whole?.[Symbol.iterator] === "function" ? whole : [];
  const found =
    typeof whole === "string"
      ? typeof part === "string" && whole.includes(part)
      : [...items].some((item) => areEqual(operator, part, item, message));
  if (!found) raise(`Expected ${show(whole)} to contain ${show(part)}`, message, { operator, actual: whole });
}

/** Fails unless `actual` is a text that matches `pattern`. */
export function assertMatches(pattern: RegExp | string, actual: string, message?: string): void {
  countAssertion();
  // `search` ignores lastIndex, so a /g pattern gives the same answer every time.
  if (typeof actual === "string" && actual.search(pattern) >= 0) return;
  raise(`Expected ${show(actual)} to match ${show(pattern)}`, message, { operator: "assertMatches", actual });
}

/** Fails unless `block` throws. Gives back what it threw. */
export function assertThrows(block: () => unknown, message?: string): unknown;
/** Fails unless `block` throws an error of that class, or with that text or pattern in its message. */
export function assertThrows(expected: ErrorMatcher, block: () => unknown, message?: string): unknown;
export function assertThrows(...args: unknown[]): unknown {
  const check = new ThrowCheck("assertThrows", args);
  if (typeof check.block !== "function") throw new TypeError("assertThrows needs a function to call: () => ...");
  let value: unknown;
  try {
    value = check.block();
  } catch (thrown) {
    return check.threw(thrown);
  }
  if (!isThenable(value)) return check.returned(value);
  value.then(undefined, () => {});
  return check.refuse("assertThrows cannot wait for an async function. Use await assertRejects(...)");
}

/** Fails unless the promise is rejected. Await it, to get the reason. */
export function assertRejects(block: AsyncBlock, message?: string): Promise<unknown>;
/** Fails unless the promise is rejected with an error of that class, or with that text or pattern in its message. */
export function assertRejects(expected: ErrorMatcher, block: AsyncBlock, message?: string): Promise<unknown>;
export async function assertRejects(...args: unknown[]): Promise<unknown> {
  const check = new ThrowCheck("assertRejects", args);
  let value: unknown;
  try {
    value = await (typeof check.block === "function" ? check.block() : check.block);
  } catch (thrown) {
    return check.threw(thrown);
  }
  return check.returned(value);
}

/** The arguments of `assertThrows` or `assertRejects`, and the judging of what the block did. */
class ThrowCheck {
  readonly block: unknown;
  readonly #operator: string;
  readonly #expected: ErrorMatcher | undefined;
  readonly #message: string | undefined;

  constructor(operator: string, args: unknown[]) {
    countAssertion();
    const hasMatcher = args[1] !== undefined && typeof args[1] !== "string";
    const [expected, block, message] = hasMatcher ? args : [undefined, ...args];
    // Calling a class throws, which would pass for the error that the test wanted.
    if (typeof block === "function" && (block === Error || block.prototype instanceof Error)) {
      throw new TypeError(`${operator} takes the error class first and then a function to call`);
    }
    this.block = block;
    this.#operator = operator;
    this.#expected = expected as ErrorMatcher | undefined;
    this.#message = message as string | undefined;
  }

  threw(thrown: unknown): unknown {
    if (this.#matches(thrown)) return thrown;
    return this.refuse(`Expected ${this.#wanted()} but got ${show(thrown)}`);
  }

  returned(value: unknown): never {
    return this.refuse(`Expected ${this.#wanted()}, but nothing was thrown and the result was ${show(value)}`);
  }

  refuse(reason: string): never {
    raise(reason, this.#message, { operator: this.#operator });
  }

  #matches(thrown: unknown): boolean {
    const expected = this.#expected;
    if (expected === undefined) return true;
    if (typeof expected === "function") return thrown instanceof expected;
    const text = thrown instanceof Error ? thrown.message : typeof thrown === "string" ? thrown : show(thrown);
    if (expected instanceof RegExp) return text.search(expected) >= 0;
    return typeof expected === "string" && text.includes(expected);
  }

  #wanted(): string {
    if (this.#expected === undefined) return "an error";
    if (typeof this.#expected === "function") return `an error of class ${this.#expected.name}`;
    return `an error with ${show(this.#expected)} in its message`;
  }
}
