// Monaco's TypeScript worker, as the editor and `greenbar verify` both use it. It needs no browser.

import { TypeScriptWorker } from "monaco-editor/languages/features/typescript/tsWorker";

export class CheckerWorker extends TypeScriptWorker {
  /** Monaco would read an `.mts` or `.cts` file as JavaScript. */
  override getScriptKind(fileName: string): number {
    return super.getScriptKind(fileName.replace(/\.[cm]ts$/, ".ts"));
  }
}
