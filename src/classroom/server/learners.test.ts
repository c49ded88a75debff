// Who a learner is: their name, and the private code that lets them go on at another computer.
import { expect, it } from "vitest";
import { newToken } from "../protocol.ts";
import { runOf } from "../run.fixture.ts";
import { classAtWork } from "./class.fixture.ts";
import { namer } from "./names.ts";

it.each([
  ["Ann Lee", "ann  lee"],
  ["Ann Lee", "AnnLee"],
  ["Zoë", "Zoe"],
  ["Zoë", "Zoe\u0308"],
  ["Éva", "éva"],
  ["Søren", "Soren"],
  ["Strauß", "STRAUSS"],
  ["Ann", "A\u200Dn\u00ADn\u3164"],
  ["Ann", "Ａｎｎ"],
  ["Ann", "𝖠𝗇𝗇"],
  ["Anna", "\u0410nn\u0430"],
  ["HANK", "\u0397\u0391\u039D\u039A"],
  ["Νίκος", "ΝΙΚΟΣ"],
  ["Иван", "иван"],
  ["Bill", "BiII"],
  ["Bob", "B0b"],
  ["Amy", "Arny"],
  ["O'Neil", "O’Neil"],
  ["Jo-Ann", "Jo–Ann"],
])("tells %s from %s with a number", (taken, wanted) => {
  expect(namer([taken])(wanted)).toBe(`${wanted} (2)`);
});

it("leaves names that differ as they are, and gives no number twice", () => {
  const names = [
    "Ann",
    "Anne",
    "Ann B",
    "Learner 1",
    "Learner 11",
    "李明",
    "李朋",
    "राम",
    "रमा",
    "かき",
    "がき",
    "🙂",
    "🙃",
  ];
  expect(names.map(namer([]))).toEqual(names);
  expect(namer(["Ann", "ANN(2)"])("ann")).toBe("ann (3)");
});

it("refuses a name that cannot be seen", async () => {
  const { join } = await classAtWork();
  for (const name of ["\u3164", "\u2800\u200D"]) expect((await join(name)).answer.error).toContain("is empty");
});

it("renames a learner, on the board, in the exports and in their own page", async () => {
  const { join, teacher, board, database, classroom } = await classAtWork();
  const [, second] = [await join("Ann"), await join("Rude word")];
  await second.send(runOf("1"));
  const rename = (id, name) => teacher("PUT", `/board/learners/${id}/name`, { name });
  expect([(await rename(1, "ANN")).name, (await rename(2, "ann")).name]).toEqual(["ANN", "ann (2)"]);
  expect([(await rename(2, " ")).status, (await rename(2, "x".repeat(41))).status]).toEqual([400, 400]);
  expect(board().rows.map(({ name }) => name)).toEqual(["ANN", "ann (2)"]);
  expect((await second("POST", "/me/check-in", {})).name).toBe("ann (2)");
  expect((await teacher("GET", "/board/export.csv")).text).toContain('\n"ann (2)",');

  const terminal = () => database.transaction(() => classroom.classStore.terminalLearner("kata"));
  await rename(terminal().id, "The teacher");
  expect(terminal()).toMatchObject({ id: 3, name: "The teacher" });
  expect((await teacher("GET", "/board/learners/3/private-code")).status).toBe(400);
});

it("lets a learner go on at another computer by their private code, with their latest code at each step", async () => {
  const { join, as, teacher, board } = await classAtWork();
  const [first, other] = [await join("Ann"), await join("Bo")];
  await first.send(runOf("lab/1"), runOf("lab/2"), runOf("lab/3", "no", { stepId: "two" }));
  await other.send(runOf("bo/1"));
  const { privateCode } = first.answer;
  expect((await teacher("GET", "/board/learners/1/private-code")).privateCode).toBe(privateCode);
  expect(JSON.stringify(board()) + (await teacher("GET", "/board/export.csv")).text).not.toContain(privateCode);

  const second = as(newToken());
  const typed = { code: board().joinCode, privateCode: ` ${privateCode.toLowerCase().replace("-", " ")} ` };
  for (const _ of [1, 2])
    expect(await second("POST", "/resume", typed)).toMatchObject({ name: "Ann", lastRunKey: "lab/3" });
  await second("POST", "/me/runs", { sentAt: 0, runs: [runOf("home/1", undefined, { stepId: "two", at: 0 })] });
  // A run that had waited an hour at the first computer is not the latest for coming last.
  await first("POST", "/me/runs", { sentAt: 3_601_000, runs: [runOf("lab/4", "no", { stepId: "two" })] });
  expect(await second("GET", "/me/work/1")).toMatchObject({
    stepId: "two",
    steps: [
      { id: "one", files: { "a.ts": "// lab/2" } },
      { id: "two", files: { "a.ts": "// home/1" } },
    ],
  });
  expect(board().rows.map(({ runCount }) => runCount)).toEqual([5, 1]);

  const renewed = await teacher("POST", "/board/learners/1/private-code");
  const resume = (privateCode) => as(newToken())("POST", "/resume", { ...typed, privateCode });
  expect([(await resume(privateCode)).status, (await resume(renewed.privateCode)).status]).toEqual([403, 200]);
  await teacher("DELETE", "/board/learners/1");
  expect([(await second("GET", "/me/work/1")).status, (await resume(renewed.privateCode)).status]).toEqual([401, 403]);
});

it("slows the guessing of private codes, and counts no right one and no other class", async () => {
  const opened = await classAtWork();
  const apart = opened.addClass("Apart");
  const resume = ({ as, board }, privateCode) =>
    as(newToken())("POST", "/resume", { code: board().joinCode, privateCode });
  const { privateCode } = (await opened.join("Ann")).answer;
  for (let time = 0; time < 15; time++) expect((await resume(opened, privateCode)).status).toBe(200);
  const guesses = await Promise.all(Array.from({ length: 30 }, () => resume(opened, "0000-0000")));
  expect(guesses.map(({ status }) => status).sort()).toEqual([...Array(10).fill(403), ...Array(20).fill(429)]);
  expect((await resume(opened, privateCode)).status).toBe(429);
  expect((await resume(apart, (await apart.join("Bo")).answer.privateCode)).status).toBe(200);
});
