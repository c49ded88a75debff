import type { Compiled, CompileSettings } from "../compile/module.ts";

/** From the page to the compiler's worker. */
export type CompilerRequest =
  | { type: "start"; wasmUrl: string }
  | { type: "compile"; id: number; path: string; source: string; settings?: CompileSettings };

/** From the compiler's worker to the page. */
export type CompilerReply =
  | { type: "progress"; bytes: number }
  | { type: "ready" }
  | { type: "compiled"; id: number; compiled: Compiled }
  | { type: "failed"; reason: string };
