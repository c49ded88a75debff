import { describe, expect, it } from "vitest";
import { foldRepeats } from "../../../reports/fold-repeats.ts";
import { engine, printed, runTests } from "../engine.fixture.ts";
import { overflowingProgram } from "./overflow.fixture.ts";

const run = (main, options) => engine.runFiles({ "main.ts": main }, options);
const FLOOD = "for (let n = 0; n < 10_001; n++) console.log(n);";

describe.each(["first", "last"])("a test that runs its own suite, and comes %s in it", (place) => {
  it.each(["String(error)", "error", "error.message"])(
    "shows the overflow and then the result, given %s",
    async (value) => {
      const report = await engine.runFiles(overflowingProgram(value, place), { timeLimitMs: 30_000 });
      const shown = foldRepeats(report.output).map(({ text }) => text);
      expect(shown.join("\n")).toMatch(/Maximum call stack size exceeded.*\ntestSuite: 1 run, 1 failed$/s);
      expect(shown.length).toBeLessThan(value === "error" ? 500 : 100);
      expect(report.summary).toBe("1 run, 1 failed");
    },
  );
});

describe("after the cut", () => {
  it.each(["RangeError: Maximum call stack size exceeded", "InternalError: too much recursion"])(
    "the first %s is kept, even before an endless loop",
    async (words) => {
      const report = await run(`${FLOOD} console.log("${words}"); console.log("${words} again"); for (;;);`, {
        timeLimitMs: 2000,
      });
      expect(printed(report).slice(10_000)).toEqual([expect.stringContaining("was cut"), words]);
    },
  );

  it("an overflow is kept that is printed just once, with almost no stack left", async () => {
    const report = await run(`${FLOOD} let isPrinted = false;
      function dive() { try { dive(); } catch (error) { if (!isPrinted) console.log(error); isPrinted = true; } }
      dive();`);
    expect(printed(report).at(-1)).toBe("RangeError: Maximum call stack size exceeded");
  });

  it("an overflow that came before it is recalled", async () => {
    const report = await run(`console.log("InternalError: too much recursion"); ${FLOOD}`);
    expect(printed(report).at(-1)).toBe("Printed above: InternalError: too much recursion");
  });

  it("a result in an error's message still counts", async () => {
    expect((await run(`${FLOOD} console.log("Caught", new Error("2 run, 1 failed"));`)).summary).toBe(
      "2 run, 1 failed",
    );
  });
});

describe("a stack trace", () => {
  const DIVE = "function dive(n) { if (n === 0) throw new Error(); dive(n - 1); }";

  it("is printed under the error's own words, even if it has only frames, as in Firefox", async () => {
    const report = await run(`const error = Object.assign(new RangeError("too deep"), { depth: 3 });
      const place = /workspace:[^)\\n]*/.exec(error.stack)[0];
      error.stack = ["dive@" + place, "load@blob:null/a:46:11", "@" + place, ""].join("\\n");
      console.log(error);`);
    expect(printed(report)).toEqual([
      "RangeError: too deep",
      "    at dive (main.ts:1:29)",
      "    at main.ts:1:29 {",
      "  depth: 3",
      "}",
    ]);
  });

  it("has ten frames in a program", async () => {
    expect((await run(`${DIVE} dive(30);`)).faults[0].stack.split("\n")).toHaveLength(10);
  });

  it("has ten of the user's frames in a test, though the library's lie between them", async () => {
    const report = await runTests("testA(n = 30) { if (n === 0) this.fail(); [n - 1].forEach((m) => this.testA(m)); }");
    expect(report.tests[0].faults[0].stack.split("\n")).toHaveLength(10);
  });
});
