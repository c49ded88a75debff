// The audit of a learner's tests: are they right, and are they enough? It runs them on the reference, sets aside those
// that are not about the brief, and runs the rest on each faulty version. The learner's own code need not exist.
// docs/practice.md gives the rules.

import { holdsTests } from "../../languages/languages.ts";
import { type Files, pickFiles } from "../../workspace/files.ts";
import { applySplices } from "../../workspace/splices.ts";
import type { Step } from "../chapter.ts";
import { causeOf } from "../coach/causes.ts";
import { type RunFiles, unlessAbandoned } from "../coach/trials.ts";
import { shortNameOf } from "./acceptance.ts";
import { AuditRuns, passesIn, type Result, type Results } from "./audit-runs.ts";
import { failingOnWords } from "./error-words.ts";
import { importsOf } from "./exports.ts";
import { Layout } from "./layout.ts";
import type { Audit, AuditedTest, Reference } from "./reference.ts";
import { callsCode, doubtOf, ownNameIn, REASONS, reachesOpen } from "./set-aside.ts";

/** What an audit needs of a step. */
export type Kata = Pick<Step, "start" | "solution" | "acceptance"> & { reference: Reference };

/** How many of an audit's stages are done. There is one for each version of the code. */
export interface AuditProgress {
  done: number;
  total: number;
}

/** A faulty version's loops may turn this often for each millisecond that the slowest test takes on the reference. */
const TURNS_PER_MS = 2_000_000;

export const hasReference = <T extends Step>(step: T): step is T & Kata => step.reference !== undefined;

export const withoutTests = (files: Files): Files => pickFiles(files, (path) => !holdsTests(path, files));

/** The right code, with no tests. */
export function referenceCode({ solution, reference }: Kata): Files {
  return withoutTests(applySplices(solution, reference.splices));
}

/**
 * The files of the reference that take the place of the learner's: those that the kata is about, and all that they
 * import. Any other that the learner was given stays theirs, such as a helper for the tests.
 */
function codeUnderTest(kata: Kata, own: Files): Files {
  const code = referenceCode(kata);
  const { faulty, open } = kata.reference;
  const varied = [...faulty, ...open].flatMap(({ splices }) => splices.map(([path]) => path));
  const paths = new Set(Object.keys(code).filter((path) => varied.includes(path) || code[path] !== kata.start[path]));
  if (paths.size === 0) return code;
  // A set visits what is added to it on the way.
  for (const path of paths) for (const { target } of importsOf(path, code, code)) paths.add(target);
  return pickFiles(code, (path) => paths.has(path) || !Object.hasOwn(own, path));
}

/**
 * Audits the tests among a learner's files. There is no audit if a run was stopped. `run` should not be shown to the
 * learner, and may reuse its runner.
 */
export function auditTests(
  kata: Kata,
  files: Files,
  run: RunFiles,
  onProgress: (progress: AuditProgress) => void = () => {},
): Promise<Audit | undefined> {
  return unlessAbandoned(new Auditor(kata, files, run, onProgress).audit());
}

class Auditor {
  readonly #kata: Kata;
  readonly #own: Files;
  readonly #reference: Files;
  readonly #runs: AuditRuns;
  readonly #onProgress: (progress: AuditProgress) => void;
  /** Why each test that is set aside is so. The first reason stands. */
  readonly #reasons = new Map<string, string>();
  #done = 0;

  constructor(kata: Kata, own: Files, run: RunFiles, onProgress: (progress: AuditProgress) => void) {
    this.#kata = kata;
    this.#own = own;
    this.#reference = codeUnderTest(kata, own);
    this.#runs = new AuditRuns(new Layout(own, this.#reference, kata.start), run);
    this.#onProgress = onProgress;
  }

  async audit(): Promise<Audit> {
    const none = this.#kata.reference.faulty.map(() => null);
    if (!Object.keys(this.#own).some((path) => holdsTests(path, this.#own))) return { tests: [], catches: none };
    this.#showProgress();
    const plain = await this.#runs.on(this.#reference);
    const endless = [...plain.byTest.values()].find(({ fault }) => fault?.isTimeout);
    // Every other run would take as long.
    if (endless || plain.byTest.size === 0 || plain.report.problems.some(({ isTimeout }) => isTimeout)) {
      const trouble = endless ? `${shortNameOf(endless.test)} never ends, even on right code.` : causeOf(plain.report);
      return { tests: [], catches: none, trouble };
    }

    const noted = await this.#runs.on(this.#reference, { notesCalls: true });
    this.#setAside(plain, (id) => doubtOf(id, plain, noted));
    this.#advance();
    for (const { says, splices } of this.#kata.reference.open) {
      const open = await this.#runs.on(applySplices(this.#reference, splices));
      this.#setAside(plain, (id) => (reachesOpen(id, plain, open) ? REASONS.open(says) : undefined));
      this.#advance();
    }
    await this.#excuseFailures(plain, noted);

    const failures = await this.#tryFaultyVersions(plain);
    const catchesAny = (id: string): boolean => failures.some((ids) => ids.includes(id));
    if (failures.some((ids) => ids.length > 0)) {
      const again = await this.#runs.on(this.#reference);
      this.#setAside(plain, (id) => doubtOf(id, plain, again));
    }
    this.#setAside(plain, (id) => (catchesAny(id) || callsCode(id, noted, this.#own) ? undefined : REASONS.idle));

    const catchers = failures.map((ids) => plain.byTest.get(ids.find((id) => !this.#reasons.has(id)) ?? ""));
    return {
      tests: [...plain.byTest].map(([id, result]) => this.#verdictOn(id, result)),
      catches: catchers.map((result) => (result ? shortNameOf(result.test) : null)),
      trouble: this.#unloadedIn(plain),
    };
  }

  /** Sets aside the tests that fail on the reference and yet do not disagree with the brief. */
  async #excuseFailures(plain: Results, noted: Results): Promise<void> {
    const [own, runs] = [this.#own, this.#runs];
    this.#setAside(plain, (id, result) => {
      if (!result.fault) return undefined;
      const name = ownNameIn(result, own, runs.layout);
      if (name) return REASONS.own(name);
      return callsCode(id, noted, own) ? undefined : REASONS.idle;
    });
    const failing = (): string[] => this.#counted(plain).filter((id) => !passesIn(plain, id));
    const onWords = await failingOnWords(failing(), plain, { reference: this.#reference, own, runs });
    this.#setAside(plain, (id) => (onWords.includes(id) ? REASONS.words : undefined));

    const { acceptance, reference } = this.#kata;
    if (failing().length === 0 || !acceptance || !reference.trustsAcceptance) return;
    if ((await runs.of({ ...withoutTests(own), ...acceptance })).report.light !== "green") return;
    const onOwnCode = await runs.of(own);
    this.#setAside(plain, (id, { fault }) => (fault && passesIn(onOwnCode, id) ? REASONS.accepted : undefined));
  }

  /** For each faulty version, the right tests that ran on it and failed. One that could not be loaded is not among them. */
  async #tryFaultyVersions(plain: Results): Promise<string[][]> {
    const right = this.#counted(plain).filter((id) => passesIn(plain, id));
    const slowest = Math.max(0, ...plain.report.tests.map(({ durationMs }) => durationMs));
    const mostTurns = Math.round(TURNS_PER_MS * (1 + slowest));
    const failures: string[][] = [];
    for (const { splices } of this.#kata.reference.faulty) {
      const version = applySplices(this.#reference, splices);
      const results = right.length > 0 ? await this.#runs.on(version, { mostTurns }) : undefined;
      failures.push(right.filter((id) => results?.byTest.get(id)?.fault));
      this.#advance();
    }
    return failures;
  }

  /** Why a file of tests gave none. A mistake that stops no test is no concern of the audit. */
  #unloadedIn({ report }: Results): string | undefined {
    const ran = new Set(report.tests.map(({ groups }) => groups[0]));
    const isLost = Object.keys(this.#own).some((path) => holdsTests(path, this.#own) && !ran.has(path));
    return isLost && report.problems.length > 0 ? causeOf(report) : undefined;
  }

  #counted({ byTest }: Results): string[] {
    return [...byTest.keys()].filter((id) => !this.#reasons.has(id));
  }

  #setAside(plain: Results, reasonFor: (id: string, result: Result) => string | undefined): void {
    for (const id of this.#counted(plain)) {
      const reason = reasonFor(id, plain.byTest.get(id) as Result);
      if (reason) this.#reasons.set(id, reason);
    }
  }

  #verdictOn(id: string, result: Result): AuditedTest {
    const [name, location, reason] = [
      shortNameOf(result.test),
      this.#ownPlace(result.test.location),
      this.#reasons.get(id),
    ];
    if (reason) return { is: "set aside", name, location, reason };
    if (!result.fault) return { is: "right", name, location };
    // The reference's lines mean nothing in the learner's files.
    const fault = { ...result.fault, location: this.#ownPlace(result.fault.location) ?? location, stack: "" };
    return { is: "wrong", name, location, fault };
  }

  #ownPlace(place: AuditedTest["location"]): AuditedTest["location"] {
    return place && Object.hasOwn(this.#own, place.file) && !Object.hasOwn(this.#reference, place.file)
      ? place
      : undefined;
  }

  #advance(): void {
    this.#done++;
    this.#showProgress();
  }

  #showProgress(): void {
    const { open, faulty } = this.#kata.reference;
    this.#onProgress({ done: this.#done, total: 1 + open.length + faulty.length });
  }
}
