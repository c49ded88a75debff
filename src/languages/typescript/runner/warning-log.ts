// Listens to a job's assertions, and keeps what they show of tests that pass and prove nothing.

import type { RawWarning } from "../../../engine/protocol.ts";
import type { AssertionListener, WarningCode } from "../../../xunit/assertions/assertion-log.ts";
import { faultOf, isFailure } from "../../../xunit/fault.ts";
import { shorten } from "../../../xunit/show.ts";
import { FILE_SCHEME } from "../compile/module.ts";
import { shieldBuiltIns } from "./built-ins.ts";
import type { TypeScriptJob } from "./job.ts";
import { unwrittenCode } from "./unwritten-code.ts";

/** For one test. A loop may give the same warning a million times. */
const MOST_KEPT = 20;

/** After this many assertions in one test, the built-ins are looked at only before every hundredth. */
const ASSERTIONS_SHIELDED = 2000;

const FIRST_FILE = new RegExp(`${FILE_SCHEME}([^:]+):`);

const stackOf = (error: unknown): string => faultOf("error", "test", error).stack;

export class WarningLog implements AssertionListener {
  readonly #job: TypeScriptJob;
  readonly #warnings: RawWarning[] = [];
  /** Failures that have been thrown, and that nothing has reported or expected so far. */
  readonly #unhandled = new Set<unknown>();
  #returns = 0;

  constructor(job: TypeScriptJob) {
    this.#job = job;
  }

  leftUserCode(): void {
    if (++this.#returns <= ASSERTIONS_SHIELDED || this.#returns % 100 === 0) shieldBuiltIns();
  }

  failed(failure: Error): void {
    // A program has a framework of its own, which is meant to catch failures.
    if (this.#job.mode === "tests" && this.#unhandled.size < MOST_KEPT) this.#unhandled.add(failure);
  }

  handled(failure: unknown): void {
    this.#unhandled.delete(failure);
  }

  caught(thrown: unknown, expected: unknown): void {
    if (isFailure(thrown)) {
      if (expected !== undefined && expected !== Error) this.handled(thrown);
      return;
    }
    const message = unwrittenCode(thrown, expected, () => this.#isFromTest(thrown));
    // After an `await`, only the error's own stack leads to the user's code.
    if (message) this.#add("unwritten-code", message, () => `${stackOf(new Error())}\n${stackOf(thrown)}`);
  }

  warn(code: WarningCode, message: string, origin: Error): void {
    this.#add(code, message, () => stackOf(origin));
  }

  /** The warnings since the last call. A failure that is still unhandled by now has been swallowed. */
  take(): RawWarning[] {
    shieldBuiltIns();
    for (const failure of [...this.#unhandled]) {
      const { message, stack } = faultOf("failure", "test", failure);
      const words =
        `This assertion failed, and something caught the failure: ${shorten(message.split("\n")[0] ?? "", 200)}. ` +
        "Move it out of the try or the callback. To expect an error, use assertThrows or toThrow.";
      this.#add("swallowed-failure", words, () => stack);
    }
    this.#unhandled.clear();
    this.#returns = 0;
    return this.#warnings.splice(0);
  }

  #add(code: WarningCode, message: string, stack: () => string): void {
    if (this.#warnings.length < MOST_KEPT) this.#warnings.push({ code, message, stack: stack() });
  }

  #isFromTest(thrown: unknown): boolean {
    const [, address] = FIRST_FILE.exec(stackOf(thrown)) ?? [];
    return address !== undefined && this.#job.entries.includes(decodeURIComponent(address));
  }
}
