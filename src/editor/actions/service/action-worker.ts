// Monaco's TypeScript worker, which also answers for quick fixes and refactorings. It needs no browser.

import type { WorkerContext, WorkerSettings } from "monaco-editor/languages/features/typescript/tsWorker";
import { CheckerWorker } from "../../checker-worker.ts";
import type { ActionService, Change, Importable, Offer, Outcome, Stretch } from "../change.ts";
import { importables } from "./completions.ts";
import { moveFile } from "./move-file.ts";
import { Project } from "./project.ts";
import { quickFixes } from "./quick-fixes.ts";
import { refactorings } from "./refactorings.ts";
import { nameAt, rename } from "./rename.ts";

export class ActionWorker extends CheckerWorker implements ActionService {
  readonly #context: WorkerContext;

  constructor(context: WorkerContext, settings: WorkerSettings) {
    super(context, settings);
    this.#context = context;
    // Monaco names größe.ts with percent signs, and an import finds it without them. TypeScript would take those for
    // two files, and a rename in one would miss the importers of the other. So it only ever hears the plain name.
    const plain = (value: unknown): unknown =>
      Array.isArray(value) ? value.map(plain) : typeof value === "string" ? this.#plainName(value) : value;
    this._languageService = new Proxy(this._languageService, {
      get:
        (service, method) =>
        (...values: unknown[]) =>
          Reflect.get(service, method).apply(service, values.map(plain)),
    });
  }

  #plainName(name: string): string {
    return (name.includes("%") && this._getModel(name)?.uri.toString(true)) || name;
  }

  /** Monaco gives an empty text, on which TypeScript throws as soon as it works out the path for an import. */
  override getCurrentDirectory(): string {
    return "file:///";
  }

  override getScriptFileNames(): string[] {
    return super.getScriptFileNames().map((name) => this.#plainName(name));
  }

  #project(): Project {
    const names = this.#context.getMirrorModels().map(({ uri }) => [uri.path.slice(1), uri.toString(true)] as const);
    return new Project(this._languageService, names);
  }

  async quickFixes(at: Stretch, orLine: boolean): Promise<Offer[]> {
    return quickFixes(this.#project(), at, orLine);
  }

  async refactorings(at: Stretch): Promise<Offer[]> {
    return refactorings(this.#project(), at);
  }

  async importables(at: Stretch): Promise<Importable[]> {
    return importables(this.#project(), at);
  }

  async nameAt(at: Stretch): ReturnType<ActionService["nameAt"]> {
    return nameAt(this.#project(), at);
  }

  async rename(at: Stretch, name: string): Promise<Outcome> {
    return rename(this.#project(), at, name);
  }

  async moveFile(from: string, to: string, paths: string[]): Promise<Change> {
    return moveFile(this.#project(), from, to, paths);
  }
}
