// Finds each `expect(x)` whose matcher is never called, as in `expect(false).toBeTruthy;`.
import { util } from "chai";
import { host } from "./host.ts";

const NO_MATCHER =
  "This expect() checks nothing, because no matcher is called on it. End it with a call, such as .toBe(true).";

/** A stack trace costs half as much as the assertion does, so only this many calls in each test get one. */
const TRACED_CALLS = 1000;

interface Start {
  /** An error that was made at the `expect`, for its line. */
  origin: Error | undefined;
}

let waiting = new Set<Start>();
let started = 0;

export function noteStart(assertion: object): void {
  const start = { origin: started++ < TRACED_CALLS ? new Error() : undefined };
  waiting.add(start);
  // chai copies the flags to each later link of the chain.
  util.flag(assertion, "start", start);
}

export function noteFinish(assertion: object): void {
  waiting.delete(util.flag(assertion, "start"));
}

export function countUnfinished(): number {
  return waiting.size;
}

/** Forgets those that still wait. With `warns`, it first warns once for each place where one was made. */
export function endUnfinished(warns: boolean): void {
  const left = waiting;
  waiting = new Set();
  started = 0;
  if (!warns || left.size === 0) return;
  const places = new Map<string | undefined, Error>();
  for (const { origin } of left) if (origin) places.set(origin.stack, origin);
  for (const origin of places.size > 0 ? places.values() : [new Error()]) {
    host.listener()?.warn("no-matcher", NO_MATCHER, origin);
  }
}
