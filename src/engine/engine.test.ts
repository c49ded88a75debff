// The engine with a made-up language, in which each line of a file is a test: "pass", "fail" or "hang".
import { getEventListeners } from "node:events";
import { expect, it } from "vitest";
import { bareReport } from "../reports/run-report.ts";
import { Engine } from "./engine.ts";

const FAILURE = { kind: "failure", phase: "test", name: "", message: "no", stack: "" };
const PLACE = { file: "a.lines", line: 1, column: 1 };

function runLines({ lines, resumeAt = 0 }, send) {
  const tests = lines.map((line, at) => ({ groups: [], className: "", definedIn: "", method: `${line} ${at}` }));
  send({ is: "plan", tests });
  for (const test of tests.slice(resumeAt)) {
    send({ is: "started" });
    if (test.method.startsWith("hang")) return;
    send({ is: "ended", test: bareReport(test, test.method.startsWith("fail") ? [FAILURE] : []) });
  }
  send({ is: "done" });
}

/** Gives the engine, and for each runner that has ended, whether it was lost. */
function engineWith(overrides = {}, start = runLines) {
  const losses = [];
  const engine = new Engine({
    prepare: async ({ paths, read }) => ({
      mode: "tests",
      entries: paths,
      problems: [],
      locator: { fault: (fault, location) => ({ ...fault, location }), test: () => PLACE },
      noTestsMessage: "Write a line.",
      dependsOn: (entry, file) => entry === file,
      loadJobFields: async () => ({ lines: paths.flatMap((path) => read(path).split("\n")) }),
      addWarnings: async (report) => report,
      addAdvice: async (report) => report,
      ...overrides,
    }),
    takeRunner: () => ({ start, end: (lost) => losses.push(lost) }),
  });
  return { engine, losses };
}

it("goes on in a new runner after a test that hangs", async () => {
  const { engine, losses } = engineWith();
  const report = await engine.runFiles({ "a.lines": "pass\nhang\nfail" }, { timeLimitMs: 20 });
  expect([report.light, report.summary, losses]).toEqual(["red", "3 run, 2 failed", [true, false]]);
  expect(report.tests[1].faults).toMatchObject([{ isTimeout: true, location: PLACE }]);
});

it("says in the language's words that there is no test", async () => {
  const { light, problems } = await engineWith().engine.runFiles({});
  expect([light, problems]).toEqual(["none", [{ kind: "empty", message: "Write a line." }]]);
});

it("keeps the warnings when it is stopped while it waits for advice", async () => {
  const stop = new AbortController();
  const warnings = [{ code: "idle", message: "Check something.", location: PLACE }];
  const { engine } = engineWith({
    addWarnings: async (report) => ({ ...report, warnings }),
    addAdvice: () => new Promise(() => setTimeout(() => stop.abort())),
  });
  expect(await engine.runFiles({ "a.lines": "pass" }, { signal: stop.signal })).toMatchObject({ warnings });
});

it("leaves no listener on a signal that serves many runs", async () => {
  const { signal } = new AbortController();
  await engineWith().engine.runFiles({ "a.lines": "pass" }, { signal });
  await expect.poll(() => getEventListeners(signal, "abort")).toEqual([]);
});

it("is amber when the toolchain fails", async () => {
  const { engine } = engineWith({ loadJobFields: () => Promise.reject(new Error("No network.")) });
  const { light, problems } = await engine.runFiles({ "a.lines": "pass" });
  expect([light, problems]).toEqual(["amber", [{ kind: "tool", message: "No network. Your code is not at fault." }]]);
});

it("is red when a runner sends what is no event", async () => {
  const { engine } = engineWith({}, (_, send) => send({ is: "ended", test: "all is well" }));
  const { light, faults } = await engine.runFiles({ "a.lines": "pass" });
  expect([light, faults[0].message]).toEqual(["red", "The code tampered with the test runner."]);
});

it("refuses probes for a language that has none", async () => {
  await expect(engineWith().engine.instrument({})).rejects.toThrow("no probes for this language");
});
