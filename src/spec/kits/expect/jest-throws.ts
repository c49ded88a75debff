// `toThrow` by Jest's rules.
import { isError } from "@jest/expect-utils";
import { isEqual } from "./jest-equality.ts";
import { refuseActual, refuseArgument } from "./jest-misuse.ts";
import type { MatcherCall, Verdict } from "./matcher-call.ts";

/** Properties in which two errors from different lines must differ. */
const PLACE_KEYS = /^(stack|fileName|sourceURL|line(Number)?|column(Number)?)$/;

export function toThrow(call: MatcherCall): Verdict {
  const [expected] = call.args;
  const wanted = describeWanted(call);
  const outcome = thrownBy(call);
  const claim = `expected the ${call.promise ? "promise" : "function"} to throw ${wanted}`;
  if (!outcome) return { holds: false, claim: `${claim}, but it threw no error`, expected };
  const { thrown } = outcome;
  const message = messageOf(thrown);
  const about = (holds: boolean, actual: unknown, shown = expected): Verdict => {
    const hasDiff = typeof shown === "string";
    return { holds, claim: `${claim}, but it threw #{act}`, actual, expected: shown, hasDiff };
  };
  if (expected === undefined) return about(true, thrown);
  if (typeof expected === "function") return about(thrown instanceof expected, thrown);
  if (typeof expected === "string") return about(message.includes(expected), message);
  const sample = Object(expected);
  if (typeof sample.test === "function") return about(sample.test(message), message);
  if (typeof sample.asymmetricMatch === "function") return about(sample.asymmetricMatch(thrown), thrown);
  if (call.isLenient && !isError(expected) && isEqual(thrown, expected)) return about(true, thrown);
  if (typeof sample.message !== "string") return about(false, thrown);
  if (message !== sample.message) return about(false, message, sample.message);
  if (!isOfClass(thrown, sample)) return about(false, thrown);
  const ignoresCause = call.isLenient && !sample.cause;
  const [actual, outline] = [outlineOf(thrown, ignoresCause), outlineOf(sample, ignoresCause)];
  return { ...about(isEqual(actual, outline), actual, outline), hasDiff: true };
}

function describeWanted(call: MatcherCall): string {
  const [expected] = call.args;
  if (expected === undefined) return "an error";
  if (typeof expected === "function") return expected.name || "#{exp}";
  if (typeof expected === "string") return "an error including #{exp}";
  if (typeof expected !== "object" || expected === null) {
    refuseArgument(call, "a string, a regular expression, a class or an error");
  }
  return "an error matching #{exp}";
}

/** To Jest, a promise has thrown only if what it gives is an error. */
function thrownBy(call: MatcherCall): { thrown: unknown } | undefined {
  const { actual, promise, isLenient } = call;
  if (promise && isError(actual)) return { thrown: actual };
  if (typeof actual !== "function") {
    if (!promise) refuseActual(call, "a function, as in expect(() => code())");
    return promise === "rejects" && isLenient ? { thrown: actual } : undefined;
  }
  try {
    actual();
    return undefined;
  } catch (thrown) {
    return { thrown };
  }
}

function messageOf(thrown: unknown): string {
  const { message } = Object(thrown);
  return typeof message === "string" ? message : String(thrown);
}

/** A plain `new Error("...")` stands for an error of any class. */
function isOfClass(thrown: unknown, sample: object): boolean {
  if (!isError(thrown) || !(sample instanceof Error) || sample.constructor.name === "Error") return true;
  return thrown instanceof sample.constructor;
}

/** What is compared of two errors: the message, or all of their own properties once there is a cause. */
function outlineOf(error: unknown, ignoresCause: boolean): unknown {
  const { message, cause } = Object(error);
  return cause && !ignoresCause ? propertiesOf(error, new Set()) : message;
}

function propertiesOf(error: unknown, seen: Set<unknown>): unknown {
  if (typeof error !== "object" || error === null) return error;
  if (seen.has(error)) return "[Circular]";
  seen.add(error);
  const keys = Object.getOwnPropertyNames(error).filter((key) => !PLACE_KEYS.test(key));
  const read = (key: string): unknown => Reflect.get(error, key);
  return Object.fromEntries(keys.map((key) => [key, key === "cause" ? propertiesOf(read(key), seen) : read(key)]));
}
