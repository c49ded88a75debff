// The two big downloads, the editor and the compiler: each is started once, and says how far it has got.
import { signal } from "@preact/signals";
import { download } from "../../engine/browser/download.ts";
import type { BrowserEngine } from "../../languages/typescript/browser/browser-engine.ts";

/** `fraction` is unknown on the development server. */
export type DownloadState = { is: "loading"; fraction?: number } | { is: "ready" } | { is: "failed"; message: string };

export type EditorModule = typeof import("../../editor/code-editor.ts");
type EngineModule = typeof import("../../languages/typescript/browser/browser-engine.ts");

export interface DownloadSources {
  /** The address and size of each, as the build wrote them into the page. */
  downloads: Partial<Record<"editor" | "compiler", { url: string; bytes: number }>>;
  importEngine(): Promise<Pick<EngineModule, "startBrowserEngine">>;
  importEditor(): Promise<EditorModule>;
}

export class Downloads {
  readonly compilerState = signal<DownloadState>({ is: "loading" });
  readonly editorState = signal<DownloadState>({ is: "loading" });
  readonly editorModule = signal<EditorModule | undefined>(undefined);
  readonly #sources: DownloadSources;
  readonly #reloadPage: () => void;
  #engine: Promise<BrowserEngine> | undefined;
  #editor: Promise<void> | undefined;

  constructor(sources: DownloadSources, reloadPage: () => void) {
    this.#sources = sources;
    this.#reloadPage = reloadPage;
  }

  loadEngine(): Promise<BrowserEngine> {
    this.#engine ??= this.#sources.importEngine().then(
      ({ startBrowserEngine }) =>
        startBrowserEngine((state) => {
          this.compilerState.value = state.is === "loading" ? this.#loading("compiler", state.bytes) : state;
        }),
      (error: Error) => {
        this.compilerState.value = { is: "failed", message: `The compiler could not be loaded (${error.message}).` };
        throw error;
      },
    );
    return this.#engine;
  }

  loadEditor(): void {
    this.#editor ??= this.#fetchEditor().catch((error: Error) => {
      this.editorState.value = { is: "failed", message: `The editor could not be loaded (${error.message}).` };
    });
  }

  /** A browser remembers a failed `import()` until the page loads again. Saved work makes a reload safe. */
  retryCompiler(): Promise<void> {
    return this.loadEngine().then(({ restart }) => restart(), this.#reloadPage);
  }

  /** `import()` tells nothing of its progress, so Monaco is fetched into the browser's cache first. */
  async #fetchEditor(): Promise<void> {
    const showProgress = (bytes: number): void => {
      this.editorState.value = this.#loading("editor", bytes);
    };
    showProgress(0);
    const { editor } = this.#sources.downloads;
    if (editor) await (await download(editor.url, showProgress)).pipeTo(new WritableStream());
    this.editorModule.value = await this.#sources.importEditor();
    this.editorState.value = { is: "ready" };
  }

  #loading(name: "editor" | "compiler", bytes: number): DownloadState {
    const total = this.#sources.downloads[name]?.bytes;
    return { is: "loading", fraction: total && Math.min(1, Math.round((100 * bytes) / total) / 100) };
  }
}
