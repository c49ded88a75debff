// TypeScript's host in the command: native esbuild compiles, and each runner is a worker thread.

import { readFile } from "node:fs/promises";
import { Worker } from "node:worker_threads";
import { transform } from "esbuild";
import { Engine } from "../../../engine/engine.ts";
import type { RunnerEvent } from "../../../engine/protocol.ts";
import { RunnerQueue, type RunnerSource } from "../../../engine/runner-queue.ts";
import type { Runner } from "../../../engine/supervisor.ts";
import { compileFile } from "../compile/compile-file.ts";
import { createToolchain, type Host } from "../toolchain.ts";

export interface NodeEngineOptions {
  /** The bundle of `runner-thread.ts`. */
  runnerScript: URL;
  /** The folder that paths are relative to. */
  root: string;
  /** Off for chapters, which must run as they do in the page. */
  allowsPackages: boolean;
  /** By default the kits are read from beside the runner's script. */
  loadKit?: Host["loadKit"];
  /** Whether runs take turns on one worker, which is far quicker than a fresh one for each. */
  reusesRunner?: boolean;
}

/** A loop that fills the heap ends only its own thread, and the stack is as deep as under plain `node`. */
const resourceLimits = { maxOldGenerationSizeMb: 2048, stackSizeMb: 1.2 };

function spawn({ runnerScript, root }: NodeEngineOptions): Runner {
  const worker = new Worker(runnerScript, { workerData: { root }, resourceLimits, execArgv: [] });
  let listener: ((data: unknown) => void) | undefined;
  let death: RunnerEvent | undefined;
  function die(reason: string, exitCode?: number): void {
    death ??= { is: "died", reason, exitCode };
    listener?.(death);
  }
  worker.on("message", (data) => listener?.(data));
  worker.on("error", (error) => die(`The runner crashed: ${error.message}`));
  worker.on("exit", (code) => die(`The code called process.exit(${code}), which ended the run early`, code));
  // A runner never keeps the process alive. During a job, the supervisor's timer does.
  worker.unref();
  return {
    start(job, onEvent) {
      listener = onEvent;
      if (death) onEvent(death);
      else worker.postMessage(job);
    },
    end() {
      listener = undefined;
      void worker.terminate();
    },
  };
}

/** An engine on native esbuild and worker threads. A runner starts while the files compile. */
export function createNodeEngine(options: NodeEngineOptions): Engine {
  let spare: Runner | undefined;
  const fresh: RunnerSource = {
    takeRunner() {
      const runner = spare ?? spawn(options);
      spare = undefined;
      return runner;
    },
    keepSpare() {
      spare ??= spawn(options);
    },
  };
  const runners = options.reusesRunner ? new RunnerQueue(fresh) : fresh;
  const toolchain = createToolchain({
    compile(path, source, settings) {
      fresh.keepSpare();
      return compileFile(transform, path, source, settings);
    },
    takeRunner: () => runners.takeRunner(),
    loadKit: options.loadKit ?? ((name) => readFile(new URL(`kit-${name}.js`, options.runnerScript), "utf8")),
    // The parser is large, and most runs have no probes.
    instrument: async (request) => (await import("../instrument/instrument.ts")).instrument(request),
    allowsPackages: options.allowsPackages,
  });
  return new Engine(toolchain);
}
