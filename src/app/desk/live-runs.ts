// What typing sets off. Each edit is compiled ahead, so that a run need not wait for that. With "Run as you type" on,
// a pause in typing also starts a run.
import { effect, type ReadonlySignal } from "@preact/signals";
import type { Files } from "../../workspace/files.ts";
import type { AnyDesk } from "./desk.ts";
import type { Downloads } from "./downloads.ts";
import type { Runs } from "./runs.ts";

/** How long typing must pause before a run, and how much longer before half-typed code may turn the bar amber. */
export const PAUSE_MS = 90;
export const AMBER_PAUSE_MS = 900;
/** Up to this many characters, a workspace is compiled at each key, without waiting for the pause. */
const EAGER_CHARACTERS = 50_000;

interface Needs {
  desk: ReadonlySignal<AnyDesk | undefined>;
  downloads: Downloads;
  runs: Runs;
}

export function watchTyping({ desk, downloads, runs }: Needs, isLive: ReadonlySignal<boolean>): void {
  let isCompilingEagerly = false;

  /** Compiling would start a failed compiler again, and that should wait for a run. */
  function compiles(files: Files): Promise<boolean> {
    if (downloads.compilerState.peek().is === "failed") return Promise.resolve(false);
    return downloads.loadEngine().then(
      ({ engine }) => engine.compiles(files),
      () => false,
    );
  }

  /** One at a time, so that fast typing leaves no queue for a run to wait behind. */
  async function compileEagerly(files: Files): Promise<void> {
    if (isCompilingEagerly || downloads.compilerState.peek().is !== "ready") return;
    if (Object.values(files).reduce((sum, text) => sum + text.length, 0) > EAGER_CHARACTERS) return;
    isCompilingEagerly = true;
    await compiles(files);
    isCompilingEagerly = false;
  }

  effect(() => {
    const files = desk.value?.workspace.files.value;
    if (!files) return undefined;
    let isWanted = isLive.value;
    void compileEagerly(files);
    const timer = setTimeout(async () => {
      const typingEnded = new Promise<void>((resolve) => setTimeout(resolve, AMBER_PAUSE_MS));
      if (!(await compiles(files))) await typingEnded;
      if (isWanted) runs.runTyped(files, typingEnded);
    }, PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  });
}
