// Monaco's TypeScript support brings in every editor feature. It is imported here, and not left to load
// later, because a feature must be registered before the first editor is made.
import "monaco-editor/features/register.all";
import "monaco-editor/languages/features/typescript/tsMode";
import "monaco-editor/languages/definitions/markdown/register";
import "monaco-editor/languages/definitions/typescript/register";
import { editor, KeyCode, KeyMod } from "monaco-editor/editor";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import TypeScriptWorker from "./actions/ts.worker.ts?worker";

/** Option and AltGr type characters such as `[]{}@` on many keyboards, so no shortcut may take them. */
function freeAltCharacters(): void {
  const range = (from: KeyCode, to: KeyCode): number[] => Array.from({ length: to - from + 1 }, (_, at) => from + at);
  const keys = [...range(KeyCode.Digit0, KeyCode.KeyZ), ...range(KeyCode.Semicolon, KeyCode.IntlBackslash)];
  const others = [0, KeyMod.Shift, KeyMod.CtrlCmd, KeyMod.CtrlCmd | KeyMod.Shift];
  editor.addKeybindingRules(
    keys.flatMap((key) => others.map((other) => ({ keybinding: KeyMod.Alt | other | key, command: null }))),
  );
}

let isSetUp = false;

/** Call this before anything else of Monaco's. Its settings are global, so a second call does nothing. */
export function setUpMonaco(): void {
  if (isSetUp) return;
  isSetUp = true;
  self.MonacoEnvironment = {
    getWorker: (_id, label) => (label === "typescript" ? new TypeScriptWorker() : new EditorWorker()),
  };
  freeAltCharacters();
}

export * from "monaco-editor/editor";
