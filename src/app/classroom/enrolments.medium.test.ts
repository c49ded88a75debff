// A learner with more than one class, or more than one computer.
import { expect, it } from "vitest";
import { STORES } from "../../storage/records.ts";
import { pass } from "../app.fixture.ts";
import { joinAt, newComputer, serve, startClass } from "./classroom.fixture.ts";
import { CHECK_IN_MS } from "./member.ts";

const runCounts = ({ board }) => board().rows.map(({ name, runCount }) => [name, runCount]);

async function work(app, text, light = "red") {
  app.type(text);
  await app.run(light);
  await pass(50);
}

it("keeps a learner's place and queued runs while the server has another database, which they may join too", async () => {
  const first = await startClass("one");
  const app = await joinAt(await newComputer(), first, "Ann");
  serve(undefined);
  await work(app, "while down");
  const second = await startClass("two");
  await work(app, "while another is here");
  await pass(CHECK_IN_MS);
  const { member } = app;
  expect([member.connection.value, member.waiting.value, member.enrolment.name]).toEqual(["elsewhere", 2, "Ann"]);

  await joinAt(app, second, "Annie");
  await work(app, "for the second");
  await pass(CHECK_IN_MS);
  serve(first);
  await pass(CHECK_IN_MS);
  expect([runCounts(first), runCounts(second)]).toEqual([[["Ann", 2]], [["Annie", 1]]]);
  expect([member.connection.value, member.enrolments.all.value.map(({ name }) => name)]).toEqual([
    "connected",
    ["Ann", "Annie"],
  ]);
});

it("sends queued runs to the class that they were made for, after joining another on the same server", async () => {
  const first = await startClass("one");
  const app = await joinAt(await newComputer(), first, "Ann");
  serve(undefined);
  await work(app, "for the first");
  const second = await startClass("one", first);
  await joinAt(app, second, "Ann");
  await work(app, "for the second");
  await work(app, "and more");
  await pass(CHECK_IN_MS);
  expect([runCounts(first), runCounts(second)]).toEqual([[["Ann", 1]], [["Ann", 2]]]);
  await app.member.leave();
  expect(app.member.enrolment.className).toBe("Class 1");
});

it("brings a learner's code to another computer and back, and keeps what each had", async () => {
  const opened = await startClass("one");
  const lab = await joinAt(await newComputer(), opened, "Ann");
  await work(lab, "run in the lab");
  await lab.visit("#/chapter/one/end");
  await pass(1);
  lab.browser.hidden = true;
  const home = await newComputer("#/chapter/one/edit");
  home.type("typed at home");
  await home.visit(`#/join/${opened.code}`);
  await expect(home.member.resume(opened.code, "AAAA-AAAA")).rejects.toThrow("No one in this class");
  await home.member.resume(opened.code, lab.member.enrolment.privateCode);
  const texts = async (app) => (await app.savedWork.read("versions", "")).map(({ files }) => files["a.ts"]);
  expect([home.browser.location.hash, home.workspace.files.value, await texts(home), home.notice]).toEqual([
    "#/chapter/one/end",
    { "a.ts": "run in the lab" },
    ["typed at home"],
    expect.stringContaining("Earlier versions"),
  ]);

  await home.visit("#/chapter/one/edit");
  await work(home, "run at home");
  await lab.visit("#/chapter/one/edit");
  lab.type("never run");
  await opened.teacher("PUT", "/board/learners/1/name", { name: "Ann Lee" });
  await pass(CHECK_IN_MS);
  expect([lab, home].map(({ member }) => [member.enrolment.name, member.hasWorkElsewhere.value])).toEqual([
    ["Ann Lee", true],
    ["Ann Lee", false],
  ]);
  await lab.member.answerWorkElsewhere(true);
  expect([lab.workspace.files.value, await texts(lab), lab.member.hasWorkElsewhere.value]).toEqual([
    { "a.ts": "run at home" },
    ["never run", "run in the lab"],
    false,
  ]);
  expect(runCounts(opened)).toEqual([["Ann Lee", 2]]);
});

it.each([true, false])(
  "takes the class's work off a shared computer only if asked (%s), and no other",
  async (takesWork) => {
    const opened = await startClass("one");
    const app = await newComputer("#/sandbox");
    app.type("in the sandbox");
    await joinAt(app, opened, "Ann");
    await work(app, "class work, replaced");
    app.screens.desk.value.lesson.reset();
    await opened.assign("two");
    await pass(CHECK_IN_MS);
    await app.visit("#/chapter/two/edit");
    app.type("class work, just run");
    await app.run("red");
    await app.member.leave({ takesWork });
    await pass(CHECK_IN_MS);
    const kept = JSON.stringify(await Promise.all(STORES.map((store) => app.savedWork.read(store, ""))));
    expect([/class work|chapter\//.test(kept), kept.includes("in the sandbox")]).toEqual([!takesWork, true]);
    expect([app.member.enrolment, runCounts(opened)]).toEqual([undefined, [["Ann", 1]]]);
  },
);
