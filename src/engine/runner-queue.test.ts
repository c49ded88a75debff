import { expect, it } from "vitest";
import { RunnerQueue } from "./runner-queue.ts";

it("reuses a clean runner for one owner's jobs, and never for another's", async () => {
  const workers = [];
  function takeRunner() {
    const worker = { owners: [], isEnded: false };
    workers.push(worker);
    return {
      start(job, onEvent) {
        worker.owners.push(job.owner);
        onEvent({ is: "done", isReusable: true });
      },
      end: () => (worker.isEnded = true),
    };
  }
  const queue = new RunnerQueue({ takeRunner, keepSpare() {} });
  for (const owner of ["a", "a", "b", undefined]) {
    const runner = queue.takeRunner();
    await runner.turn;
    runner.start({ owner }, () => {});
    runner.end(false);
  }
  expect(workers).toEqual([
    { owners: ["a", "a"], isEnded: true },
    { owners: ["b"], isEnded: true },
    { owners: [undefined], isEnded: false },
  ]);
});
