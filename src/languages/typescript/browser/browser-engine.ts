import { Sandbox } from "../../../engine/browser/sandbox.ts";
import { Engine, type Host } from "../../../engine/engine.ts";
import { RunnerQueue } from "../../../engine/runner-queue.ts";
import type { KitName } from "../../../spec/kits.ts";
import { Compiler, type CompilerState } from "./compiler.ts";

export interface BrowserEngine {
  engine: Engine;
  /** A second engine, so that probes take neither the first one's waiting runner nor its compiled files. */
  forProbes(): Engine;
  /** A third, for the coach's many hidden runs. They take turns on one runner, which is cleaned between them. */
  forTrials(): Engine;
  /** Starts the compiler again after it failed. */
  restart(): void;
}

const KITS: Record<KitName, () => Promise<{ default: string }>> = {
  matchers: () => import("virtual:kit-matchers"),
  assert: () => import("virtual:kit-assert"),
  clock: () => import("virtual:kit-clock"),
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
    return new Engine({
      compile(path, source, settings) {
        if (restartsCompiler) compiler.start();
        return compiler.compile(path, source, settings);
      },
      takeRunner: () => runners.takeRunner(),
      loadKit,
      allowsPackages: false,
    });
  }
  let forProbes: Engine | undefined;
  let forTrials: Engine | undefined;
  compiler.start();
  return {
    engine: newEngine(new Sandbox(), true),
    forProbes: () => (forProbes ??= newEngine(new Sandbox(), false)),
    forTrials: () => (forTrials ??= newEngine(new RunnerQueue(new Sandbox()), false)),
    restart: () => compiler.start(),
  };
}
