// What the user's code prints: `console` is pointed here, and the lines go to the engine as `output` events.

import { readPrintedResult } from "../../../engine/printed-results.ts";
import type { OutputBudget } from "../../../engine/protocol.ts";
import type { OutputLine } from "../../../reports/run-report.ts";
import { formatValues } from "../../../tree/inspect.ts";
import { byteLength, LIMITS } from "../../../workspace/limits.ts";
import { listener } from "../../../xunit/assertions/assertion-log.ts";
import { withHeadedStackTrace, withoutStackTrace, withReadableTraces } from "./traces.ts";

type Stream = OutputLine["stream"];

const CUT = `The output was cut here, at the limit of ${LIMITS.outputLines.toLocaleString("en")} lines or 1 MB.`;

/** Collects what the user's code prints, and cuts it before it can flood the page. */
export class Output {
  /** While set, nothing is kept: the files are loading again, and were heard the first time. */
  muted = false;
  readonly #send: (lines: OutputLine[]) => void;
  readonly #budget: OutputBudget;
  readonly #readsResults: boolean;
  /** Calls that could not be passed on yet. */
  readonly #waiting: { stream: Stream; args: unknown[] }[] = [];
  /** The first failure and the last result that were printed after the cut. */
  #cutResults: { failure?: string; last?: string } = {};
  #isCut: boolean;
  #isFlushing = false;
  /** The first line that told of a stack overflow. */
  #overflow: string | undefined;

  /**
   * With `readsResults`, a result line counts even after the cut, so that a flood cannot hide a failure. So does the
   * first line that tells of a stack overflow, which is the likely cause of the flood.
   */
  constructor(send: (lines: OutputLine[]) => void, budget: OutputBudget, readsResults: boolean) {
    this.#send = send;
    this.#budget = { ...budget };
    this.#readsResults = readsResults;
    this.#isCut = budget.lines < 0 || budget.bytes < 0;
  }

  /** Prints as `console.log` does. It never throws, even with almost no stack left. */
  print(stream: Stream, args: unknown[]): void {
    if (this.muted || (this.#isCut && !this.#readsResults)) return;
    this.#waiting[this.#waiting.length] = { stream, args };
    if (this.#isFlushing) return;
    this.#isFlushing = true;
    try {
      demandStack();
      listener?.leftUserCode();
      this.#flush(false);
    } catch {
      // Out of stack. A later call, from higher up, sends this one too.
    }
    this.#isFlushing = false;
  }

  /** Sends whatever is still held back. Call it with a shallow stack. */
  drain(): void {
    this.#flush(true);
    const held = new Set([this.#cutResults.failure, this.#cutResults.last]);
    this.#cutResults = {};
    for (const text of held) if (text !== undefined) this.#send([{ stream: "out", text }]);
  }

  #flush(hasStack: boolean): void {
    for (let call = this.#waiting[0]; call; call = this.#waiting[0]) {
      const args = this.#isCut ? call.args.map(withoutStackTrace) : call.args;
      this.#pass(call.stream, withReadableTraces(args, () => format(args, hasStack)).split(/\r?\n/));
      this.#waiting.shift();
    }
  }

  /** Nothing is spent until the lines have gone, since sending may run out of stack too. */
  #pass(stream: Stream, texts: string[]): void {
    let { lines: linesLeft, bytes: bytesLeft } = this.#budget;
    let isCut = this.#isCut;
    let overflow = this.#overflow;
    const lines: OutputLine[] = [];
    for (const text of texts) {
      if (!isCut) {
        const bytes = byteLength(text);
        isCut = linesLeft < 1 || bytes > bytesLeft;
        if (!isCut) lines.push({ stream, text });
        else if (linesLeft >= 1 && bytesLeft > 0)
          lines.push({ stream, text: text.slice(0, Math.min(bytesLeft, 1000)) });
        if (isCut) lines.push({ stream: "note", text: CUT });
        // The reader starts at the end, and by now the overflow may be far above it.
        if (isCut && overflow !== undefined) lines.push({ stream: "note", text: `Printed above: ${overflow}` });
        linesLeft -= 1;
        bytesLeft -= bytes;
      }
      if (isCut) this.#holdIfResult(text);
      if (this.#readsResults && overflow === undefined && tellsOfOverflow(text)) {
        overflow = text.slice(0, 1000);
        if (isCut) lines.push({ stream, text: overflow });
      }
    }
    if (lines.length > 0) this.#send(lines);
    this.#budget.lines = linesLeft;
    this.#budget.bytes = bytesLeft;
    this.#isCut = isCut;
    this.#overflow = overflow;
  }

  #holdIfResult(text: string): void {
    const result = this.#readsResults ? readPrintedResult(text) : undefined;
    if (!result) return;
    this.#cutResults.last = text.length > 1000 ? `${result.run} run, ${result.failed} failed` : text;
    if (result.failed > 0) this.#cutResults.failure ??= this.#cutResults.last;
  }
}

/** As arguments, these take up 32 kB of the stack. */
const STACK_FILLER: unknown[] = Array(4096).fill(0);
const { apply } = Reflect;
const ignore = (): void => {};

/**
 * Throws unless there is stack enough to print. Catching the overflow is not enough: if the stack runs out while V8 compiles
 * a regular expression, the whole process dies.
 */
function demandStack(): void {
  apply(ignore, undefined, STACK_FILLER);
}

/** In the words of V8 and Safari, or of Firefox. */
function tellsOfOverflow(text: string): boolean {
  return text.includes("Maximum call stack size exceeded") || text.includes("too much recursion");
}

function isOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/.test(error.message);
}

function format(args: unknown[], hasStack: boolean): string {
  if (args.length === 1 && typeof args[0] === "string") return args[0];
  try {
    const text = formatValues(args.map(withHeadedStackTrace), { depth: 6 });
    // The formatter catches an overflow inside an object, and prints this in its place.
    if (!hasStack && text.includes("Inspection interrupted prematurely")) throw new RangeError("call stack");
    return text;
  } catch (error) {
    if (isOverflow(error) && !hasStack) throw error;
    return "[a value that cannot be shown]";
  }
}

const CONSOLE_ASSERT =
  "This console.assert failed, but it only prints, and cannot turn the bar red. Use an assertion that throws.";

/** Points the console at `output`. */
export function captureConsole(output: Output): void {
  const printer =
    (stream: Stream) =>
    (...args: unknown[]): void =>
      output.print(stream, args);
  const [out, err] = [printer("out"), printer("err")];
  const counts = new Map<string, number>();
  const clocks = new Map<string, number>();
  const timeLog = (label = "default"): void =>
    out(`${label}: ${(performance.now() - (clocks.get(label) ?? 0)).toFixed(1)}ms`);
  Object.assign(console, {
    log: out,
    info: out,
    debug: out,
    table: out,
    group: out,
    groupCollapsed: out,
    warn: err,
    error: err,
    trace: err,
    dir: (value: unknown) => out("%O", value),
    assert(holds: unknown, ...args: unknown[]) {
      if (holds) return;
      err("Assertion failed", ...args);
      listener?.warn("console-assert", CONSOLE_ASSERT, new Error());
    },
    count: (label = "default") => out(`${label}: ${counts.set(label, (counts.get(label) ?? 0) + 1).get(label)}`),
    countReset: (label = "default") => void counts.delete(label),
    time: (label = "default") => void clocks.set(label, performance.now()),
    timeLog,
    timeEnd: timeLog,
  });
}
