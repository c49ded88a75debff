// The audit on the real engine, with tests that a learner might write.
import { describe, expect, it } from "vitest";
import { edited, run, stepAt } from "../coach/coach.fixture.ts";
import { loadChapter } from "../format/expand.ts";
import { judge } from "../judge.ts";
import { auditTests } from "./audit.ts";
import { caughtIn, isPassed } from "./reference.ts";
import { verifyReference } from "./verify-reference.ts";

const [fizz, bowling, alarm, calculator] = ["fizzbuzz", "bowling", "door-alarm", "string-calculator"].map(
  (id) => stepAt(`kata-${id}/kata`).step,
);

const tests = (body, imports = 'import { fizzBuzz } from "./fizzbuzz";') =>
  `import { TestCase } from "greenbar";\n${imports}\nexport class MyTest extends TestCase {\n${body}\n}\n`;
const SIX = 'testSix() { this.assertEquals("Fizz", fizzBuzz(6)); }';

/** The number caught, and what was made of each test. */
async function audited(step, files) {
  const audit = await auditTests(step, files, run);
  const verdicts = audit.tests.map(({ name, is, reason }) => [name, reason ?? is]);
  return { caught: caughtIn(audit), trouble: audit.trouble, ...Object.fromEntries(verdicts) };
}
const onFizz = (body, imports) => audited(fizz, { ...fizz.start, "fizzbuzz.test.ts": tests(body, imports) });
const saying = (words) => expect.stringContaining(words);

describe("before any code is written", () => {
  it.each([
    ["a stub", fizz.start["fizzbuzz.ts"]],
    ["an empty file", ""],
    ["a syntax error", "export function fizzBuzz( {"],
    ["no file", undefined],
  ])("works with %s", async (_, code) => {
    const files = { "fizzbuzz.test.ts": tests(SIX), ...(code !== undefined && { "fizzbuzz.ts": code }) };
    expect(await audited(fizz, files)).toEqual({ caught: 1, testSix: "right" });
  });

  it("shows a test that disagrees with the brief, at the learner's own line, and gives it no catch", async () => {
    const body = 'testBoth() { this.assertEquals("Fizz", fizzBuzz(15)); }\ntestZero() { fizzBuzz(0); }';
    const audit = await auditTests(fizz, { "my.test.ts": tests(body) }, run);
    expect(audit.tests).toMatchObject([
      { is: "wrong", fault: { expected: saying("Fizz"), actual: saying("FizzBuzz"), location: { line: 4 } } },
      { is: "wrong", fault: { location: { file: "my.test.ts", line: 5 } } },
    ]);
    expect(caughtIn(audit)).toBe(0);
  });
});

describe("no catch comes from", () => {
  it("a test that is empty, or fails everywhere, or is a matter of luck or of looking", async () => {
    const result = await onFizz(`testEmpty() {}
      testFails() { this.fail(); }
      testCallsAndFails() { fizzBuzz(1); this.fail(); }
      testSource() { this.assertFalse(String(fizzBuzz).includes("100")); }
      testSourceByCall() { this.assertFalse(Function.prototype.toString.call(fizzBuzz).includes("isFinite")); }
      testLuck() { fizzBuzz(1); this.assertTrue(Math.random() < 0.9); }
      testStack() { try { fizzBuzz(-0.5); } catch (error) { this.assertMatches(/fizzbuzz.ts:3\\b/, error.stack); } }`);
    expect(result).toMatchObject({
      caught: 0,
      testEmpty: saying("never calls"),
      testFails: saying("never calls"),
      testCallsAndFails: "wrong",
      testSource: saying("source"),
      testSourceByCall: saying("source"),
      testLuck: saying("random"),
    });
  });

  it("a file that does not load on a faulty version, or at all", async () => {
    const early = 'import { fizzBuzz } from "./fizzbuzz"; if (fizzBuzz(6) !== "Fizz") throw new Error();';
    expect(await onFizz('testOne() { this.assertEquals("1", fizzBuzz(1)); }', early)).toMatchObject({ caught: 0 });
    expect(await onFizz("testOne() {")).toEqual({ caught: 0, trouble: saying("fizzbuzz.test.ts") });
    const files = { "a.test.ts": tests(SIX), "b.test.ts": tests("testOne() {") };
    expect(await audited(fizz, files)).toEqual({ caught: 1, testSix: "right", trouble: saying("b.test.ts") });
  });
});

describe("it sets aside", () => {
  it("tests of the learner's helpers, written or not, and still counts the rest of their file", async () => {
    const files = {
      "fizzbuzz.ts": "export const divides = (a, b) => b % a === 1; export const fizzBuzz = (n) => '';",
      "words.ts": "export const shout = (text) => text;",
      "fizzbuzz.test.ts": tests(
        `${SIX}
        testDivides() { fizzBuzz(1); this.assertTrue(divides(3, 6)); }
        testShout() { this.assertEquals("a", shout("a")); }
        testUnwritten() { this.assertEquals(["1"], upTo(1)); }
        testNoFile() { this.assertEquals(1, later()); }`,
        `import { fizzBuzz, divides, upTo } from "./fizzbuzz"; import { shout } from "./words"; import { later } from "./later";`,
      ),
    };
    expect(await audited(fizz, files)).toEqual({
      caught: 1,
      testSix: "right",
      testDivides: saying("uses divides"),
      testShout: saying("never calls"),
      testUnwritten: saying("uses upTo"),
      testNoFile: saying("uses later"),
    });
  });

  it("tests of the learner's own members, and of what the brief leaves open", async () => {
    const files = {
      "game.ts": "export class Game { rolls = []; roll(pins) { this.rolls.push(pins); } score() { return 0; } }",
      "game.test.ts": tests(
        `testRolls() { const game = new Game(); game.roll(1); this.assertEquals([1], game.rolls); }
        testMethod() { const game = new Game(); game.roll(1); this.assertFalse(game.isOver()); }
        testEleven() { this.assertThrows(RangeError, () => new Game().roll(11)); }
        testUnfinished() { const game = new Game(); [7, 3, 4].forEach((pins) => game.roll(pins)); this.assertEquals(18, game.score()); }`,
        'import { Game } from "./game";',
      ),
    };
    expect(await audited(bowling, files)).toEqual({
      caught: 0,
      testRolls: saying("uses rolls"),
      testMethod: saying("uses isOver"),
      testEleven: saying("leaves this open"),
      testUnfinished: saying("leaves this open"),
    });
  });

  it("a test that asks for an error's words, but not one that asks for the wrong class", async () => {
    const spec = `import { fizzBuzz } from "./fizzbuzz";
      it("part", () => { expect(() => fizzBuzz(0)).toThrow("Invalid turn"); });
      it("error", () => { expect(() => fizzBuzz(0)).toThrow(new RangeError("Not a turn")); });
      it("pattern", () => { expect(() => fizzBuzz(0)).toThrow(/must be .* positive/i); });
      it("none", () => { expect(() => fizzBuzz(0)).not.toThrow(); });`;
    const cases = tests(`testPart() { const n = -1; this.assertThrows("Bad turn", () => fizzBuzz(n)); }
      testWhole() { this.assertEquals("No: " + 0, this.assertThrows(RangeError, () => fizzBuzz(0)).message); }
      testClass() { this.assertThrows(TypeError, () => fizzBuzz(0)); }`);
    const words = saying("words in an error");
    expect(await audited(fizz, { "a.test.ts": cases, "b.test.ts": spec })).toEqual({
      caught: 0,
      part: words,
      error: words,
      pattern: words,
      testPart: words,
      testWhole: words,
      none: "wrong",
      testClass: "wrong",
    });
  });

  it("a test that holds for accepted code of the learner's, where the acceptance tests are trusted", async () => {
    const files = edited(calculator.solution, [
      ["calculator.ts", /new SyntaxError\(.*\)/, "Object.assign($&, { entry })"],
      [
        "calculator.test.ts",
        /}\n$/,
        'testEntry() { this.assertEquals("x", this.assertThrows(() => add("x")).entry); } }',
      ],
    ]);
    expect(await audited(calculator, files)).toMatchObject({ testEntry: saying("acceptance tests accept") });
    const exercise = { ...calculator, reference: { ...calculator.reference, trustsAcceptance: false, faulty: [] } };
    expect(await audited(exercise, files)).toMatchObject({ testEntry: "wrong" });
  });
});

it("takes describe and it, mocks, helper files and the learner's own folders", async () => {
  const files = {
    "src/door.ts": "export class DoorAlarm {}",
    "src/index.ts": 'export * from "./door";',
    "test/rig.ts": `import { vi } from "vitest"; import { DoorAlarm } from "../src";
      export function rig() { const clock = { time: 0, now: vi.fn(() => clock.time) }; const send = vi.fn();
        return { clock, send, alarm: new DoorAlarm(clock, { send }) }; }`,
    "test/door.spec.ts": `import { describe, expect, it } from "vitest"; import { rig } from "./rig.js";
      describe("door", () => {
        it.each([60, 75])("pages at %i", (seconds) => {
          const { clock, send, alarm } = rig(); alarm.open(); clock.time = seconds * 1000; alarm.check();
          expect(send).toHaveBeenCalledWith("Door open for " + seconds + " s");
        });
        it("reads once", () => { const { clock, alarm } = rig(); alarm.open(); expect(clock.now).toHaveBeenCalledTimes(1); });
      });`,
  };
  expect(await audited(alarm, files)).toEqual({
    caught: 2,
    "door > pages at 60": "right",
    "door > pages at 75": "right",
    "door > reads once": saying("how often the alarm reads the clock"),
  });
});

it("shows its progress, and gives nothing once a run is stopped", async () => {
  const seen = [];
  await auditTests(fizz, fizz.solution, run, ({ done, total }) => seen.push(done / total));
  expect([seen[0], seen.at(-1), seen.length]).toEqual([0, 1, fizz.reference.faulty.length + 3]);
  let runs = 0;
  const stopping = async (files) => ({ ...(await run(files)), ...(++runs > 4 && { problems: [{ kind: "stopped" }] }) });
  expect(await auditTests(fizz, fizz.solution, stopping)).toBeUndefined();
  expect(runs).toBe(5);
});

it("a kata is done only with the acceptance tests and an audit that passes", async () => {
  async function verdictOn(files, acceptance) {
    const evidence = { files, report: await run(files), typeErrors: [], audit: await auditTests(fizz, files, run) };
    return judge(fizz, { ...evidence, acceptance: { light: acceptance } }).is;
  }
  const token = { ...fizz.solution, "fizzbuzz.test.ts": tests(SIX) };
  expect(await verdictOn(token, "green")).toBe("practising");
  expect(await verdictOn(fizz.solution, "red")).toBe("practising");
  expect(await verdictOn(fizz.solution, "green")).toBe("met");
});

describe("in an author's kata", () => {
  const fence = (name, text) => `\`\`\`${name}\n${text}\n\`\`\`\n`;
  const countTest = (...values) =>
    tests(
      values.map((n) => `test${n}() { this.assertEquals(${n}, count(${n})); }`).join("\n"),
      'import { count } from "./count";',
    );
  const count = (test) =>
    fence("ts count.ts", `export function count(n) { let at = 0; while (${test}) at++; return at; }`);
  const kataWith = (rest, format = 2) =>
    loadChapter(
      `---\nformat: ${format}\nid: k\ntitle: K\n---\n${fence("ts count.ts", "")}## E\n### S\n${fence("step", "id: s\nphase: kata")}` +
        `${count("at < n")}${fence("ts count.test.ts", countTest(2))}${rest}`,
      async () => undefined,
    ).then(({ steps }) => steps[0]);

  it("a version that loops is caught, well within the time limit", async () => {
    const step = await kataWith(`#### Faulty version: It loops.\n${count("true")}`);
    const reports = [];
    const audit = await auditTests(step, step.solution, async (files) => reports[reports.push(await run(files)) - 1]);
    expect(isPassed(audit)).toBe(true);
    expect(JSON.stringify(reports)).not.toContain("isTimeout");
  });

  it("Verify names a version that no model test catches, and a model test that the reference fails", async () => {
    const missed = await kataWith(`#### Faulty version: It stops at 2.\n${count("at < 2")}`);
    expect((await verifyReference(missed, run)).mistakes).toEqual([expect.stringMatching(/No model test.*stops at 2/)]);
    const failing = await kataWith(`#### Reference\n${count("at <= n")}`);
    expect((await verifyReference(failing, run)).mistakes).toEqual([saying("test2 fails on the reference")]);
  });

  it.each([
    ["#### Faulty version: It is the same.\n", "needs a fence that changes the code"],
    [`#### Faulty version\n${count("false")}`, "needs its words"],
    [`#### Faulty version: x\n${fence("ts count.test.ts", "")}`, "holds tests"],
    [`#### Left open: x\n${count("false")}#### Reference\n${count("true")}`, "above its versions"],
    [`#### Faulty version: x\n${count("false")}#### Fault version: y\n`, "can follow here"],
  ])("a mistake in the versions is named: %#", async (rest, words) => {
    await expect(kataWith(rest)).rejects.toThrow(words);
  });

  it("format 1 reads the headings as text", async () => {
    expect((await kataWith("#### Faulty version: x\n", 1)).reference).toBeUndefined();
  });
});

it("tells a learner who books from 9 until 1, as the bug report has it, which hour that is", async () => {
  const { step } = stepAt("kata-double-booking/reproduce");
  const body = "testReport() { const room = new Room(); room.book(11, 12); this.assertFalse(room.book(9, 1)); }";
  const files = { ...step.start, "room.test.ts": tests(body, 'import { Room } from "./room";') };
  expect(await audited(step, files)).toEqual({ caught: 0, testReport: saying("1 in the afternoon is 13") });
});
