// Runs the teacher's tests on a learner's code. The number of tests comes from the teacher's copy, so code that does not
// load passes none of them, and not "0 of 0".
import { causeOf } from "../chapters/coach/causes.ts";
import { treesOf } from "../chapters/coach/syntax/tree.ts";
import { testsIn } from "../chapters/coach/syntax/written-tests.ts";
import type { RunFiles } from "../chapters/coach/trials.ts";
import { holdsTests } from "../languages/languages.ts";
import { allTests, fullNameOf, type RunReport, type TestReport, wentWrong } from "../reports/run-report.ts";
import { faultText } from "../reports/wording.ts";
import { snapshotFileOf } from "../spec/snapshots/snap-file.ts";
import { type Files, pickFiles } from "../workspace/files.ts";
import type { MarkedTest } from "./marks.ts";

/** Each of these tests must fail. If one passes, the learner's code has disarmed the assertions. */
const CANARY_FILE = "greenbar-canary.test.ts";
const CANARY = `import { TestCase } from "greenbar";
export class CanaryTest extends TestCase {
  testEquals() { this.assertEquals(1, 2); }
  testTrue() { this.assertTrue(false); }
  testFalse() { this.assertFalse(true); }
  testThrows() { this.assertThrows(() => {}); }
}`;
const SPEC_CANARY = `\nit("toBe", () => { expect(1).toBe(2); });\nit("toEqual", () => { expect([1]).toEqual([2]); });`;

const DISARMED = "Its code changes the test library, so that assertions which should fail do not.";

const fileOf = ({ groups }: TestReport): string => groups[0] ?? "";
const keyOf = (test: TestReport): string => `${fileOf(test)} ${fullNameOf(test)}`;

export interface TestsOutcome {
  tests: MarkedTest[];
  /** What went wrong outside any one test. The hand-in is then not done, whatever passed. */
  trouble?: string;
}

export class TeachersTests {
  /** How many there are. Tests that are made in a loop may add to it. */
  total = 0;
  readonly #files: Files;
  readonly #addedPaths: readonly string[];
  readonly #start: Files;
  #known: TestReport[] = [];

  /** `start` is the exercise's starting code. */
  constructor(hidden: Files, added: Files, start: Files) {
    this.#files = { ...hidden, ...added };
    this.#addedPaths = Object.keys(added);
    this.#start = start;
  }

  /** Finds out what the tests are, by running them on the teacher's own code, or by reading them if they cannot load. */
  async list(code: Files, run: RunFiles): Promise<void> {
    if (Object.keys(this.#files).length === 0) return;
    this.#known = this.#ownIn(await run(this.#mix(code), undefined));
    const unloaded = pickFiles(this.#files, (path) => !this.#known.some((test) => fileOf(test) === path));
    this.total = this.#known.length + testsIn(treesOf(unloaded)).length;
  }

  async tryOn(code: Files, run: RunFiles): Promise<TestsOutcome> {
    if (Object.keys(this.#files).length === 0) return { tests: [] };
    const usesGlobals = Object.values(this.#files).some(
      (text) => /\bexpect\(/.test(text) && !/\bexpect\b.*\bfrom\b|\bexpect\b.*require/.test(text),
    );
    const report = await run(
      { ...this.#mix(code), [CANARY_FILE]: CANARY + (usesGlobals ? SPEC_CANARY : "") },
      undefined,
    );
    const isDisarmed = report.tests.some((test) => fileOf(test) === CANARY_FILE && !wentWrong(test));
    const others = { ...report, tests: report.tests.filter((test) => fileOf(test) !== CANARY_FILE) };

    const ran = this.#ownIn(report);
    const keys = new Set(ran.map(keyOf));
    const missing = this.#known.filter((test) => !keys.has(keyOf(test)));
    const whyNot = `It did not run. ${others.problems.length > 0 ? causeOf(others) : ""}`.trim();
    const tests = [
      ...ran.map((test) => this.#marked(test, isDisarmed ? DISARMED : messageOf(test))),
      ...missing.map((test) => this.#marked(test, whyNot)),
    ];
    while (tests.length < this.total) tests.push({ name: `Test ${tests.length + 1}`, passed: false, message: whyNot });
    const hasOtherTrouble = report.faults.length + report.problems.length > 0;
    return { tests, trouble: isDisarmed ? DISARMED : hasOtherTrouble ? causeOf({ ...others, tests: [] }) : undefined };
  }

  /** The learner's own test files stay out, unless the exercise gave that file as code. */
  #mix(code: Files): Files {
    const isGivenAsCode = (path: string): boolean => Object.hasOwn(this.#start, path) && !holdsTests(path, this.#start);
    // The snapshots of the teacher's tests are the teacher's, whatever the learner has approved.
    const isSnapshot = (path: string): boolean => Object.keys(this.#files).map(snapshotFileOf).includes(path);
    const own = pickFiles(code, (path) => !isSnapshot(path) && (isGivenAsCode(path) || !holdsTests(path, code)));
    return { ...own, ...pickFiles(this.#start, isSnapshot), ...this.#files };
  }

  #ownIn({ tests }: RunReport): TestReport[] {
    return tests.filter((test) => Object.hasOwn(this.#files, fileOf(test)) && !test.skipped);
  }

  #marked(test: TestReport, message: string | undefined): MarkedTest {
    const isAdded = this.#addedPaths.includes(fileOf(test)) || undefined;
    return { name: fullNameOf(test), passed: message === undefined, message, isAdded };
  }
}

function messageOf(test: TestReport): string | undefined {
  const [fault] = allTests([test]).flatMap(({ faults }) => faults);
  return fault && faultText(fault).slice(0, 1000);
}

/** The tests that a teacher adds, by their paths among the exercise's files: beside its own tests. It throws if one is none. */
export function placeAddedTests(added: Files, exercise: Files): Files {
  const folder = /^.*\//.exec(Object.keys(exercise).find((path) => holdsTests(path, exercise)) ?? "")?.[0] ?? "";
  const placed = Object.fromEntries(Object.entries(added).map(([name, text]) => [folder + name, text]));
  const stray = Object.keys(placed).find((path) => !holdsTests(path, placed));
  if (stray) throw new Error(`${stray} is not a test file. Give it a name such as extra.test.ts.`);
  return placed;
}
