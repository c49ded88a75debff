import { effect } from "@preact/signals";
import { describe, expect, it } from "vitest";
import { openApp, pass, reportOf, settle } from "../app.fixture.ts";
import { AMBER_PAUSE_MS, PAUSE_MS } from "./live-runs.ts";
import { checkTypesSoon } from "./type-checks.ts";

describe("a run that was asked for", () => {
  it("is cancelled by a newer one, and leaves no result even if it ends last", async () => {
    const { runs, engine } = await openApp("#/chapter/one/edit");
    const [first, second] = [runs.run(), runs.run()];
    await settle();
    expect(engine.started.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    engine.started[1].end(reportOf("red"));
    await second;
    engine.started[0].end(reportOf("green"));
    expect(await first).toBeUndefined();
    expect([runs.lastReport.value.light, runs.count.value, runs.isRunning.value]).toEqual(["red", 1, false]);
  });

  it("never shows at the next desk", async () => {
    const app = await openApp("#/chapter/one/edit");
    const running = app.runs.run();
    await app.visit("#/chapter/one/end");
    app.engine.started[0].end(reportOf("green"));
    await running;
    expect([app.runs.last.value, app.runs.count.value, app.runs.isRunning.value]).toEqual([undefined, 0, false]);
  });

  it("is stale if the code was edited while it ran", async () => {
    const app = await openApp("#/chapter/one/edit");
    await app.run("green");
    expect(app.runs.isStale.value).toBe(false);
    const running = app.runs.run();
    await settle();
    app.type("newer");
    app.engine.started[1].end(reportOf("green"));
    expect((await running).files).toEqual({ "a.ts": "start\n" });
    expect(app.runs.isStale.value).toBe(true);
  });

  it("keeps its result when it is stopped, and shows progress only once it is slow", async () => {
    const { runs, engine } = await openApp("#/chapter/one/edit");
    const running = runs.run();
    await pass(99);
    expect([runs.isRunning.value, runs.isSlow.value]).toEqual([true, false]);
    engine.started[0].onProgress(() => ({ activity: "A.testB" }));
    await pass(1);
    expect(runs.running.value.activity).toBe("A.testB");
    runs.stop();
    expect(engine.started[0].signal.aborted).toBe(true);
    engine.started[0].end(reportOf("amber"));
    expect((await running).report.light).toBe("amber");
  });

  it("gets the type errors of its own files, whichever ends first, and of no others", async () => {
    const app = await openApp("#/chapter/one/edit");
    const errors = [{ message: "No." }];
    app.runs.typeCheck.value = { files: app.workspace.files.value, errors };
    expect((await app.run("green")).typeErrors).toBe(errors);
    app.type("newer");
    expect((await app.run("green")).typeErrors).toBeUndefined();
    app.runs.typeCheck.value = { files: { "a.ts": "other" }, errors };
    expect(app.runs.last.value.typeErrors).toBeUndefined();
    app.runs.typeCheck.value = { files: app.workspace.files.value, errors };
    expect(app.runs.last.value.typeErrors).toBe(errors);
  });
});

describe("typing", () => {
  async function greenSandbox() {
    const app = await openApp("#/sandbox");
    await pass(PAUSE_MS);
    app.engine.started.pop().end(reportOf("green"));
    await settle();
    return app;
  }

  it("starts one run, of the last text, after a pause", async () => {
    const app = await greenSandbox();
    for (const text of ["a", "ab", "abc"]) {
      app.type(text);
      await pass(PAUSE_MS - 1);
    }
    expect(app.engine.started).toEqual([]);
    await pass(1);
    expect(app.engine.started.map(({ files }) => files["stack.test.ts"])).toEqual(["abc"]);
  });

  it("does not run again what Run has just started", async () => {
    const app = await greenSandbox();
    app.type("a");
    void app.runs.run();
    await pass(PAUSE_MS + AMBER_PAUSE_MS);
    expect(app.engine.started.map(({ signal }) => signal.aborted)).toEqual([false]);
  });

  it("starts none in a chapter until that is switched on, nor in a presented step", async () => {
    const app = await openApp("#/chapter/one/edit");
    app.type("a");
    await pass(5000);
    expect(app.engine.started).toHaveLength(0);
    app.preferences.liveInChapters.value = true;
    await pass(PAUSE_MS);
    expect(app.engine.started).toHaveLength(1);

    const presenting = await openApp("?present#/chapter/one/edit", { stored: new Map([["live-in-chapters", true]]) });
    presenting.type("a");
    await pass(5000);
    expect(presenting.engine.started).toHaveLength(0);
  });

  it("waits longer before it runs code that does not compile", async () => {
    const app = await greenSandbox();
    app.type("syntax error");
    await pass(PAUSE_MS + AMBER_PAUSE_MS - 1);
    expect(app.engine.started).toHaveLength(0);
    await pass(1);
    expect(app.engine.started).toHaveLength(1);
  });

  const unknownName = reportOf("red", { tests: [{ faults: [{ name: "ReferenceError" }], subtests: [] }] });

  it.each([reportOf("amber"), unknownName])("holds back a $light that looks half typed", async (report) => {
    const app = await greenSandbox();
    app.type("ret");
    await pass(PAUSE_MS);
    app.engine.started[0].end(report);
    await pass(AMBER_PAUSE_MS - 1);
    expect(app.runs.lastReport.value.light).toBe("green");
    await pass(1);
    expect(app.runs.lastReport.value).toBe(report);
  });

  it("drops a result that was held back if typing goes on", async () => {
    const app = await greenSandbox();
    app.type("ret");
    await pass(PAUSE_MS);
    app.engine.started[0].end(reportOf("amber"));
    await pass(AMBER_PAUSE_MS - 1);
    app.type("return");
    await pass(1);
    expect([app.runs.lastReport.value.light, app.runs.count.value]).toEqual(["green", 1]);
  });
});

describe("the type check", () => {
  async function checking(isCoached) {
    const app = await openApp("#/chapter/one/edit");
    const editor = { checkTypes: async () => [] };
    effect(() => checkTypesSoon({ editor, workspace: app.workspace, runs: app.runs, isCoached }));
    return app;
  }

  it("lets a quick run go first, and does not wait for a slow one", async () => {
    const app = await checking(false);
    const { runs } = app;
    await app.run("green");
    void runs.run();
    await pass(1249);
    expect(runs.typeCheck.value).toBeUndefined();
    await pass(1);
    expect(runs.typeCheck.value.errors).toEqual([]);
  });

  it("waits longer for the page's first run, though not for ever", async () => {
    const { runs } = await checking(false);
    void runs.run();
    await pass(5249);
    expect(runs.typeCheck.value).toBeUndefined();
    await pass(1);
    expect(runs.typeCheck.value.errors).toEqual([]);
  });

  it.each([true, false])("follows a run with no pause if the step is coached: %s", async (isCoached) => {
    const app = await checking(isCoached);
    await app.run("green");
    await pass(1);
    expect(app.runs.typeCheck.value !== undefined).toBe(isCoached);
  });
});

describe("a run of one test", () => {
  const choice = { is: "written", file: "a.ts", line: 1 };

  it("is shown, but is no evidence, and no listener hears of it", async () => {
    const app = await openApp("#/chapter/one/edit");
    const { runs, engine } = app;
    await app.run("red");
    const heard = [];
    runs.onFinished(({ report }) => heard.push(report.light));
    app.type("edited");
    const running = runs.runPart(choice);
    await settle();
    expect(engine.started.at(-1).choice).toBe(choice);
    engine.started.at(-1).end(reportOf("green"));
    await running;
    expect([runs.shownReport.value.light, runs.isShownStale.value, runs.count.value]).toEqual(["green", false, 2]);
    expect([runs.lastReport.value.light, runs.isStale.value, heard]).toEqual(["red", true, []]);

    await app.run("amber");
    expect([runs.shownReport.value.light, runs.part.value, heard]).toEqual(["amber", undefined, ["amber"]]);
  });
});
