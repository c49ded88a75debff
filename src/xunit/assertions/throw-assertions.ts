// The assertions that expect an error: `assertThrows`, and `assertRejects` for promises.

import { isThenable } from "../promises.ts";
import { show } from "../show.ts";
import { checkMessage, isClass } from "./arguments.ts";
import { countAssertion, listener } from "./assertion-log.ts";
import { raise } from "./raise.ts";

/** What an error should be: an instance of a class, or one whose message holds a text or matches a pattern. */
export type ErrorMatcher = (abstract new (...args: never[]) => unknown) | string | RegExp;

/** Work that should be rejected: a promise, or a function that starts one. */
export type AsyncBlock = PromiseLike<unknown> | (() => unknown);

/** Fails unless `block` throws. Gives back what it threw. */
export function assertThrows(block: () => unknown, message?: string): unknown;
/** Fails unless `block` throws an error of that class, or with that text or pattern in its message. */
export function assertThrows(expected: ErrorMatcher, block: () => unknown, message?: string): unknown;
export function assertThrows(...args: unknown[]): unknown {
  const check = new ThrowCheck("assertThrows", args);
  const { block } = check;
  if (typeof block !== "function") throw new TypeError("assertThrows needs a function to call: () => ...");
  let value: unknown;
  try {
    value = block();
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
  const { block } = check;
  let value: unknown;
  try {
    value = await (typeof block === "function" ? block() : block);
  } catch (thrown) {
    return check.threw(thrown);
  }
  return check.returned(value);
}

const isMatcher = (value: unknown): value is ErrorMatcher =>
  typeof value === "string" || value instanceof RegExp || (typeof value === "function" && "prototype" in value);

function textOf(thrown: unknown): string {
  if (thrown instanceof Error) return String(thrown.message);
  return typeof thrown === "string" ? thrown : show(thrown);
}

/** The arguments of `assertThrows` or `assertRejects`, and the judging of what the block did. */
class ThrowCheck {
  readonly block: unknown;
  readonly #operator: string;
  readonly #expected: ErrorMatcher | undefined;
  readonly #message: string | undefined;
  /** Made at the call, since an `await` later the test's line is no longer on the stack. */
  readonly #origin = new Error();

  constructor(operator: string, args: unknown[]) {
    countAssertion();
    const hasMatcher = args[1] !== undefined && typeof args[1] !== "string";
    const [expected, block, ...rest] = hasMatcher ? args : [undefined, ...args];
    const usage = `Write ${operator}(ErrorClass, () => ...), or give a text or a pattern in place of the class`;
    // Calling a class throws, which would pass for the error that the test wanted.
    if (isClass(block) || Object(block).prototype instanceof Error) {
      throw new TypeError(`${operator} takes the error class first and then a function to call: () => ...`);
    }
    if (hasMatcher && expected === undefined) {
      throw new TypeError(`The error class given to ${operator} is undefined. Is it written, and exported?`);
    }
    if (hasMatcher && !isMatcher(expected)) {
      throw new TypeError(`${operator} cannot look for ${show(expected)} in an error. ${usage}.`);
    }
    checkMessage(operator, rest, usage);
    this.block = block;
    this.#operator = operator;
    this.#expected = expected as ErrorMatcher | undefined;
    this.#message = rest[0] as string | undefined;
  }

  threw(thrown: unknown): unknown {
    listener?.leftUserCode();
    if (!this.#matches(thrown)) return this.refuse(`Expected ${this.#wanted()} but got ${show(thrown)}`);
    listener?.caught(thrown, this.#expected);
    if (this.#expected === undefined) this.#warnOfText(thrown);
    if (this.#expected === undefined || this.#expected === Error) this.#warnOfLostThis(thrown);
    return thrown;
  }

  returned(value: unknown): never {
    return this.refuse(`Expected ${this.#wanted()}, but nothing was thrown and the result was ${show(value)}`);
  }

  refuse(reason: string): never {
    raise(reason, this.#message, { operator: this.#operator });
  }

  /** Other libraries take the text to look for after the block, where this one takes its message. */
  #warnOfText(thrown: unknown): void {
    const message = this.#message;
    if (message === undefined || textOf(thrown).includes(message)) return;
    const advice =
      `The text after the block is only the assertion's message, and the error does not hold it: ${show(thrown)}. ` +
      `To check the error, put what you expect first: ${this.#operator}(${show(message)}, () => ...).`;
    listener?.warn("unmatched-text", advice, this.#origin);
  }

  /** `assertThrows(account.close)` calls the method on nothing, and that alone throws. */
  #warnOfLostThis(thrown: unknown): void {
    const { block } = this;
    if (!(thrown instanceof TypeError) || typeof block !== "function") return;
    const source = Function.prototype.toString.call(block);
    const isMethod = block.name !== "" && source.replace(/^async /, "").startsWith(`${block.name}(`);
    if (!isMethod || !/\bthis\./.test(source)) return;
    const advice =
      `${this.#operator} was given the method ${block.name} without its object, and that alone throws. ` +
      `Give it a function that makes the call: () => object.${block.name}().`;
    listener?.warn("uncalled-function", advice, this.#origin);
  }

  #matches(thrown: unknown): boolean {
    const expected = this.#expected;
    if (expected === undefined) return true;
    if (typeof expected === "function") return thrown instanceof expected;
    return expected instanceof RegExp ? textOf(thrown).search(expected) >= 0 : textOf(thrown).includes(expected);
  }

  #wanted(): string {
    if (this.#expected === undefined) return "an error";
    if (typeof this.#expected === "function") return `an error of class ${this.#expected.name}`;
    return `an error with ${show(this.#expected)} in its message`;
  }
}
