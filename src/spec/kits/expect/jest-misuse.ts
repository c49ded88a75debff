// The arguments that Jest refuses. Vitest converts or ignores them, and so passes tests that prove nothing.
import { util } from "chai";
import type { MatcherCall } from "./matcher-call.ts";

/** Throws if the call is a misuse, with or without `.not`. */
type Guard = (call: MatcherCall) => void;

const isText = (value: unknown): boolean => typeof value === "string";
const isNumber = (value: unknown): boolean => typeof value === "number";
const isObject = (value: unknown): boolean => typeof value === "object" && value !== null;
const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
const isIterable = (value: unknown): boolean => typeof Object(value)[Symbol.iterator] === "function";

export function refuseActual({ name, actual }: MatcherCall, wanted: string): never {
  throw new TypeError(`${name} is for ${wanted}, but expect() was given ${util.inspect(actual)}`);
}

export function refuseArgument({ name, args }: MatcherCall, wanted: string): never {
  throw new TypeError(`${name} takes ${wanted}, but was given ${args.length > 0 ? util.inspect(args[0]) : "nothing"}`);
}

const takesNothing: Guard = (call) => {
  if (call.args[0] !== undefined) refuseArgument(call, "no argument");
};

const takesCount: Guard = (call) => {
  if (!isCount(call.args[0])) refuseArgument(call, "a whole number from 0 up");
};

const takesCallNumber: Guard = (call) => {
  if (!isCount(call.args[0]) || call.args[0] === 0) refuseArgument(call, "the number of a call first, from 1 up");
};

const needsCollection: Guard = (call) => {
  if (!isIterable(call.actual)) refuseActual(call, "an array, a string or another iterable");
};

const comparesNoPromises: Guard = ({ name, actual, args: [expected], isNot }) => {
  if (!isNot && actual instanceof Promise && expected instanceof Promise && actual !== expected) {
    throw new TypeError(`${name} cannot see inside a promise. Await both, or use expect(promise).resolves.`);
  }
};

export const GUARDS: Record<string, Guard> = {
  toBeDefined: takesNothing,
  toBeUndefined: takesNothing,
  toBeNull: takesNothing,
  toBeNaN: takesNothing,
  toBeTruthy: takesNothing,
  toBeFalsy: takesNothing,
  toHaveBeenCalled: takesNothing,
  toHaveReturned: takesNothing,
  toHaveBeenCalledTimes: takesCount,
  toHaveReturnedTimes: takesCount,
  toHaveBeenNthCalledWith: takesCallNumber,
  toHaveNthReturnedWith: takesCallNumber,
  toEqual: comparesNoPromises,
  toStrictEqual: comparesNoPromises,
  toContainEqual: needsCollection,
  toContain(call) {
    needsCollection(call);
    if (isText(call.actual) && !isText(call.args[0])) refuseArgument(call, "a string to look for in a string");
  },
  toBeCloseTo(call) {
    if (!isNumber(call.actual)) refuseActual(call, "a number");
    if (!isNumber(call.args[0])) refuseArgument(call, "a number");
  },
  toBeInstanceOf(call) {
    if (typeof call.args[0] !== "function") refuseArgument(call, "a class");
  },
  toHaveLength(call) {
    const hasSize = call.isLenient && (call.actual instanceof Set || call.actual instanceof Map);
    if (!hasSize && !isNumber(Object(call.actual).length)) refuseActual(call, "something with a length");
    takesCount(call);
  },
  toHaveProperty(call) {
    const [path] = call.args;
    if (call.actual === null || call.actual === undefined) refuseActual(call, "something with properties");
    if (!isText(path) && !(Array.isArray(path) && path.length > 0))
      refuseArgument(call, "a name, or an array of names");
  },
  toMatch(call) {
    const [pattern] = call.args;
    if (!isText(call.actual)) refuseActual(call, "a string");
    if (!isText(pattern) && typeof Object(pattern).test !== "function") {
      refuseArgument(call, "a string or a regular expression");
    }
  },
  toMatchObject(call) {
    if (!isObject(call.actual)) refuseActual(call, "an object");
    if (!isObject(call.args[0])) refuseArgument(call, "an object");
    comparesNoPromises(call);
  },
};
