// Marks hand-ins against the teacher's copy of an exercise or a chapter. It believes nothing that a hand-in says of
// itself: every figure comes from running the code again. The page and the command both call this.
import { type Chapter, hasEdit, type Step } from "../chapters/chapter.ts";
import { causeOf } from "../chapters/coach/causes.ts";
import type { RunFiles } from "../chapters/coach/trials.ts";
import { hasReference, referenceCode } from "../chapters/kata/audit.ts";
import { caughtIn } from "../chapters/kata/reference.ts";
import type { Material } from "../chapters/material.ts";
import { type CycleReview, countKinds } from "../cycles/cycle.ts";
import type { ReviewEngine } from "../cycles/reruns.ts";
import { reviewCycles } from "../cycles/review-cycles.ts";
import { wasCutShort } from "../reports/run-report.ts";
import { withFullStop } from "../reports/wording.ts";
import { momentsOf } from "../sharing/hand-in.ts";
import type { HandInFile } from "../sharing/hand-in-files.ts";
import type { HandIn } from "../sharing/parcel.ts";
import { type Files, pickFiles } from "../workspace/files.ts";
import { type Marks, unmarked } from "./marks.ts";
import { kinshipOf } from "./same-exercise.ts";
import { type Attempt, asksSomething, StepMarker, type StepVerdict } from "./step-marks.ts";
import { placeAddedTests, TeachersTests } from "./teachers-tests.ts";

/** A timeline full of endless loops must not hold up the rest of the class for longer than this. */
const REVIEW_LIMIT_MS = 120_000;

/** What a class is marked against. */
export interface MarkScheme {
  material: Material;
  /** With its checks. */
  chapter: Chapter;
  /** Gives the chapter that goes on from this one. */
  sequel(): Promise<Chapter | undefined>;
  /** Tests that the learners never had, by file name. */
  addedTests: Files;
}

export interface MarkingOptions {
  /** It may reuse a runner, but never for two hand-ins. */
  engine: ReviewEngine;
  timeLimitMs: number;
  signal?: AbortSignal;
}

/** Marking was stopped, or Greenbar itself failed. No hand-in is to blame, so there are no marks. */
export class MarkingCutShort extends Error {}

export class Marker {
  readonly #scheme: MarkScheme;
  readonly #options: MarkingOptions;
  /** The step whose acceptance tests and faulty versions count, if the chapter ends in a kata. */
  readonly #kata: Step | undefined;
  readonly #tests: TeachersTests;
  #listed: Promise<void> | undefined;

  /** It throws if an added file holds no tests. */
  constructor(scheme: MarkScheme, options: MarkingOptions) {
    const { steps } = scheme.chapter;
    this.#scheme = scheme;
    this.#options = options;
    const last = steps.findLast(asksSomething) ?? (steps.at(-1) as Step);
    this.#kata = last.phase === "kata" ? last : undefined;
    const hidden = last.acceptance ?? {};
    this.#tests = new TeachersTests(
      hidden,
      placeAddedTests(scheme.addedTests, { ...hidden, ...last.solution }),
      last.start,
    );
  }

  /** It rejects only with MarkingCutShort. */
  async mark(read: HandInFile): Promise<Marks> {
    const last = this.#kata ?? (this.#scheme.chapter.steps.at(-1) as Step);
    this.#listed ??= this.#tests.list(
      hasReference(last) ? referenceCode(last) : last.solution,
      runnerOn(this.#ownEngine()),
    );
    await this.#listed;
    const { total } = this.#tests;
    if (read.is !== "hand-in") return unmarked(read.file, read.is, read.reason, total);
    const name = read.handIn.name.trim();
    const kinship = kinshipOf(read.handIn.material, this.#scheme.material);
    if (kinship.is === "other") return unmarked(read.file, "stray", kinship.note, total, name);
    try {
      const marks = await this.#marksFor(read.handIn);
      return { name, file: read.file, ...marks, notes: [...marks.notes, ...("note" in kinship ? [kinship.note] : [])] };
    } catch (error) {
      if (error instanceof MarkingCutShort) throw error;
      return unmarked(read.file, "damaged", `It could not be marked. ${(error as Error).message}`, total, name);
    }
  }

  async #marksFor(handIn: HandIn): Promise<Omit<Marks, "name" | "file">> {
    const { chapter, sequel } = this.#scheme;
    const kata = this.#kata;
    const engine = this.#ownEngine();
    const run = runnerOn(engine);
    const attempts = this.#attemptsIn(handIn);
    const code = attempts.at(-1)?.files() ?? {};
    const { tests, trouble } = await this.#tests.tryOn(code, run);
    const passed = tests.filter((test) => test.passed).length;
    const isAccepted = passed === tests.length && trouble === undefined;

    const marker = new StepMarker(chapter, sequel, run);
    const asked = chapter.steps.filter(asksSomething);
    const met = await marker.stepsMet(
      asked.filter((step) => step !== kata),
      attempts,
    );
    const verdict = kata && (await marker.verdictOn(kata, code, kata.start, isAccepted ? "green" : "red"));
    if (kata && verdict?.isMet) met.add(kata);
    const report = verdict?.report ?? (await run(code, chapter.program, chapter.hasSmallStack));

    const review = await this.#review(handIn, engine);
    const applied = review && this.#appliedSteps(review);
    const unmet = asked.filter((step) => !met.has(step));
    const isDone = isAccepted && unmet.length === 0;
    const failed = tests.find((test) => !test.passed);
    const notes = [
      trouble ?? (failed && `${failed.name}: ${failed.message}`),
      verdict && isAccepted && !verdict.isMet && whyNotDone(verdict),
      unmet[0] && unmet[0] !== kata && `The first step that is not met is "${unmet[0].title}".`,
      !review && "Its timeline took too long to run again, so its cycles are not counted.",
    ];
    return {
      status: isDone ? "done" : "not done",
      acceptance: { passed, total: tests.length, tests },
      ownTests: { light: report.light, summary: report.summary },
      faultyVersions: verdict?.audit ? { caught: caughtIn(verdict.audit), total: verdict.audit.catches.length } : null,
      cycles: review ? cyclesIn(review) : null,
      solutionsApplied: review?.appliedStepIds.length ?? null,
      steps:
        asked.length > 1
          ? { solved: asked.filter((step) => met.has(step) && !applied?.has(step)).length, total: asked.length }
          : null,
      handedInAt: new Date(handIn.at).toISOString(),
      notes: notes.filter((note) => typeof note === "string").map(withFullStop),
    };
  }

  /** Each run and then the code as it was handed in, with the read-only files as the teacher has them. */
  #attemptsIn(handIn: HandIn): Attempt[] {
    const { steps, readOnly } = this.#scheme.chapter;
    const fixed = pickFiles(steps[0]?.start ?? {}, (path) => readOnly.includes(path));
    return momentsOf(handIn).map(({ stepId, files }) => ({
      step: steps.find(({ id }) => id === stepId),
      files() {
        try {
          return { ...files(), ...fixed };
        } catch {
          return undefined;
        }
      },
    }));
  }

  async #review(handIn: HandIn, engine: ReviewEngine): Promise<CycleReview | undefined> {
    const { signal, timeLimitMs } = this.#options;
    const limit = AbortSignal.any([AbortSignal.timeout(REVIEW_LIMIT_MS), ...(signal ? [signal] : [])]);
    const review = await reviewCycles(momentsOf(handIn), engine, {
      chapter: this.#scheme.chapter,
      timeLimitMs,
      signal: limit,
    });
    if (signal?.aborted || review.cutShort?.is === "failed")
      throw new MarkingCutShort(review.cutShort?.is === "failed" ? review.cutShort.message : "");
    return review.cutShort ? undefined : review;
  }

  /** A step that only runs the code owes its result to the edit before it. */
  #appliedSteps({ appliedStepIds }: CycleReview): Set<Step> {
    const ids = new Set<string | undefined>(appliedStepIds);
    const { steps } = this.#scheme.chapter;
    for (const step of steps) if (asksSomething(step) && !hasEdit(step) && ids.has(step.parentId)) ids.add(step.id);
    return new Set(steps.filter(({ id }) => ids.has(id)));
  }

  /** The engine, with a runner that nothing before has used. */
  #ownEngine(): ReviewEngine {
    const { engine, signal, timeLimitMs } = this.#options;
    const owner = crypto.getRandomValues(new Uint32Array(2)).join("-");
    return {
      instrument: engine.instrument,
      runFiles: (files, options) => engine.runFiles(files, { signal, timeLimitMs, ...options, owner }),
    };
  }
}

function runnerOn(engine: ReviewEngine): RunFiles {
  return async (files, program, hasSmallStack) => {
    const report = await engine.runFiles(files, { program, hasSmallStack });
    if (wasCutShort(report)) throw new MarkingCutShort(report.problems.find(({ kind }) => kind === "tool")?.message);
    return report;
  };
}

/** Refactorings, and cycles that were given up, are neither for nor against working test-first. */
function cyclesIn({ cycles }: CycleReview): Marks["cycles"] {
  const counts = countKinds(cycles);
  return { testFirst: counts["test first"], total: cycles.length - counts.refactoring - counts.unfinished };
}

/** For a kata whose acceptance tests pass. */
function whyNotDone({ report, audit, differences }: StepVerdict): string {
  const wrong = audit?.tests.find(({ is }) => is === "wrong");
  if (wrong) return `Their test ${wrong.name} disagrees with the brief.`;
  if (audit?.catches.includes(null)) return audit.trouble ?? "Their tests let a faulty version through.";
  return report.light === "green"
    ? (differences[0] ?? "None of their tests checks the code.")
    : `Their own run is not green. ${causeOf(report)}`;
}
