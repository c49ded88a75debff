import { readFile } from "node:fs/promises";
import { Worker } from "node:worker_threads";
import { transform } from "esbuild";
import { compileFile } from "../compile/compile-file.ts";
import { Engine, type Host } from "../engine.ts";
import type { RunnerEvent } from "../protocol.ts";
import type { Runner } from "../supervisor.ts";

export interface NodeEngineOptions {
  /** The bundle of `runner-thread.ts`. */
  runnerScript: URL;
  /** The folder that paths are relative to. */
  root: string;
  /** Off for chapters, which must run as they do in the page. */
  allowsPackages: boolean;
  /** By default the kits are read from beside the runner's script. */
  loadKit?: Host["loadKit"];
}

/** A loop that fills the heap ends only its own thread, and the stack is as deep as under plain `node`. */
const resourceLimits = { maxOldGenerationSizeMb: 2048, stackSizeMb: 1.2 };

function spawn({ runnerScript, root }: NodeEngineOptions): Runner {
  const worker = new Worker(runnerScript, { workerData: { root }, resourceLimits, execArgv: [] });
  const death = new Promise<string>((resolve) => {
    worker.on("error", (error) => resolve(`The runner crashed: ${error.message}`));
    worker.on("exit", (code) => resolve(`The code called process.exit(${code}), which ended the run early`));
  });
  worker.unref();
  return {
    start(job, onEvent) {
      worker.on("message", onEvent).postMessage(job);
      void death.then((reason) => onEvent({ type: "died", reason } satisfies RunnerEvent));
    },
    end() {
      worker.removeAllListeners("message").unref();
      void worker.terminate();
    },
  };
}

/** An engine on native esbuild and worker threads. A runner starts while the files compile. */
export function createNodeEngine(options: NodeEngineOptions): Engine {
  let spare: Runner | undefined;
  return new Engine({
    compile(path, source) {
      spare ??= spawn(options);
      return compileFile(transform, path, source);
    },
    takeRunner() {
      const runner = spare ?? spawn(options);
      spare = undefined;
      return runner;
    },
    loadKit: options.loadKit ?? ((name) => readFile(new URL(`kit-${name}.js`, options.runnerScript), "utf8")),
    allowsPackages: options.allowsPackages,
  });
}
