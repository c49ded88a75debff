import { batch, effect, signal } from "@preact/signals";
import { type Chapter, ChapterError } from "../../chapters/chapter.ts";
import type { Material } from "../../chapters/material.ts";
import { type VerifiedStep, verifySteps } from "../../chapters/verify/verify.ts";
import { WRITING_FILE } from "../catalogue/shelf.ts";
import { readWritten } from "../catalogue/shelving.ts";
import { hiddenRunner, trialRunner } from "../desk/hidden-runs.ts";
import type { EditorModule } from "../desk/tools.ts";
import type { Workspace } from "../desk/workspace.ts";

const PAUSE_MS = 200;

/** A chapter as its author edits it: read again after each pause in typing, and verified when asked. */
export class Writing {
  /** The last text that could be read. */
  readonly read = signal<{ text: string; material: Material; chapter: Chapter } | undefined>(undefined);
  /** What is wrong with the present text. */
  readonly mistake = signal<ChapterError | undefined>(undefined);
  /** The steps that have been verified since the last edit. */
  readonly replays = signal<readonly VerifiedStep[]>([]);
  readonly isVerifying = signal(false);
  readonly #workspace: Workspace;
  #verifying: AbortController | undefined;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  get text(): string {
    return this.#workspace.files.value[WRITING_FILE] ?? "";
  }

  /** Whether `read` is of the text in the editor. */
  get isSound(): boolean {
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
        this.replays.value = [];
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
    this.replays.value = [];
    this.isVerifying.value = true;
    try {
      const tools = {
        runAsLearner: hiddenRunner(controller.signal),
        run: trialRunner(controller.signal),
        checkTypes: checker.check.bind(checker),
      };
      for await (const replay of verifySteps(chapter, tools)) {
        if (controller.signal.aborted) return;
        this.replays.value = [...this.replays.peek(), replay];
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
    const outcome = await readWritten(text).catch((error: Error) => error);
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
