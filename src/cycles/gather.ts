// Gathers named legs into cycles. A later leg can change what an earlier one was: a test that passes at once may show
// that the change before it was code written ahead of its test.
import { changedPaths, pickFiles } from "../workspace/files.ts";
import { amountOf, type CodeNaming, nameCodeChange, newlyUnreached } from "./code-changes.ts";
import { compareCode } from "./code-outline.ts";
import { type Cycle, LONG_PAUSE_MS } from "./cycle.ts";
import { endOf, type Leg } from "./legs.ts";
import { failuresIn, nameLeg, subjectOf } from "./name-leg.ts";
import { crossed } from "./reading.ts";
import type { Reruns } from "./reruns.ts";
import { type RunSnapshot, type Snapshot, sameCode, sameTests, sameWork, sizeBetween } from "./snapshot.ts";
import { asksMore } from "./test-outline.ts";

/** One leg or several, with a name. */
interface Piece {
  base: Snapshot;
  start: RunSnapshot;
  end: RunSnapshot;
  naming: CodeNaming;
  /** Set once a later test has been traced to its code. */
  isTestedLater?: boolean;
}

/** A test that passes at once is tried on the code of this many earlier changes. */
const CHANGES_TRIED = 8;

const isCodeOnly = ({ base, end, naming }: Piece): boolean =>
  /refactoring|code with no test/.test(naming.kind) && sameTests(base, end);

const follows = (earlier: Piece, later: Piece): boolean => sameWork(earlier.end, later.base);

const joined = ({ base, start }: Piece, { end }: Piece, naming: CodeNaming): Piece => ({ base, start, end, naming });

export class Gatherer {
  readonly #reruns: Reruns;
  readonly #pieces: Piece[] = [];

  constructor(reruns: Reruns) {
    this.#reruns = reruns;
  }

  async add(leg: Leg): Promise<void> {
    const naming = await nameLeg(this.#reruns, leg);
    if (!naming) return;
    const start = leg.runs.find((run) => !sameWork(leg.base, run) || run.result.light !== "green") ?? endOf(leg);
    // What was undone shows at its last run that differs.
    const end = leg.runs.findLast((run) => naming.kind !== "unfinished" || !sameWork(leg.base, run)) ?? endOf(leg);
    const piece = { base: leg.base, start, end, naming };
    if (naming.kind === "never failed") return this.#addLateTest(piece, leg);
    const last = this.#pieces.at(-1);
    const both = last && follows(last, piece) ? await this.#nameTogether(last, piece, leg) : undefined;
    if (last && both) this.#pieces.splice(-1, 1, both);
    else this.#pieces.push(piece);
  }

  /** Refactorings in a row are one cycle, which is as doubtful as the most doubtful of them. */
  get cycles(): Cycle[] {
    const pieces: Piece[] = [];
    for (const piece of this.#pieces) {
      const last = pieces.at(-1);
      const areRefactorings = last?.naming.kind === "refactoring" && piece.naming.kind === "refactoring";
      if (areRefactorings && follows(last, piece) && piece.start.at - last.end.at < LONG_PAUSE_MS) {
        const saysMore = piece.naming.isDoubtful || sameCode(last.base, last.end);
        pieces.splice(-1, 1, joined(last, piece, saysMore ? piece.naming : last.naming));
      } else pieces.push(piece);
    }
    return pieces.map(cycleOf);
  }

  /** The two as one piece, if they are one piece of work. */
  async #nameTogether(last: Piece, piece: Piece, leg: Leg): Promise<Piece | undefined> {
    const { kind } = piece.naming;
    if (last.naming.kind === "never failed" && kind === "unfinished") return provenBy(leg, last);
    if (last.naming.kind !== "code with no test" || !isCodeOnly(last)) return undefined;
    const { addedLogic } = compareCode(last.base.code.outlines, last.end.code.outlines);
    if (kind === "test first") {
      const isStub = last.naming.isUnreached && addedLogic.every((each) => /^(throw|Error|-)$/.test(each));
      const isUsed = isStub && !(await newlyUnreached(this.#reruns, last.base, piece.end));
      return isUsed ? joined(last, piece, piece.naming) : undefined;
    }
    if (!isCodeOnly(piece)) return undefined;
    const whole = await nameCodeChange(this.#reruns, last.base, piece.end);
    if (kind === "code with no test") return joined(last, piece, whole.kind === kind ? whole : piece.naming);
    // A helper is often written first, and put to use in the next edit.
    const isPutToUse = whole.kind === "refactoring" && (last.naming.isUnreached || !whole.isDoubtful);
    return isPutToUse ? joined(last, piece, whole) : undefined;
  }

  async #addLateTest(piece: Piece, leg: Leg): Promise<void> {
    const cause = asksMore(piece.base.tests, piece.end.tests) ? await this.#changeTestedBy(piece) : undefined;
    if (!cause) {
      this.#pieces.push(piece);
      return;
    }
    const evidence = `${subjectOf(leg)} passed at once. It fails on the code before run ${cause.start.number}, so that is where its code was written.`;
    const naming: CodeNaming = { ...piece.naming, kind: "test after", evidence };
    const since = this.#pieces.slice(this.#pieces.indexOf(cause));
    const ahead = await newlyUnreached(this.#reruns, cause.base, piece.end);
    const isInOneGo = since.every((each, at) => isCodeOnly(each) && follows(each, since[at + 1] ?? piece));
    if (isInOneGo && !ahead?.isMuch && !cause.naming.isFarAhead) {
      this.#pieces.splice(-since.length, since.length, joined(cause, piece, naming));
      return;
    }
    if (cause.naming.kind === "refactoring") {
      const shown = `The test of run ${piece.end.number} fails before this change and passes after it, so it did more than tidy.`;
      cause.naming = { kind: "code with no test", evidence: shown };
    }
    cause.isTestedLater = true;
    this.#pieces.push({ ...piece, naming });
  }

  /** The earlier change whose code this test is the first to check. */
  async #changeTestedBy({ base, end }: Piece): Promise<Piece | undefined> {
    const reruns = this.#reruns;
    const changes = this.#pieces.filter((each) => each.naming.kind !== "unfinished" && !sameCode(each.base, each.end));
    if (changes.length === 0) return undefined;
    const [before, after] = [await reruns.unreached(base.files), await reruns.unreached(end.files)];
    const reachesMore = before && after && (amountOf(after) < amountOf(before) || after.length < before.length);
    const passing = async ({ tests }: Snapshot, { code }: Snapshot): Promise<string[]> =>
      (await reruns.run(crossed(tests.files, code.files))).passed;

    for (const change of changes.slice(-CHANGES_TRIED).reverse()) {
      // Code that came with a test is there for that test. A second example of the same rule is not a late test.
      const isUntested = isCodeOnly(change) && !change.isTestedLater && !change.naming.endsFake;
      if (!isUntested && !reachesMore) continue;
      const [early, late] = [await passing(end, change.base), await passing(end, change.end)];
      const mended = late.filter((name) => !early.includes(name));
      if (mended.length === 0) continue;
      const [old, oldEarly] = [await passing(base, base), await passing(base, change.base)];
      if (mended.some((name) => !old.includes(name) || oldEarly.includes(name))) return change;
    }
    return undefined;
  }
}

/** A test that passed at once has failed after all, if the learner then broke the code to see that it can. */
function provenBy(leg: Leg, test: Piece): Piece | undefined {
  const known = "result" in test.base ? (test.base as RunSnapshot).result.passed : [];
  const added = test.end.result.passed.filter((name) => !known.includes(name));
  const failsIt = ({ result }: RunSnapshot): boolean =>
    result.failed.some((name) => added.length === 0 || added.includes(name));
  const proof = failuresIn(leg).find((run) => sameTests(run, test.end) && failsIt(run));
  if (!proof || leg.ending !== "green") return undefined;
  const evidence = `The test came after its code. Breaking the code, at run ${proof.number}, showed that it can fail.`;
  return { ...test, end: endOf(leg), naming: { kind: "test after", evidence } };
}

function cycleOf({ base, start, end, naming: { kind, evidence, isDoubtful, wasFitted } }: Piece): Cycle {
  const paths = changedPaths(base.files, end.files);
  return {
    kind,
    evidence,
    isDoubtful: isDoubtful ?? false,
    wasFitted: wasFitted ?? false,
    first: start.index,
    last: end.index,
    size: sizeBetween(base, end),
    before: pickFiles(base.files, (path) => paths.includes(path)),
    after: pickFiles(end.files, (path) => paths.includes(path)),
  };
}
