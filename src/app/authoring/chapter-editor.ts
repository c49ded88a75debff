import { batch, effect, signal } from "@preact/signals";
import { type Chapter, ChapterError } from "../../chapters/chapter.ts";
import type { Material } from "../../chapters/material.ts";
import { type VerifiedStep, verifySteps } from "../../chapters/verify/verify.ts";
import type { Preferences } from "../base/preferences.ts";
import { type Catalogue, readMarkdown } from "../catalogue/add-to-shelf.ts";
import { CHAPTER_FILE } from "../catalogue/shelf.ts";
import type { Downloads, EditorModule } from "../desk/downloads.ts";
import { hiddenRunner, trialRunner } from "../desk/hidden-runs.ts";
import type { Workspace } from "../desk/workspace.ts";

const PAUSE_MS = 200;

interface Needs extends Catalogue {
  downloads: Downloads;
  preferences: Preferences;
}

/** A chapter as its author edits it: read again after each pause in typing, and verified when asked. */
export class ChapterEditor {
  /** The last text that could be read. */
  readonly read = signal<{ text: string; material: Material; chapter: Chapter } | undefined>(undefined);
  /** What is wrong with the present text. */
  readonly mistake = signal<ChapterError | undefined>(undefined);
  /** The steps that have been verified since the last edit. */
  readonly verifiedSteps = signal<readonly VerifiedStep[]>([]);
  readonly isVerifying = signal(false);
  readonly #app: Needs;
  readonly #workspace: Workspace;
  #verifying: AbortController | undefined;

  constructor(app: Needs, workspace: Workspace) {
    this.#app = app;
    this.#workspace = workspace;
  }

  get text(): string {
    return this.#workspace.files.value[CHAPTER_FILE] ?? "";
  }

  /** Whether `read` is of the text in the editor. */
  get isCurrent(): boolean {
    return this.read.value?.text === this.text;
  }

  /** Follows the text, and gives a way to stop. */
  watch(): () => void {
    return effect(() => {
      const { text } = this;
      const timer = setTimeout(() => this.#read(text), this.read.peek() ? PAUSE_MS : 0);
      return () => {
        clearTimeout(timer);
        this.stop();
        this.verifiedSteps.value = [];
      };
    });
  }

  /** Runs each step's solution with the page's own engine and type checker. */
  async verify(monaco: EditorModule): Promise<void> {
    const chapter = this.read.peek()?.chapter;
    if (!chapter) return;
    this.stop();
    const controller = new AbortController();
    const checker = new monaco.FilesChecker();
    controller.signal.addEventListener("abort", () => checker.dispose());
    this.#verifying = controller;
    this.verifiedSteps.value = [];
    this.isVerifying.value = true;
    try {
      const tools = {
        runAsLearner: hiddenRunner(this.#app, controller.signal),
        run: trialRunner(this.#app, controller.signal),
        checkTypes: checker.check.bind(checker),
      };
      for await (const verified of verifySteps(chapter, tools)) {
        if (controller.signal.aborted) return;
        this.verifiedSteps.value = [...this.verifiedSteps.peek(), verified];
      }
    } finally {
      if (this.#verifying === controller) this.stop();
    }
  }

  stop(): void {
    this.#verifying?.abort();
    this.#verifying = undefined;
    this.isVerifying.value = false;
  }

  async #read(text: string): Promise<void> {
    const outcome = await readMarkdown(this.#app, text).catch((error: Error) => error);
    if (text !== this.text) return;
    batch(() => {
      if (outcome instanceof Error) {
        this.mistake.value = outcome instanceof ChapterError ? outcome : new ChapterError(1, outcome.message);
      } else {
        this.read.value = { ...outcome, text };
        this.mistake.value = undefined;
      }
    });
  }
}
