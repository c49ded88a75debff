import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { mergeTests } from "@playwright/test";
import Libsql from "libsql";
import { newToken } from "../../src/classroom/protocol.ts";
import { runOf } from "../../src/classroom/run.fixture.ts";
import { fragmentOf } from "../../src/sharing/link.ts";
import { test as inBrowser, Playground, testFile } from "../support/playground.ts";
import { expect, test as inTerminal, isWindows, NO_CTRL_C, startClass } from "../support/terminal.ts";

const test = mergeTests(inBrowser, inTerminal);

const rowsIn = (terminal, sql, file = "class.db") => new Libsql(join(terminal.folder, file)).prepare(sql).raw().all();

/** The learners in a copy of the database's file, made without its write-ahead log. */
function namesInCopy(terminal) {
  const copy = `${newToken()}.db`;
  copyFileSync(join(terminal.folder, "class.db"), join(terminal.folder, copy));
  return rowsIn(terminal, "SELECT name FROM learners ORDER BY id", copy).flat();
}

const twice = (body) => `export const twice = (n: number) => ${body};\n`;
const EXERCISE = {
  ...{ is: "exercise", title: "Doubling", brief: "Double it.", readOnly: ["a.test.ts"], hidden: [] },
  files: {
    "twice.ts": twice("0"),
    "a.test.ts": testFile("testTwo() { this.assertEquals(4, twice(2)); }", 'import { twice } from "./twice";'),
  },
};

test("a teacher sees three learners at an address that is no secure context, and one loses the network @slow", async ({
  browser,
  terminal,
}) => {
  test.slow();
  const { server, port, code, token, api } = await startClass(terminal);
  expect(server.out).toMatch(/█[\s\S]*start it again with --host 0\.0\.0\.0/);
  const site = `http://classroom.test:${port}/`;
  const errors = [];
  async function visit(route) {
    const page = await (await browser.newContext({ baseURL: site })).newPage();
    page.on("pageerror", (error) => errors.push(error.stack));
    await page.goto(route);
    return new Playground(page);
  }
  async function joinAs(name) {
    const learner = await visit(`#/join/${code}`);
    await expect(learner.page.getByRole("main")).toContainText("Your teacher will see");
    await learner.page.getByLabel("Display name").fill(name);
    await learner.button("Join").click();
    return learner;
  }

  const teacher = await visit(`#/board/${token}`);
  const { page } = teacher;
  await expect(page).toHaveURL(`${site}#/board`);
  expect(await page.evaluate(() => [isSecureContext, "clipboard" in navigator])).toEqual([false, false]);
  await expect(page.getByLabel("Join address")).toHaveValue(`${site}#/join/${code}`);
  await teacher.button("Copy").click();
  await expect(page.getByText("Copied.")).toBeVisible();
  const rowOf = (name) => page.getByRole("row").filter({ has: page.getByRole("rowheader", { name }) });
  const expectLights = (name, ...lights) =>
    expect
      .poll(() =>
        rowOf(name)
          .getByRole("link")
          .evaluateAll((links) => links.map((link) => link.ariaLabel.split(": ")[1])),
      )
      .toEqual(lights);

  const first = await joinAs("<i>First</i>");
  await expect(first.page.getByText("as soon as your teacher has picked it")).toBeVisible();
  await teacher.button("Pick a chapter or exercise").click();
  await page.getByLabel("Or paste").fill(`https://example.org/${fragmentOf({ kind: "work", material: EXERCISE })}`);
  await teacher.button("Set it").click();
  const [second, third] = [await joinAs("=Second"), await joinAs("Third")];
  for (const learner of [first, second, third]) {
    await expect(learner.guide).toContainText("Double it.");
    await learner.run();
  }
  await expectLights("<i>First</i>", "red");
  await expect(rowOf("Third")).toContainText(/1\. Doubling\s*Not done\s*\d:\d\d/);
  const failures = page.getByRole("region", { name: "Commonest failures" });
  await expect(failures.getByRole("listitem")).toHaveText(/^3 learnersSampleTest\.testTwoExpected 4 but got 0/);

  await expect(third.code).toBeVisible();
  await third.page.context().setOffline(true);
  for (const body of ["3", "2 * n"]) {
    await third.replaceCode(twice(body));
    await third.run();
  }
  await expect(third.page.getByText("2 runs will be sent later")).toBeVisible();
  // Next the uploads get through and their answers do not, so the page has to send them again.
  await third.page.route("**/me/runs", async (route) => {
    const request = route.request();
    await api(request.headers().authorization.slice("Bearer ".length), "me/runs", request.postDataJSON());
    await route.abort();
  });
  await third.page.context().setOffline(false);
  await expectLights("Third", "red", "red", "green");
  await third.page.unrouteAll({ behavior: "wait" });
  await third.page.reload();
  await expect(third.page.getByRole("complementary", { name: "Class" })).toContainText(
    "Your teacher sees your runs here.In class as Third",
  );
  await third.run();
  await expectLights("Third", "red", "red", "green", "green");
  await third.page.context().close();
  await expect(failures).toContainText("2 learners");

  await page.getByRole("switch", { name: "Hide names" }).check();
  await expect(page.getByRole("main")).not.toContainText(/First|Second|Third/);
  await rowOf("Learner 3").getByRole("link", { name: "Light 2" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("The work of Learner 3");
  await expect(page.getByRole("region", { name: "From the class" }).locator("ins")).toContainText("=> 3");
  await teacher.expectLight("red", "1 run, 1 failed");
  await page.getByRole("link", { name: "To the board" }).click();
  await page.getByRole("switch", { name: "Hide names" }).uncheck();

  await teacher.button("Pick another").click();
  await page.getByRole("dialog").getByRole("combobox").selectOption("first-steps");
  await teacher.button("Set it").click();
  await expect(first.page.getByText("Nothing is sent from here.")).toBeVisible();
  await first.run();
  await failures.getByRole("combobox").selectOption("leap-fail");
  await teacher.button("Invite everyone to this step").click();
  await first.page.getByText("Your teacher invites you").getByRole("link").click();
  await expect(first.page).toHaveURL(/first-steps\/leap-fail$/);
  await expect(rowOf("First")).toContainText("3. ");

  const csv = (await teacher.download(() => teacher.button("Export CSV").click())).buffer.toString();
  expect(csv.match(/^"[^"]*"/gm)).toEqual(['"<i>First</i>"', `"'=Second"`, ...Array(4).fill('"Third"')]);
  await teacher.button("Remove =Second").click();
  await teacher.button("Remove").click();
  await expect(second.page.getByText("You are no longer in the class")).toBeVisible();
  await teacher.button("Delete the class").click();
  await teacher.button("Delete").click();
  await expect(page.getByText("0 learners")).toBeVisible();
  await first.page.goto("#/board");
  await expect(first.page.getByRole("heading", { name: "The board cannot be opened" })).toBeVisible();
  for (const each of [teacher, first, second]) await each.page.context().close();
  expect(errors).toEqual([]);
});

test("two classes share a server, and a learner moves to a shared computer and leaves it", async ({
  browser,
  terminal,
}) => {
  test.slow();
  const first = await startClass(terminal);
  const { site, port, api } = first;
  const list = (...more) => terminal.greenbar("class", "--db", "class.db", "--port", port, "--list", ...more);
  const { out } = await list("--class", "Evening");
  const [, code, token] = /\nEvening, with 0 learners\n.*#\/join\/(\w+)\n.*#\/board\/(\w+)\n$/.exec(out);
  expect(out).toContain(`Class 1, with 0 learners\n  Learners join at ${site}#/join/${first.code}`);
  expect((await list("--class", "evening")).out).toBe(out);
  await api(
    token,
    "board/assignment",
    { title: "Doubling", steps: [{ id: "exercise", title: "" }], material: EXERCISE },
    "PUT",
  );
  async function visit(route) {
    const page = await (await browser.newContext({ baseURL: site })).newPage();
    await page.goto(route);
    return new Playground(page);
  }

  const own = await visit(`#/join/${code}`);
  await own.page.getByLabel("Display name").fill("Anonymous");
  await own.button("Join").click();
  const [privateCode] = /\w{4}-\w{4}/.exec(await own.page.getByText("Your private code, for").textContent());
  await own.replaceCode(twice("n + n"));
  await own.run();

  // The same browser opens the other class's board in a second tab.
  const { page } = own;
  await page.goto(`#/board/${token}`);
  await expect(page.getByRole("link", { name: "Light 1: green" })).toBeVisible();
  const other = await page.context().newPage();
  await other.goto(`#/board/${first.token}`);
  await expect(other.getByRole("main")).toContainText("0 learners");
  await page.reload();
  await own.button("Anonymous").click();
  await own.button("Show their private code").click();
  await expect(page.getByRole("dialog")).toContainText(privateCode);
  await page.getByLabel("Display name").fill("Renamed");
  await own.button("Rename").click();
  await expect(page.getByRole("rowheader")).toHaveText("Renamed");
  await page.context().close();

  const shared = await visit(`#/join/${code}`);
  await shared.button("I have a private code from another computer").click();
  await shared.page.getByLabel("Private code").fill(privateCode.toLowerCase());
  await shared.button("Go on").click();
  await expect(shared.code).toContainText("n + n");
  await shared.button("In class as Renamed").click();
  await shared.page.getByRole("switch", { name: "take my work off it" }).check();
  await shared.button("Leave the class").click();
  await expect(shared.page.getByText("your work for it is off this computer")).toBeVisible();
  await shared.page.goBack();
  await expect(shared.code).toContainText("=> 0");
  await shared.page.context().close();
});

test("a board of forty fits a projector, and tells who is done from who is only green @slow", async ({
  browser,
  terminal,
}) => {
  test.slow();
  const { site, code, token, api } = await startClass(terminal);
  const tests = [1, 2, 3].map((n) => `test${n}() { this.assertEquals(${2 * n}, twice(${n})); }`).join("\n");
  const hidden = { "hidden.test.ts": testFile(tests, 'import { twice } from "./twice";') };
  const material = { ...EXERCISE, files: { ...EXERCISE.files, ...hidden }, hidden: Object.keys(hidden) };
  await api(token, "board/assignment", { title: "Doubling", steps: [{ id: "exercise", title: "" }], material }, "PUT");
  for (let number = 39; number > 0; number--) {
    const learner = newToken();
    await api(learner, "join", {
      code,
      name: number > 2 ? `Learner ${number}` : "A name that is far too long for its cell",
    });
    await api(learner, "me/runs", { sentAt: 0, runs: [runOf("1", "no", { stepId: "exercise" })] });
  }
  const context = await browser.newContext({ baseURL: site, viewport: { width: 1366, height: 768 } });
  const [teacher, learner] = [new Playground(await context.newPage()), new Playground(await context.newPage())];
  await teacher.page.goto(`#/board/${token}`);
  await learner.page.goto(`#/join/${code}`);
  await learner.page.getByLabel("Display name").fill("Aa");
  await learner.button("Join").click();

  const row = teacher.page.getByRole("row", { name: /^Aa/ });
  await learner.replaceCode(twice("4"));
  await learner.run();
  await expect(row.getByRole("link", { name: "Light 1: green" })).toBeVisible();
  await expect(row).toContainText("Not done 1/3 acceptance");
  await learner.replaceCode(twice("2 * n"));
  await learner.run();
  await expect(row.getByRole("cell").nth(1)).toHaveText("Done 3/3 acceptance");
  await expect(teacher.page.getByRole("list", { name: "Totals" })).toContainText("40 learners1 done39 not known");

  await teacher.page.getByRole("switch", { name: "Sort by name" }).check();
  const names = teacher.page.getByRole("rowheader");
  await expect(names).toContainText(["far too long", "far too long", "Aa", "Learner 3", "Learner 4", "Learner 10"]);
  for (const name of await names.all()) await expect(name).toBeInViewport({ ratio: 1 });
  const csv = (await teacher.download(() => teacher.button("Export learners").click())).buffer.toString();
  expect([csv.split("\r\n").length, csv]).toEqual([42, expect.stringContaining('"Aa","Doubling","yes",3,3')]);

  // This kata is done only once the tests have also caught its faulty versions, which no one asks for here.
  await teacher.button("Pick another").click();
  await teacher.page.getByRole("dialog").getByRole("combobox").selectOption("kata-fizzbuzz");
  await teacher.button("Set it").click();
  await learner.page.getByText("The class is working on").getByRole("link").click();
  await learner.button("Apply solution").click();
  await learner.run();
  await expect(row.getByRole("cell").nth(1)).toHaveText(/^Done\s+applied (\d+)\/\1 acceptance$/);
  await context.close();
});

test("with no class server, the site shows no class and asks for none", async ({ app, page }) => {
  const asked = [];
  page.on("request", (request) => request.url().includes("/api/") && asked.push(request.url()));
  await page.goto("#/");
  await app.button("Menu").click();
  await expect(page.locator("#menu")).not.toContainText(/class|board/i);
  expect(asked).toEqual([]);
  for (const route of ["#/join/abc", `#/board/${newToken()}`]) {
    await app.goHome();
    await page.goto(route);
    await expect(page.getByRole("main")).toContainText("There is no class server at this address.");
  }
});

test("a server that is killed during uploads has every acknowledged run, once @slow", async ({ terminal }) => {
  let running = await startClass(terminal);
  const { code, token, port } = running;
  await running.api(token, "board/assignment", { title: "A", steps: [], material: { is: "listed", id: "a" } }, "PUT");
  const learners = Array.from({ length: 20 }, newToken);
  for (const [at, learner] of learners.entries()) await running.api(learner, "join", { code, name: `L${at}` });
  const stored = () => rowsIn(terminal, "SELECT key FROM runs").flat();

  const acknowledged = new Set();
  const next = learners.map(() => 0);
  async function upload(learner, at, killAt) {
    while (next[at] < 30) {
      const key = `${at}-${next[at]}`;
      const response = await running.api(learner, "me/runs", { sentAt: 0, runs: [runOf(key)] }).catch(() => undefined);
      if (!response) return;
      expect(response.status).toBe(200);
      acknowledged.add(key);
      next[at]++;
      if (acknowledged.size === killAt) running.server.child.kill("SIGKILL");
    }
  }
  for (const killAt of [110, 330]) {
    await Promise.all(learners.map((learner, at) => upload(learner, at, killAt)));
    await running.server.ended;
    running = await startClass(terminal, port);
    expect([running.code, running.token]).toEqual([code, token]);
    expect(acknowledged.size).toBeLessThan(600);
    expect(stored()).toEqual(expect.arrayContaining([...acknowledged]));
  }
  await Promise.all(learners.map((learner, at) => upload(learner, at)));
  expect(stored().sort()).toEqual([...acknowledged].sort());
  expect(rowsIn(terminal, "SELECT count(*) FROM tests")).toEqual([[600]]);
});

test("however the server is stopped, its file can be copied alone @slow", async ({ terminal }) => {
  test.skip(isWindows, NO_CTRL_C);
  const signals = ["SIGHUP", "SIGINT", "SIGTERM", "SIGQUIT", "SIGKILL"];
  for (const [at, signal] of signals.entries()) {
    const { server, api, code } = await startClass(terminal);
    await api(newToken(), "join", { code, name: signal });
    // No program can answer this one, so the file has to be up to date before it comes.
    if (signal === "SIGKILL") await expect.poll(() => namesInCopy(terminal)).toContain(signal);
    server.child.kill(signal);
    await server.ended;
    expect(namesInCopy(terminal)).toEqual(signals.slice(0, at + 1));
  }
  terminal.write({ "a.test.ts": testFile("testA() { this.assertEquals(2, 1 + 1); }") });
  await terminal.greenbar("run", "--db", "class.db");
  expect(namesInCopy(terminal)).toHaveLength(signals.length + 1);
});

test("run --db stores a result beside a running class, and a bad port or database gets a plain message", async ({
  terminal,
}) => {
  const { port } = await startClass(terminal);
  terminal.write({
    "a.test.ts": testFile("testA() { this.fail('no'); }"),
    "unrelated.ts": "",
    "notes.txt": "Not a database.",
  });
  for (const _ of [1, 2]) expect((await terminal.greenbar("run", "--db", "class.db")).code).toBe(1);
  const sql =
    "SELECT learner_id, light, tests.name, message, json_each.key FROM runs JOIN tests ON run_id = runs.id, json_each(files)";
  expect(rowsIn(terminal, sql)).toEqual(Array(2).fill([1, "red", "SampleTest.testA", "no", "a.test.ts"]));

  for (const [call, message] of [
    [`class --port ${port} --db class.db`, "that port is in use"],
    ["class --db gone/class.db", "gone/class.db cannot be used: there is no such file or folder."],
    ["class --list --db none.db", "There is no database none.db"],
    [`class --class ${"x".repeat(41)}`, "--class must be a name of 1 to 40 characters."],
    ["class --db .", "cannot be used: it is a folder."],
    ["run --db notes.txt", "cannot be used: it is not an SQLite file."],
  ]) {
    const { code, out, err } = await terminal.greenbar(...call.split(" "));
    expect([code, out, err.split("\n").length, err]).toEqual([2, "", 2, expect.stringContaining(message)]);
  }
});
