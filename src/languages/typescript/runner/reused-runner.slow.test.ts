import { Worker } from "node:worker_threads";
import { describe, expect, it, vi } from "vitest";
import { course } from "../../../chapters/course.fixture.ts";
import { KATAS } from "../../../spec/parity/katas.fixture.ts";
import { engine, printed, testFile, trialEngine } from "../engine.fixture.ts";
import { LEAKS, timeless } from "./leaks.fixture.ts";

const tests = (body) => ({ "a.test.ts": testFile(body) });
const HELLO = { "main.ts": "console.log('hello');" };

/** The thread that the next job is sent to. */
async function runnerId() {
  const post = vi.spyOn(Worker.prototype, "postMessage");
  await trialEngine.runFiles(HELLO);
  const [{ threadId }] = post.mock.contexts;
  post.mockRestore();
  return threadId;
}

async function expectSameReport(files, options, label) {
  const [fresh, reused] = await Promise.all([engine, trialEngine].map((each) => each.runFiles(files, options)));
  expect(timeless(reused), label).toEqual(timeless(fresh));
}

it("an idle runner and its spare do not keep the process alive", async () => {
  const ports = () => process.getActiveResourcesInfo().filter((kind) => kind === "MessagePort");
  const before = ports();
  expect(printed(await trialEngine.runFiles(HELLO))).toEqual(["hello"]);
  expect(ports()).toEqual(before);
});

describe("a job leaves nothing to the next", () => {
  it.each(LEAKS)("$name", async ({ leave, look, keepsRunner }) => {
    const before = await runnerId();
    await expectSameReport(leave);
    await expectSameReport(look);
    expect((await runnerId()) === before).toBe(keepsRunner);
  });

  it("a matcher that was added to expect", async () => {
    const extended = 'expect.extend({ toBeMark: () => ({ pass: true }) }); it("a", () => expect(1).toBeMark());';
    await expectSameReport({ "a.test.js": extended });
    await expectSameReport({ "a.test.js": 'it("a", () => expect(1).toBeMark());' });
  });
});

describe("the runner is replaced", () => {
  it.each([
    ["hangs", "testA() { for (;;); } testB() {}"],
    ["waits for ever", "testA() { return new Promise(() => {}); } testB() {}"],
    ["ends its thread", "testA() { process.exit(3); } testB() {}"],
  ])("when a test %s", async (_, body) => {
    const before = await runnerId();
    await expectSameReport(tests(body), { timeLimitMs: 1000 });
    expect(await runnerId()).not.toBe(before);
  });

  it("when a job is stopped", async () => {
    const before = await runnerId();
    const stop = new AbortController();
    const report = await trialEngine.runFiles(
      { "main.ts": "for (;;);" },
      { signal: stop.signal, onProgress: () => stop.abort() },
    );
    expect(report.problems).toMatchObject([{ kind: "stopped" }]);
    expect(await runnerId()).not.toBe(before);
  });
});

describe("jobs that are asked for at once", () => {
  it("each get their own report, even behind one that spends the runner", async () => {
    const texts = [
      "console.log(0);",
      "Object.freeze(Math); console.log(1);",
      "setTimeout(() => console.log(2), 5);",
      "console.log(3);",
    ];
    const reports = await Promise.all(texts.map((text) => trialEngine.runFiles({ "main.ts": text })));
    expect(reports.map(printed)).toEqual([["0"], ["1"], ["2"], ["3"]]);
  });

  it("can be stopped as they wait, at no cost to the one that is running", async () => {
    const before = await runnerId();
    const stop = new AbortController();
    let waiting = null;
    function onProgress(progress) {
      waiting ??= trialEngine.runFiles(HELLO, { signal: stop.signal });
      if (progress().output.length > 0) stop.abort();
    }
    const running = await trialEngine.runFiles(
      { "main.ts": "setTimeout(() => console.log('a'), 50);" },
      { onProgress },
    );
    expect([running.light, printed(running)]).toEqual(["green", ["a"]]);
    expect(await waiting).toMatchObject({ problems: [{ kind: "stopped" }], output: [] });
    expect(await runnerId()).toBe(before);
  });
});

describe("the report is that of a fresh runner", () => {
  const chapters = course.filter(({ id }) => ["first-steps", "money-14", "xunit-18", "setup-errors"].includes(id));

  it.each(chapters)("at every step of $id, all on one runner", async ({ steps, program }) => {
    const before = await runnerId();
    for (const { id, solution } of steps) await expectSameReport(solution, { program }, id);
    expect(await runnerId()).toBe(before);
  });

  it("for a kata written for Vitest", () => expectSameReport(KATAS.bowling));
});
