import { signal } from "@preact/signals";
import { download } from "../../engine/browser/download.ts";
import type { BrowserEngine } from "../../languages/typescript/browser/browser-engine.ts";

/** How far one of the two big downloads has got. `fraction` is unknown on the development server. */
export type ToolState = { is: "loading"; fraction?: number } | { is: "ready" } | { is: "failed"; message: string };

export type EditorModule = typeof import("../../editor/code-editor.ts");

const downloads: Partial<Record<"editor" | "compiler", { url: string; bytes: number }>> = JSON.parse(
  document.getElementById("downloads")?.textContent ?? "{}",
);

export const compilerState = signal<ToolState>({ is: "loading" });
export const editorState = signal<ToolState>({ is: "loading" });
export const editorModule = signal<EditorModule | undefined>(undefined);

function loading(tool: keyof typeof downloads, bytes: number): ToolState {
  const total = downloads[tool]?.bytes;
  return { is: "loading", fraction: total && Math.min(1, Math.round((100 * bytes) / total) / 100) };
}

let engine: Promise<BrowserEngine> | undefined;
let isEditorWanted = false;

export function loadEngine(): Promise<BrowserEngine> {
  engine ??= import("../../languages/typescript/browser/browser-engine.ts").then(
    ({ startBrowserEngine }) =>
      startBrowserEngine((state) => {
        compilerState.value = state.is === "loading" ? loading("compiler", state.bytes) : state;
      }),
    (error: Error) => {
      compilerState.value = { is: "failed", message: `The compiler could not be loaded (${error.message}).` };
      throw error;
    },
  );
  return engine;
}

/** `import()` tells nothing of its progress, so Monaco is fetched into the browser's cache first. */
async function fetchEditor(): Promise<void> {
  editorState.value = loading("editor", 0);
  if (downloads.editor) {
    const stream = await download(downloads.editor.url, (bytes) => {
      editorState.value = loading("editor", bytes);
    });
    await stream.pipeTo(new WritableStream());
  }
  editorModule.value = await import("../../editor/code-editor.ts");
  editorState.value = { is: "ready" };
}

export function loadEditor(): void {
  if (isEditorWanted) return;
  isEditorWanted = true;
  fetchEditor().catch((error: Error) => {
    editorState.value = { is: "failed", message: `The editor could not be loaded (${error.message}).` };
  });
}

/** A browser remembers a failed `import()` until the page loads again. Saved work makes that safe. */
export function retryCompiler(): Promise<void> {
  return loadEngine().then(
    ({ restart }) => restart(),
    () => location.reload(),
  );
}
