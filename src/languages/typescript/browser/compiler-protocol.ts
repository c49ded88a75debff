// The messages between `compiler.ts` and `compiler-worker.ts`.

import type { Compiled, CompileSettings } from "../compile/module.ts";

/** From the page to the compiler's worker. */
export type CompilerRequest =
  | { is: "start"; wasmUrl: string }
  | { is: "compile"; id: number; path: string; source: string; settings?: CompileSettings };

/** From the compiler's worker to the page. */
export type CompilerReply =
  | { is: "progress"; bytes: number }
  | { is: "ready" }
  | { is: "compiled"; id: number; compiled: Compiled }
  | { is: "failed"; reason: string };
