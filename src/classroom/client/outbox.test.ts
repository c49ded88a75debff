import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { beforeEach, expect, it, vi } from "vitest";
import { SavedWork } from "../../storage/saved-work.ts";
import { runOf } from "../run.fixture.ts";
import { CallError } from "./call.ts";
import { Outbox } from "./outbox.ts";

beforeEach(() => void vi.stubGlobal("indexedDB", new IDBFactory()));

function openTab(send, owner = "me") {
  const work = new SavedWork({ onStatus() {}, onClash() {} });
  const refusals = [];
  const outbox = new Outbox(work, owner, { send, onCount() {}, onRefused: (reason) => refusals.push(reason) });
  const add = (...steps) => steps.map((stepId) => outbox.add(runOf("", undefined, { stepId })));
  return { work, outbox, add, refusals };
}

const stepsIn = (batches) => batches.map((runs) => runs.map(({ stepId }) => stepId));

it("keeps runs over a reload until they are acknowledged, and sends them in order under the same keys", async () => {
  const batches = [];
  const down = openTab((batch) => batches.push(batch) && Promise.reject(new CallError("offline", "")));
  const steps = Array.from({ length: 60 }, (_, n) => String(n));
  down.add(...steps);
  await expect(down.outbox.flush()).rejects.toThrow(CallError);
  await down.work.settled();

  await openTab(async (batch) => batches.push(batch), "someone-else").outbox.flush();
  const up = openTab(async (batch) => batches.push(batch));
  await up.outbox.flush();
  await up.outbox.flush();
  expect(stepsIn(batches)).toEqual([steps.slice(0, 50), steps.slice(0, 50), steps.slice(50)]);
  expect(batches[1]).toEqual(batches[0]);
});

it("drops only the run that the server refuses, and says so", async () => {
  const stored = [];
  const { outbox, add, refusals } = openTab(async (batch) => {
    if (batch.some(({ stepId }) => stepId === "bad")) throw new CallError("refused", "No.");
    stored.push(batch);
  });
  add("a", "bad", "b");
  await outbox.flush();
  expect([stepsIn(stored), refusals]).toEqual([[["a"], ["b"]], ["No."]]);
});
