import type { KitName } from "../../spec/kits.ts";
import { Engine } from "../engine.ts";
import { Compiler, type CompilerState } from "./compiler.ts";
import { Sandbox } from "./sandbox.ts";

export interface BrowserEngine {
  engine: Engine;
  /** A second engine, so that probes take neither the first one's waiting runner nor its compiled files. */
  forProbes(): Engine;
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
  /** Probes run unasked, so they leave a failed compiler, and its Retry button, as they are. */
  function newEngine(restartsCompiler: boolean): Engine {
    const sandbox = new Sandbox();
    return new Engine({
      compile(path, source) {
        if (restartsCompiler) compiler.start();
        return compiler.compile(path, source);
      },
      takeRunner: () => sandbox.takeRunner(),
      loadKit,
      allowsPackages: false,
    });
  }
  let forProbes: Engine | undefined;
  compiler.start();
  return {
    engine: newEngine(true),
    forProbes: () => (forProbes ??= newEngine(false)),
    restart: () => compiler.start(),
  };
}
