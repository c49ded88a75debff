// TypeScript's host in the page: esbuild-wasm compiles in one long-lived worker, and each runner is a worker in a
// sandboxed frame. The app fetches this file for its first run.

import runnerScript from "virtual:runner-script";
import { FrameRunners } from "../../../engine/browser/frame-runners.ts";
import { Engine } from "../../../engine/engine.ts";
import { RunnerQueue } from "../../../engine/runner-queue.ts";
import type { KitName } from "../../../spec/kits.ts";
import { createToolchain, type Host } from "../toolchain.ts";
import { Compiler, type CompilerState } from "./compiler.ts";
import { instrumentInWorker } from "./instrumenter.ts";

export interface BrowserEngine {
  engine: Engine;
  /** A second engine, so that probes take neither the first one's waiting runner nor its compiled files. */
  forProbes(): Engine;
  /** A third, for the coach's trials. They take turns on one runner, which is cleaned between them. */
  forTrials(): Engine;
  /** Starts the compiler again after it failed. */
  restart(): void;
}

const KITS: Record<KitName, () => Promise<{ default: string }>> = {
  matchers: () => import("virtual:kit-matchers"),
  assert: () => import("virtual:kit-assert"),
  node: () => import("virtual:kit-node"),
  clock: () => import("virtual:kit-clock"),
  snapshots: () => import("virtual:kit-snapshots"),
  jasmine: () => import("virtual:kit-jasmine"),
};

/** A browser remembers a failed `import()` until the page loads again. */
function loadKit(name: KitName): Promise<string> {
  return KITS[name]().then(
    (kit) => kit.default,
    (error: Error) => {
      throw new Error(`The test libraries could not be loaded (${error.message}). Reload the page to try again.`);
    },
  );
}

/** An engine for the page. The compiler's download and the first runner start at once. */
export function startBrowserEngine(onCompiler: (state: CompilerState) => void): BrowserEngine {
  const compiler = new Compiler(onCompiler);
  /** Probes and trials run unasked, so they leave a failed compiler, and its Retry button, as they are. */
  function newEngine(runners: Pick<Host, "takeRunner">, restartsCompiler: boolean): Engine {
    const toolchain = createToolchain({
      compile(path, source, settings) {
        if (restartsCompiler) compiler.start();
        return compiler.compile(path, source, settings);
      },
      takeRunner: () => runners.takeRunner(),
      loadKit,
      instrument: instrumentInWorker,
      allowsPackages: false,
    });
    return new Engine(toolchain);
  }
  let forProbes: Engine | undefined;
  let forTrials: Engine | undefined;
  compiler.start();
  return {
    engine: newEngine(new FrameRunners(runnerScript), true),
    forProbes: () => (forProbes ??= newEngine(new FrameRunners(runnerScript), false)),
    forTrials: () => (forTrials ??= newEngine(new RunnerQueue(new FrameRunners(runnerScript)), false)),
    restart: () => compiler.start(),
  };
}
