// Where assertions tell the runner what they did, so that it can warn of a test that passes and proves nothing.
// Every library's assertions report here. Outside a runner nobody listens, and nothing is kept.

/** Each is described in docs/warnings.md. */
export type WarningCode =
  | "console-assert"
  | "never-run"
  | "no-assertion"
  | "no-matcher"
  | "pending-work"
  | "returns-false"
  | "swallowed-failure"
  | "uncalled-function"
  | "unmatched-text"
  | "unwritten-code";

/** What the runner wants to hear. */
export interface AssertionListener {
  /** The user's code has just called an assertion, or has returned to the library. */
  leftUserCode(): void;
  /** An assertion is about to throw this. */
  failed(failure: Error): void;
  /** One of those failures has been recorded in a result, or was expected. */
  handled(failure: unknown): void;
  /** An assertion such as `assertThrows` accepted this error. `expected` is what it was told to look for. */
  caught(thrown: unknown, expected: unknown): void;
  /** The innermost frame of the user's in `origin`'s stack gives the line. */
  warn(code: WarningCode, message: string, origin: Error): void;
}

let made = 0;

/** Call it as `listener?.warn(...)`. Failures go through `noteFailure` and `noteHandled`. */
export let listener: AssertionListener | undefined;

export function listenToAssertions(next: AssertionListener | undefined): void {
  listener = next;
}

/** How many assertions have been made so far. */
export function assertionsMade(): number {
  return made;
}

/** Every assertion calls this before it does anything else. */
export function countAssertion(): void {
  made++;
  listener?.leftUserCode();
}

const failures = new WeakSet<object>();

/** An assertion calls this with what it is about to throw. */
export function noteFailure(failure: Error): void {
  if (!listener) return;
  failures.add(failure);
  listener.failed(failure);
}

/** Call it with whatever is recorded or was expected. The listener hears only of what an assertion threw. */
export function noteHandled(thrown: unknown): void {
  if (failures.has(thrown as object)) listener?.handled(thrown);
}
