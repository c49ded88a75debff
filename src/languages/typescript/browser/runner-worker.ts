// The script of a runner in the page, which is a worker in the sandboxed frame. It is bundled to text, and
// started ahead of its first job.
// A bare import keeps its place when imports are sorted, and this one must run first.
import "./hidden-errors.ts";
import type { RunnerEvent } from "../../../engine/protocol.ts";
import { type FileSaver, setFileSaver } from "../../../tree/save-file.ts";
import { byteLength, LIMITS } from "../../../workspace/limits.ts";
import { runAccountably } from "../../../xunit/loader.ts";
import { TestCase } from "../../../xunit/test-case.ts";
import { TestResult } from "../../../xunit/test-result.ts";
import { FILE_SCHEME } from "../compile/module.ts";
import { takeJob } from "../probe/take-job.ts";
import { discover } from "../runner/discover.ts";
import type { TypeScriptJob } from "../runner/job.ts";
import type { Platform } from "../runner/run-job.ts";
import { thrownIn } from "./hidden-errors.ts";

/** Gives a way to wait for the next task. A message goes by way of another thread, and takes ten times as long. */
function ticker(): () => Promise<unknown> {
  const { scheduler } = globalThis as { scheduler?: { postTask(task: () => void): Promise<void> } };
  if (scheduler) return scheduler.postTask.bind(scheduler, () => {});
  const { port1, port2 } = new MessageChannel();
  const post = port2.postMessage.bind(port2);
  return () =>
    new Promise((resolve) => {
      port1.onmessage = resolve;
      post(0);
    });
}

/**
 * Each message wakes the page's process. A test's end is followed at once by another event, with none of the user's
 * code in between, so the two travel together.
 */
function senderOn(port: MessagePort): Platform["send"] {
  const post = port.postMessage.bind(port);
  let held: RunnerEvent | undefined;
  return (event) => {
    const earlier = held;
    held = !earlier && event.is === "ended" ? event : undefined;
    if (!held) post(earlier ? [earlier, event] : event);
  };
}

function platformOn(port: MessagePort): Platform {
  const tick = ticker();
  return {
    send: senderOn(port),
    onUncaught(listener) {
      addEventListener("error", (event) => {
        event.preventDefault();
        listener(thrownIn(event));
      });
      addEventListener("unhandledrejection", (event) => {
        event.preventDefault();
        listener(event.reason);
      });
    },
    // The browser queues `unhandledrejection` only as the current task ends, which is after the first tick is queued.
    async nextTask() {
      await tick();
      await tick();
    },
    importPackage: async (specifier) => {
      throw new Error(`"${specifier}" cannot be imported: the playground has no network and no packages`);
    },
    metaOf: (path) => ({ url: FILE_SCHEME + encodeURI(path) }),
  };
}

/** Hands files to the page, which offers them as downloads. Every write counts, so a loop cannot flood it. */
function saverOn(platform: Platform): FileSaver {
  let [writes, bytes] = [0, 0];
  return (name, text) => {
    bytes += byteLength(text);
    if (++writes > LIMITS.files || bytes > LIMITS.workspaceBytes) {
      throw new Error(
        `${name} was not written: a run in the playground can write ${LIMITS.files} files, or 5 MB in all`,
      );
    }
    platform.send({ is: "file", name: String(name), text });
  };
}

/** A browser compiles each function at its first call. This gets that done while the runner is only waiting. */
async function warmUp(): Promise<void> {
  class WarmUp extends TestCase {
    testPass(): void {
      this.assertEquals([1], [1]);
    }
    testFail(): void {
      this.assertEquals("a", "b");
    }
  }
  const { tests } = discover(new Map([["", { WarmUp }]]), new Map());
  for (const { create } of tests) await runAccountably(create(), new TestResult());
}

void warmUp();

self.onmessage = ({ ports: [port] }) => {
  if (!port) return;
  // The frame listens to nothing, but a flood of messages would still keep it busy.
  Object.assign(self, { onmessage: null, postMessage() {} });
  const platform = platformOn(port);
  port.onmessage = ({ data }: MessageEvent<TypeScriptJob>) => {
    if (!data.reusesRunner) port.onmessage = null;
    // A probe runs the code many times over, and offers no downloads.
    setFileSaver(data.probe ? () => {} : saverOn(platform));
    void takeJob(data, platform);
  };
};
