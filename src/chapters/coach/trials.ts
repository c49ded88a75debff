// A trial is a run that the coach makes for itself, and that the learner never sees. Most are crossed: they put one
// side's tests together with the other side's code. Trials are cached by their files, so a rule may ask for one freely.

import { holdsTests, programsAmong } from "../../languages/languages.ts";
import { type RunReport, ranOutOfTime, wasCutShort } from "../../reports/run-report.ts";
import { snapshotFileOf } from "../../spec/snapshots/snap-file.ts";
import { changedPaths, type Files, pickFiles } from "../../workspace/files.ts";
import type { Chapter } from "../chapter.ts";
import type { Example } from "../checks.ts";
import { failedIn, withExamples } from "./examples.ts";
import { readObservations, specifierFrom, type Trial, withObserver } from "./observe.ts";
import type { RecentCache } from "./recent-cache.ts";
import type { Sides } from "./syntax/facts.ts";
import { treesOf } from "./syntax/tree.ts";

/** Runs files without showing the run, or adding it to the timeline. */
export type RunFiles = (files: Files, program: string | undefined, hasSmallStack?: boolean) => Promise<RunReport>;

/**
 * Which side of a crossed trial supplies the sample classes, such as `WasRun`, that a framework's tests run. A sample
 * serves the tests in one step and is the code under test in another, so it may go with either.
 */
export type SamplePlacement = "with the code" | "with the tests";

/** A trial was stopped, or the engine failed, or there were too many. Nothing can be said of the learner's work. */
export class TrialAbandoned extends Error {}

/** What the promise gives, or `undefined` if one of its trials was abandoned. */
export function unlessAbandoned<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error: unknown) => {
    if (error instanceof TrialAbandoned) return undefined;
    throw error;
  });
}

const NAMES_FILE = "greenbar-names.ts";
/** The most runs that one review may make. No answer in the course needs half as many. */
const MOST_RUNS = 150;

/** Runs one side's tests on the other side's code. */
export class Trials {
  readonly #chapter: Chapter;
  readonly #run: RunFiles;
  readonly #chapterPaths: Set<string>;
  readonly #reports: RecentCache<Trial>;
  #runs = 0;

  /** `reports` outlives this object, so that the chapter's own trials run once. */
  constructor(chapter: Chapter, run: RunFiles, reports: RecentCache<Trial>) {
    this.#chapter = chapter;
    this.#run = run;
    this.#reports = reports;
    this.#chapterPaths = new Set(
      chapter.steps.flatMap(({ start, solution }) => Object.keys({ ...start, ...solution })),
    );
  }

  /** The ways to place the sample files. A chapter with none has one way. */
  get samplePlacements(): SamplePlacement[] {
    return this.#chapter.tests.length > 0 ? ["with the code", "with the tests"] : ["with the code"];
  }

  /** The file that runs as a program, as the engine would choose it. */
  programOf(files: Files): string | undefined {
    const paths = Object.keys(files);
    return (
      this.#chapter.program ?? (paths.some((path) => holdsTests(path, files)) ? undefined : programsAmong(paths)[0])
    );
  }

  sidesOf(files: Files): Sides {
    const trees = treesOf(files);
    return {
      tests: trees.filter(({ path }) => this.#isTest(path, files)),
      code: trees.filter(({ path }) => !this.#isTest(path, files)),
    };
  }

  /** Whether the two differ in anything but their tests. */
  differInCode(a: Files, b: Files): boolean {
    return changedPaths(a, b).some((path) => !this.#isTest(path, { ...a, ...b }));
  }

  differInSamples(a: Files, b: Files): boolean {
    return this.#chapter.tests.some((path) => !this.#isTest(path, a) && a[path] !== b[path]);
  }

  /** A program in which every assertion is given an extra first argument, and so should fail. */
  withWrongAssertions(files: Files): Files | undefined {
    const program = this.programOf(files);
    if (program === undefined) return undefined;
    return { ...files, [program]: files[program]?.replace(/\bassert\w*\(/g, "$&undefined, ") ?? "" };
  }

  /** A workspace's own tests on its own code. */
  alone(files: Files): Promise<Trial> {
    return this.#trial(files, this.programOf(files));
  }

  /** The tests of one workspace on the code of another. */
  cross(tests: Files, code: Files, samples: SamplePlacement = "with the code"): Promise<Trial> {
    return this.#trial(this.#mix(tests, code, samples), this.programOf(tests));
  }

  /** The same, for a test that may use a class before it has an import: every export of the code is in scope. */
  crossLoosely(tests: Files, code: Files, samples: SamplePlacement): Promise<Trial> {
    const files = { ...this.#mix(tests, code, samples) };
    const modules = Object.keys(files).filter(
      (path) => this.#chapterPaths.has(path) && /\.[jt]s$/.test(path) && !this.#isTest(path, files),
    );
    const lines = modules.map(
      (path, n) => `import * as m${n} from ${JSON.stringify(`./${path}`)}; Object.assign(globalThis, m${n});`,
    );
    for (const path of Object.keys(files).filter((each) => this.#isTest(each, tests))) {
      files[path] += `\nimport ${specifierFrom(path, NAMES_FILE)};`;
    }
    return this.#trial({ ...files, [NAMES_FILE]: lines.join("\n") }, this.programOf(tests));
  }

  /** Those of the examples that the workspace's code gets wrong. */
  async failedExamples(examples: readonly Example[], files: Files): Promise<Example[]> {
    if (examples.length === 0) return [];
    return failedIn(await this.tryExamples(examples, files), examples);
  }

  tryExamples(examples: readonly Example[], files: Files): Promise<Trial> {
    const code = pickFiles(files, (path) => !this.#isTest(path, files));
    return this.#trial(withExamples(code, examples), undefined);
  }

  #mix(tests: Files, code: Files, samples: SamplePlacement): Files {
    const isSample = (path: string): boolean => samples === "with the tests" && this.#chapter.tests.includes(path);
    const snapshots = Object.keys(tests).map(snapshotFileOf);
    return {
      // A file that the chapter knows nothing of may be a helper of the learner's tests.
      ...pickFiles(tests, (path) => !this.#chapterPaths.has(path)),
      // Snapshots are a part of their tests, so the other side cannot supply one of its own.
      ...pickFiles(
        code,
        (path) => !this.#isTest(path, code) && (!snapshots.includes(path) || this.#chapterPaths.has(path)),
      ),
      ...pickFiles(tests, (path) => this.#isTest(path, tests) || isSample(path) || snapshots.includes(path)),
    };
  }

  #isTest(path: string, files: Files): boolean {
    const program = this.programOf(files);
    return program === undefined ? holdsTests(path, files) : path === program;
  }

  async #trial(files: Files, program: string | undefined): Promise<Trial> {
    const key = JSON.stringify([program, Object.entries(files).sort()]);
    const known = this.#reports.get(key);
    if (known) return known;
    if (++this.#runs > MOST_RUNS) throw new TrialAbandoned();
    const report = await this.#run(program === undefined ? files : withObserver(files, program), program);
    if (wasCutShort(report)) throw new TrialAbandoned();
    const trial = program === undefined ? report : readObservations(report);
    // A timeout is not cached, since the machine may only have been busy.
    return ranOutOfTime(report) ? trial : this.#reports.set(key, trial);
  }
}
