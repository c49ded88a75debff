// Refuses a call of an assertion that cannot have been meant. Tests run without the type checker, so it is done here.

import { show } from "../show.ts";
import { countAssertion } from "./assertion-log.ts";

/** What each assertion takes, before its optional message. */
const PARAMETERS = {
  assert: ["condition"],
  assertTrue: ["actual"],
  assertFalse: ["actual"],
  assertEquals: ["expected", "actual"],
  assertNotEquals: ["unexpected", "actual"],
  assertSame: ["expected", "actual"],
  assertCloseTo: ["expected", "actual", "tolerance"],
  assertContains: ["part", "whole"],
  assertMatches: ["pattern", "actual"],
} as const;

/** Counts the assertion, and throws if an argument is missing or extra, or if the message is no text. */
export function beginAssertion(operator: keyof typeof PARAMETERS, args: ArrayLike<unknown>): void {
  countAssertion();
  const names = PARAMETERS[operator];
  if (args.length === names.length || (names.length === 1 && isFromForEach(args))) return;
  const usage = `Write ${operator}(${names.join(", ")})`;
  if (args.length < names.length) throw new TypeError(`${operator} has no ${names[args.length]} argument. ${usage}.`);
  const cure = names.length === 1 ? "To compare two values, use assertEquals" : usage;
  checkMessage(operator, Array.from(args).slice(names.length), cure);
}

/** `rest` is whatever follows the arguments that the assertion needs. */
export function checkMessage(operator: string, rest: readonly unknown[], cure: string): void {
  const [message] = rest;
  if (rest.length > 1) throw new TypeError(`${operator} has too many arguments. ${cure}.`);
  if (message === undefined || typeof message === "string") return;
  throw new TypeError(
    `${operator} takes its last argument as a message, which must be a text, but got ${show(message)}. ${cure}.`,
  );
}

/** `flags.forEach(assertTrue)` passes each item's index and the list as well. */
function isFromForEach(args: ArrayLike<unknown>): boolean {
  const list = args[2];
  return args.length === 3 && typeof args[1] === "number" && Array.isArray(list) && list[args[1]] === args[0];
}

/** Whether the value is a class, the user's or a built-in one, and so is made with `new` and not called. */
export function isClass(value: unknown): boolean {
  if (typeof value !== "function") return false;
  // The `prototype` of an ordinary function can be replaced, and that of a class cannot.
  return Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false;
}
