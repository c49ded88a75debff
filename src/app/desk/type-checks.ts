// Decides when the editor checks types: after a pause in typing, and never ahead of a quick run.
import type { CodeEditor } from "../../editor/code-editor.ts";
import type { Runs } from "./runs.ts";
import type { Workspace } from "./workspace.ts";

/** Longer than the pause before a run, so that the verdict comes first. */
const CHECK_PAUSE_MS = 250;
/** A run is waited for this many times over, and then taken to be a slow one. */
const MOST_WAITS = 4;
/** The page's first run gets longer, or on a slow machine it would compete with fetching and starting the type checker. */
const MOST_FIRST_WAITS = 20;

interface Needs {
  editor: Pick<CodeEditor, "checkTypes">;
  workspace: Workspace;
  runs: Runs;
  /** Whether a step's verdict may be waiting for the types. There is then no pause once the files have run. */
  isCoached: boolean;
}

/** Checks the workspace's present files, and puts the result in `runs.typeCheck`. Gives a way to call that off. */
export function checkTypesSoon({ editor, workspace, runs, isCoached }: Needs): () => void {
  const files = workspace.files.value;
  let waits = 0;
  let hasBegun = false;
  async function check(): Promise<void> {
    if (runs.running.peek() && waits++ < (runs.count.peek() === 0 ? MOST_FIRST_WAITS : MOST_WAITS)) {
      timer = setTimeout(check, CHECK_PAUSE_MS);
      return;
    }
    hasBegun = true;
    try {
      const errors = await editor.checkTypes();
      if (errors) runs.typeCheck.value = { files, errors };
    } catch {
      if (files === workspace.files.peek()) runs.typeCheck.value = { files };
    }
  }
  let timer = setTimeout(check, CHECK_PAUSE_MS);
  const stopWatching = runs.last.subscribe((last) => {
    if (last?.files !== files || hasBegun || !isCoached) return;
    clearTimeout(timer);
    timer = setTimeout(check);
  });
  return () => {
    stopWatching();
    clearTimeout(timer);
  };
}
