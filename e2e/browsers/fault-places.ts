// Code that goes wrong, with the lines that the page must show for it. They are the same in every engine.
import { expect, test, testFile } from "../support/playground.ts";
import { OUTPUT, RESULTS } from "./tab.ts";

const lines = (...texts) => texts.join("\n");
const BOOM = 'interface A {\n  a: 1;\n}\n\nexport function boom() {\n  throw new TypeError("no");\n}\n';
const IMPORT_BOOM = 'import { boom } from "./b";';

/**
 * Each of `faults` is the place in a finding's heading, and then the places in its stack if it shows one. `says` is in
 * the results, and `prints` is the whole output, less the names and columns of its frames.
 */
const INPUTS = {
  "an error in an imported file": {
    files: { "a.test.ts": testFile("testA() { boom(); }", IMPORT_BOOM), "b.ts": BOOM },
    faults: ["b.ts:6 b.ts:6 a.test.ts:3"],
  },
  "an error of the user's own class, in a folder": {
    files: {
      "a.test.ts": testFile("testA() {\n  rate();\n}", 'import { rate } from "./the bank/rate";'),
      "the bank/rate.ts": lines(
        "class BankError extends Error {",
        "  constructor() { super('no rate'); }",
        "}",
        "class NoRate extends BankError {}",
        "export function rate() { throw new NoRate(); }",
      ),
    },
    faults: ["the bank/rate.ts:5 the bank/rate.ts:5 a.test.ts:4"],
  },
  "a failed assertion": {
    files: { "a.test.ts": testFile("testA() {\n  const n = 1;\n  this.assertEquals(2, n);\n}") },
    faults: ["a.test.ts:5"],
  },
  "an assertion that is returned, and one in a helper": {
    files: {
      "a.test.ts": testFile(
        lines(
          "testA() {",
          "  return this.assertEquals(2, 1);",
          "}",
          "testB() {",
          "  return this.isOne(2);",
          "}",
          "isOne(n: number) { return n > 5 ? undefined : n && this.assertEquals(1, n); }",
        ),
      ),
    },
    faults: ["a.test.ts:4", "a.test.ts:9 a.test.ts:9 a.test.ts:7"],
  },
  "a matcher in a block, and one that ends an arrow": {
    files: {
      "a.test.ts": lines(
        'describe("sign", () => {',
        '  it("block", () => {',
        "    expect(1).toBe(2);",
        "  });",
        '  it("arrow", () => expect(1).toBe(3));',
        "});",
      ),
    },
    faults: ["a.test.ts:3", "a.test.ts:5"],
  },
  "other libraries' assertions that end an arrow": {
    files: {
      "a.test.js": lines(
        'import strict from "node:assert/strict";',
        'import { assert, expect } from "chai";',
        ...[
          "strict.equal(1, 2)",
          "strict(false)",
          "strict.throws(Object)",
          "assert.equal(1, 2)",
          "assert.isTrue(false)",
          "expect([1]).to.deep.equal([2])",
          "expect(1).to.be.true",
          "expect([]).to.have.lengthOf(1)",
        ].map((assertion, at) => `it("${at}", () =>\n  ${assertion});`),
      ),
    },
    faults: [4, 6, 8, 10, 12, 14, 16, 18].map((line) => `a.test.js:${line}`),
  },
  "an `it` that ends an arrow, and fails with no line of its own": {
    files: { "a.test.ts": lines('describe("group", () =>', '  it("throws", () => Promise.reject(0)));') },
    faults: ["a.test.ts:2"],
  },
  "a failure that nothing awaited": {
    files: { "a.test.ts": testFile("testA() { Promise.resolve().then(() => this.fail('stray')); }") },
    faults: ["a.test.ts:3"],
    says: "nothing awaited",
  },
  "an error in a timer": {
    files: { "a.test.ts": testFile("testA() {\n  setTimeout(() => boom());\n}", IMPORT_BOOM), "b.ts": BOOM },
    faults: ["b.ts:6 b.ts:6 a.test.ts:4"],
    says: "nothing awaited",
  },
  "a failure in a microtask": {
    files: { "a.test.ts": testFile("testA() {\n  queueMicrotask(() => this.fail('soon'));\n}") },
    faults: ["a.test.ts:4"],
    says: "soon",
  },
  "failures that are awaited": {
    files: {
      "a.test.ts": testFile(
        lines(
          "async testA() {",
          "  await assertRejects(Promise.resolve(1));",
          "}",
          "async testB() {",
          "  await this.later();",
          "}",
          "async later() { await null; boom(); }",
        ),
        `import { assertRejects } from "greenbar"; ${IMPORT_BOOM}`,
      ),
      "b.ts": BOOM,
    },
    faults: ["a.test.ts:4", "b.ts:6 b.ts:6 a.test.ts:9 a.test.ts:7"],
  },
  "a matcher that is awaited": {
    files: {
      "a.test.ts": lines(
        'it("waits", async () => {',
        "  await null;",
        "  await expect(Promise.resolve(1)).resolves.toBe(2);",
        "});",
      ),
    },
    faults: ["a.test.ts:3"],
  },
  "a file that throws as it loads": {
    files: {
      "a.test.ts": testFile("testA() { zero; }", 'import { zero } from "./b";'),
      "b.ts": "\n\nexport const zero = nought;",
    },
    faults: ["b.ts:3"],
    says: "Nothing in b.ts declares or imports nought",
  },
  "a misspelt method, among calls that are not at fault": {
    files: {
      "a.test.ts": testFile("testA() {\n  new Money().plsu(() => Money.dollar());\n}", 'import { Money } from "./b";'),
      "b.ts": "export class Money { dollar() {} plus() {} }",
    },
    faults: ["a.test.ts:4"],
    says: "Did you mean plus?",
  },
  "an endless recursion that ends in its call": {
    files: {
      "a.test.ts": testFile(
        "testA() {\n  this.assertEquals(0, down(1));\n}",
        "function down(n: number): number { return down(n + 1); }",
      ),
    },
    faults: [Array(11).fill("a.test.ts:1").join(" ")],
    says: "Maximum call stack size exceeded",
  },
  "two arrows that call each other without end": {
    files: {
      "main.ts": "\nconst even = (n) => n === 0 || odd(n - 1), odd = (n) => (n ? even(n - 1) : false);\neven(-1);",
    },
    faults: [Array(11).fill("main.ts:2").join(" ")],
    says: "Maximum call stack size exceeded",
  },
  "an error that is printed, whole and as its stack": {
    files: {
      "main.ts": `${IMPORT_BOOM}\ntry { boom(); } catch (error) {\n  console.log(error);\n  console.log(error.stack.replace(/^TypeError.*/, "").trim());\n}`,
      "b.ts": BOOM,
    },
    faults: [],
    prints: ["TypeError: no", "at b.ts:6", "at main.ts:2", "at b.ts:6", "at main.ts:2"],
  },
  "an error that is printed inside another value": {
    files: { "main.ts": 'const error = new RangeError("inner");\nconsole.log({ error });' },
    faults: [],
    prints: ["{", "error: RangeError: inner", "at main.ts:1", "}"],
  },
  "an error that holds itself, and a function's text": {
    files: {
      "main.ts": lines(
        'const error = new Error("loop");',
        "console.log(Object.assign(error, { error }));",
        "console.log(String(() => Math.abs(1)));",
      ),
    },
    faults: [],
    prints: ["<ref *1> Error: loop", "at main.ts:1", "{", "error: [Circular *1]", "}", "() => Math.abs(1)"],
  },
};

/** Runs in the page. */
function readPanes([results, output]) {
  const withoutColumn = (frame) => frame.trim().replace(/^at (?:.* \()?(.+:\d+):\d+\)?$/, "at $1");
  const faults = [...document.querySelectorAll(`${results} .finding.red, ${results} .finding.amber`)]
    .filter((finding) => !finding.querySelector("strong").textContent.startsWith("Warning"))
    .map((finding) => {
      const frames = [...finding.querySelectorAll(".stack pre > div")].map((line) => line.textContent);
      const places = frames.map((frame) => withoutColumn(frame).replace("at ", ""));
      return [finding.querySelector(".place-link")?.textContent, ...places].join(" ");
    });
  const printed = [...document.querySelectorAll(`${output} .out`)].map((line) => line.textContent);
  return { faults, prints: printed.map(withoutColumn), says: document.querySelector(results)?.textContent };
}

/** No input has the results of the one before it, so none can pass on what is still on show. */
export async function tryFaultPlaces(tab) {
  for (const [title, { files, faults, says = "", prints }] of Object.entries(INPUTS)) {
    await test.step(title, async () => {
      await tab.open(files);
      await expect
        .poll(() => tab.page.evaluate(readPanes, [RESULTS, OUTPUT]), { intervals: [50] })
        .toMatchObject({ faults, says: expect.stringContaining(says), ...(prints && { prints }) });
    });
  }
}
