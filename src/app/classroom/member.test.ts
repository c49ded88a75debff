import { expect, it } from "vitest";
import { PROTOCOL, SERVER_HEADER } from "../../classroom/protocol.ts";
import { gate, openApp, pass, site } from "../app.fixture.ts";
import { CHECK_IN_MS } from "./member.ts";

const answer = (body, status = 200, headers = {}) =>
  Response.json(body, { status, headers: { [SERVER_HEADER]: PROTOCOL, ...headers } });

/** A class server that has set chapter one. `trouble` may answer a call in its place, after it has been noted. */
function startServer() {
  const assignment = { id: 1, title: "One", steps: [{ id: "edit", title: "Edit" }] };
  const server = { calls: [], runs: new Map(), trouble: undefined };
  site.set("api/*", async (path, { body, headers }) => {
    const sent = body && JSON.parse(body);
    server.calls.push({ path, token: headers.authorization });
    if (server.isDown) throw new TypeError("Failed to fetch");
    for (const run of sent?.runs ?? []) server.runs.set(run.key, run);
    const instead = await server.trouble?.(path);
    if (instead) return instead;
    return answer(path.includes("material") ? { is: "listed", id: "one" } : { name: "Learner", assignment });
  });
  server.lights = () => [...server.runs.values()].map(({ report }) => report.light);
  return server;
}

async function openAsMember(stored = new Map()) {
  const app = await openApp("#/chapter/one/edit", { stored });
  const member = await app.features.load("member");
  if (!member.enrolment) await member.join("code", "Learner");
  // The first check-in brings the assignment, and a second then tells the step.
  await pass(1);
  await pass(1);
  return Object.assign(app, { member });
}

it("sends the runs of the class's chapter, and no others", async () => {
  const server = startServer();
  const app = await openAsMember();
  await app.run("red");
  for (const elsewhere of ["#/chapter/two/edit", "#/sandbox"]) {
    await app.visit(elsewhere);
    await app.run("green");
  }
  await pass(CHECK_IN_MS);
  expect([...server.runs.values()]).toMatchObject([{ stepId: "edit", assignmentId: 1, report: { light: "red" } }]);
});

it("keeps runs while the server is down, and sends them in order when the network is back", async () => {
  const server = startServer();
  const app = await openAsMember();
  server.isDown = true;
  for (const light of ["red", "amber", "green"]) await app.run(light);
  await pass(CHECK_IN_MS);
  expect([app.member.connection.value, app.member.waiting.value]).toEqual(["offline", 3]);
  server.isDown = false;
  app.browser.events.dispatchEvent(new Event("online"));
  await pass(0);
  expect([server.lights(), app.member.connection.value, app.member.waiting.value]).toEqual([
    ["red", "amber", "green"],
    "connected",
    0,
  ]);
});

it("sends a run again under the same key when its answer was lost, from another tab too", async () => {
  const server = startServer();
  const stored = new Map();
  const app = await openAsMember(stored);
  server.trouble = (path) => path === "api/me/runs" && Promise.reject(new TypeError("Failed to fetch"));
  await app.run("red");
  await pass(50);
  server.trouble = undefined;
  await openAsMember(stored);
  expect(server.calls.filter(({ path }) => path === "api/me/runs")).toHaveLength(2);
  expect([server.lights(), await app.savedWork.read("outbox", "")]).toEqual([["red"], []]);
});

it("sends a run that ends while an upload is under way", async () => {
  const server = startServer();
  const app = await openAsMember();
  const slow = gate();
  server.trouble = () => slow;
  await app.run("red");
  await pass(50);
  await app.run("green");
  await pass(50);
  expect(server.lights()).toEqual(["red"]);
  slow.resolve();
  await pass(0);
  expect(server.lights()).toEqual(["red", "green"]);
});

it("makes no call for as long as the server asks", async () => {
  const server = startServer();
  await openAsMember();
  server.trouble = () => answer({ error: "Too many." }, 429, { "retry-after": "10" });
  await pass(CHECK_IN_MS);
  const made = server.calls.length;
  await pass(9000);
  expect(server.calls).toHaveLength(made);
  await pass(CHECK_IN_MS);
  expect(server.calls).toHaveLength(made + 1);
});

it("joins with the same token after a lost answer", async () => {
  const server = startServer();
  const member = await (await openApp("#/")).features.load("member");
  server.isDown = true;
  await expect(member.join("code", "Learner")).rejects.toThrow("does not answer");
  server.isDown = false;
  await member.join("code", "Learner");
  expect(server.calls.map(({ token }) => token)).toEqual(Array(2).fill(`Bearer ${member.enrolment.token}`));
});

it("leaves when the teacher has removed the learner", async () => {
  const server = startServer();
  const app = await openAsMember();
  server.trouble = () => answer({ error: "Unknown.", wasRemoved: true }, 401);
  await pass(CHECK_IN_MS);
  expect([app.member.enrolment, app.notice]).toEqual([undefined, expect.stringContaining("no longer in the class")]);
});

it("does not hold a late refusal of one learner against the next, nor send their runs as the next one's", async () => {
  const server = startServer();
  const app = await openAsMember();
  server.isDown = true;
  await app.run("red");
  await pass(50);
  server.isDown = false;
  const late = gate();
  server.trouble = (path) => path === "api/me/check-in" && late;
  await pass(CHECK_IN_MS);
  await app.member.leave();
  await app.member.join("code", "Another");
  server.trouble = undefined;
  late.resolve(answer({ error: "Unknown.", wasRemoved: true }, 401));
  await pass(0);
  await pass(CHECK_IN_MS);
  expect([app.member.enrolment?.code, app.notice, server.lights()]).toEqual(["code", undefined, []]);
});
