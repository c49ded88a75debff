// Cuts a timeline into legs. A leg is the runs from one green to the next, where a green that the learner only typed
// through does not count. Code that arrives whole, with Reset or another step, ends a leg and is where the next starts.
import { type Chapter, hasEdit } from "../chapters/chapter.ts";
import { sameFiles } from "../workspace/files.ts";
import { fingerprint } from "../workspace/fingerprint.ts";
import type { Reader } from "./reading.ts";
import { isTypedOver, linesBetween, type RunSnapshot, type Snapshot, sameCode, sameWork } from "./snapshot.ts";
import { type Match, matchSolution, stepsBack } from "./solutions.ts";
import { asksMore } from "./test-outline.ts";

export interface Leg {
  /** The code before its first run. */
  base: Snapshot;
  /** There is at least one. */
  runs: RunSnapshot[];
  /** It is `left` for other code, or still `open` at the end of the timeline. */
  ending: "green" | "left" | "open";
  matches: Match[];
}

export const endOf = ({ runs }: Pick<Leg, "runs">): RunSnapshot => runs.at(-1) as RunSnapshot;

/** Going on by Next may pass this many edits with no run. More is a jump. */
const MOST_EDITS_PASSED = 2;

export class LegCutter {
  readonly #chapter: Chapter | undefined;
  readonly #reader: Reader;
  readonly #isPartial: boolean;
  #open: Omit<Leg, "ending"> | undefined;
  #previous: RunSnapshot | undefined;
  readonly #lastAtStep = new Map<string | undefined, RunSnapshot>();
  /** The fingerprint of each green that ended a leg, with that of the run before it. */
  readonly #greens = new Map<string, string>();

  /** `isPartial` says that there were runs before the first one given. */
  constructor(chapter: Chapter | undefined, reader: Reader, isPartial: boolean) {
    this.#chapter = chapter;
    this.#reader = reader;
    this.#isPartial = isPartial;
  }

  /** Takes each run in order, and gives the legs that it ends. */
  take(run: RunSnapshot, next: RunSnapshot | undefined): Leg[] {
    const ended: Leg[] = [];
    const arrived = this.#arrivedWith(run);
    if (arrived) ended.push(...this.#close("left", arrived));
    const open = this.#open as Omit<Leg, "ending">;
    const from = arrived ?? (this.#previous as RunSnapshot);
    const match = this.#chapter && matchSolution(this.#chapter, this.#reader, from, run);
    if (match) open.matches.push(match);
    run.isMidTyping = next !== undefined && isTypedOver(from, run, next);
    open.runs.push(run);
    if (run.result.light === "green" && !run.isMidTyping && !isTestHalfWritten(open.base, run, next)) {
      if (!sameFiles(from.files, run.files) || arrived)
        this.#greens.set(fingerprint(run.files), fingerprint(from.files));
      ended.push(...this.#close("green", run));
    }
    this.#previous = run;
    this.#lastAtStep.set(run.step?.id, run);
    if (!next) ended.push(...this.#close("open", run));
    return ended;
  }

  #close(ending: Leg["ending"], base: Snapshot): Leg[] {
    const closed = this.#open?.runs.length ? [{ ...this.#open, ending }] : [];
    this.#open = { base, runs: [], matches: [] };
    return closed;
  }

  /** The code that this run starts afresh from, if it does not go on from the run before. */
  #arrivedWith(run: RunSnapshot): Snapshot | undefined {
    const [previous, { step }] = [this.#previous, run];
    if (!previous) return step && !this.#isPartial ? this.#startOf(run) : run;
    if (sameFiles(previous.files, run.files) || previous.isMidTyping) return undefined;
    if (step !== previous.step && !this.#isNextStep(previous, run)) {
      const sources = [previous, this.#lastAtStep.get(step?.id) ?? previous, this.#startOf(run)];
      const distances = sources.map(({ files }) => linesBetween(files, run.files));
      const nearest = sources[distances.indexOf(Math.min(...distances))];
      if (nearest !== previous) return nearest;
    }
    if (sameWork(run, this.#open?.base ?? run) && run.result.light === "green") return undefined;
    const isReset = step !== undefined && step === previous.step && sameFiles(step.start, run.files);
    const isOtherProject = Object.keys(run.files).every((path) => !Object.hasOwn(previous.files, path));
    // To come to the same green from the same run is to do the work again, and not to restore it.
    const cameFrom = this.#greens.get(fingerprint(run.files));
    const isRestored = cameFrom !== undefined && cameFrom !== fingerprint(previous.files);
    return isReset || isRestored || (isOtherProject && !sameOutline(previous, run)) ? run : undefined;
  }

  #isNextStep(previous: RunSnapshot, { step }: RunSnapshot): boolean {
    const passed = this.#chapter && step && previous.step && stepsBack(this.#chapter, step, previous.step);
    return passed !== undefined && passed.slice(1, -1).filter(hasEdit).length <= MOST_EDITS_PASSED;
  }

  #startOf(run: RunSnapshot): Snapshot {
    return run.step ? { files: run.step.start, ...this.#reader.read(run.step.start) } : run;
  }
}

const sameOutline = (a: Snapshot, b: Snapshot): boolean =>
  a.tests.skeleton === b.tests.skeleton && a.code.skeleton === b.code.skeleton;

/** A test passes before its assertion is written. That green ends nothing if the next edit goes on with the tests. */
function isTestHalfWritten(base: Snapshot, run: RunSnapshot, next: RunSnapshot | undefined): boolean {
  if (!next || !sameCode(run, next) || run.tests.assertions > base.tests.assertions) return false;
  const hasMoreValues = run.tests.values.length > base.tests.values.length && asksMore(base.tests, run.tests);
  return run.tests.emptyTests > base.tests.emptyTests || hasMoreValues;
}
