// Type-checks a workspace in Monaco's TypeScript worker, by the rules that `greenbar verify` uses too.

import libraryTypes from "virtual:library-types";
import { getTypeScriptWorker, typescriptDefaults } from "monaco-editor/languages/features/typescript/register";
import type { TypeProblem } from "../chapters/judge.ts";
import {
  COMPILER_OPTIONS,
  compilerOptionsFor,
  type Diagnoser,
  type Diagnostic,
  declarationsOf,
  diagnose,
  flattenMessage,
  pickSpecTypes,
  type SpecTypes,
  specTypesFor,
} from "../chapters/type-rules.ts";
import { isCompiled } from "../languages/typescript/basics.ts";
import { isDeclarations } from "../languages/typescript/link/resolve.ts";
import { type Files, pickFiles } from "../workspace/files.ts";
import type { ActionService } from "./actions/change.ts";
import { Models } from "./models.ts";
import { editor, MarkerSeverity, setUpMonaco } from "./monaco.ts";

let isSetUp = false;

/** Call this before the first model is made. A second call does nothing. */
export function setUpTypeChecker(): void {
  if (isSetUp) return;
  isSetUp = true;
  setUpMonaco();
  typescriptDefaults.setCompilerOptions(COMPILER_OPTIONS);
  typescriptDefaults.setExtraLibs(declarationsOf(libraryTypes));
  // Monaco checks a file only when that file changes, which leaves stale underlines in its importers.
  // Its fixes and its rename cannot change several files as one, so `actions/` has ours.
  typescriptDefaults.setModeConfiguration({
    ...typescriptDefaults.modeConfiguration,
    diagnostics: false,
    codeActions: false,
    rename: false,
  });
}

/** It is `undefined` until the first check, which fetches the declarations that the first verdict need not wait for. */
let specTypes: SpecTypes | undefined;

/** Sets the checker up for these files. New options start its worker afresh, so they are set only when they differ. */
async function adopt(files: Files, isStale: () => boolean): Promise<void> {
  const kind = specTypesFor(files);
  const [builtIns, specs] = await Promise.all([
    import("virtual:built-in-types"),
    kind !== "none" ? import("virtual:spec-types") : undefined,
  ]);
  const packages = { ...builtIns.default, ...pickSpecTypes(specs?.default ?? {}, kind) };
  if (isStale()) return;
  if (kind !== specTypes) typescriptDefaults.setExtraLibs(declarationsOf(libraryTypes, packages));
  specTypes = kind;
  const options = compilerOptionsFor(files);
  const isSame = JSON.stringify(options) === JSON.stringify(typescriptDefaults.getCompilerOptions());
  if (!isSame) typescriptDefaults.setCompilerOptions(options);
}

let handedOver: object | undefined;

/** Monaco tells a running worker of new declarations only some time later, and a check must not start without them. */
async function handOverDeclarations(worker: object): Promise<void> {
  const declarations = typescriptDefaults.getExtraLibs();
  if (declarations === handedOver) return;
  handedOver = declarations;
  await (worker as { updateExtraLibs(libs: object): Promise<void> }).updateExtraLibs(declarations);
}

type ModelsByPath = ReadonlyMap<string, editor.ITextModel>;

const scriptsOf = (models: ModelsByPath): [string, editor.ITextModel][] =>
  [...models].filter(([, model]) => model.getLanguageId() === "typescript");

/** The worker, once it has the present text of every script. */
export async function syncedWorker(models: ModelsByPath): Promise<Diagnoser & ActionService> {
  const worker = await (await getTypeScriptWorker())(...scriptsOf(models).map(([, model]) => model.uri));
  return worker as typeof worker & ActionService;
}

/** The worker, once it also has the options and the declarations that these files call for. */
export async function readyWorker(models: ModelsByPath, isStale: () => boolean): Promise<Diagnoser & ActionService> {
  await adopt(Object.fromEntries([...models].map(([path, model]) => [path, model.getValue()])), isStale);
  const worker = await syncedWorker(models);
  await handOverDeclarations(worker);
  return worker;
}

function markerOf(model: editor.ITextModel, { start = 0, length = 1, messageText }: Diagnostic): editor.IMarkerData {
  const [from, to] = [model.getPositionAt(start), model.getPositionAt(start + length)];
  return {
    severity: MarkerSeverity.Error,
    message: flattenMessage(messageText),
    startLineNumber: from.lineNumber,
    startColumn: from.column,
    endLineNumber: to.lineNumber,
    endColumn: to.column,
  };
}

/** Checks every file and underlines what it finds. It gives up, with `undefined`, once the answer `isStale`. */
export async function checkTypes(models: ModelsByPath, isStale: () => boolean): Promise<TypeProblem[] | undefined> {
  const code = scriptsOf(models);
  if (code.length === 0) return [];
  const worker = await readyWorker(models, isStale);
  const problems: TypeProblem[] = [];
  for (const [file, model] of code) {
    if (isStale()) return undefined;
    const diagnostics = await diagnose(worker, model.uri.toString());
    if (isStale()) return undefined;
    const markers = diagnostics.map((diagnostic) => markerOf(model, diagnostic));
    editor.setModelMarkers(model, "types", markers);
    for (const { message, startLineNumber: line, startColumn: column } of markers) {
      problems.push({ message, location: { file, line, column } });
    }
  }
  return problems;
}

/** Checks files that no editor shows. Monaco has one model for a path, so no desk may be open meanwhile. */
export class FilesChecker {
  readonly #models = new Models(() => {});
  #isDisposed = false;

  constructor() {
    setUpTypeChecker();
  }

  async check(files: Files): Promise<TypeProblem[]> {
    if (this.#isDisposed) return [];
    this.#models.sync(
      pickFiles(files, (path) => isCompiled(path) || isDeclarations(path)),
      false,
    );
    return (await checkTypes(this.#models.byPath, () => this.#isDisposed)) ?? [];
  }

  dispose(): void {
    this.#isDisposed = true;
    this.#models.sync({}, false);
  }
}
