// What a TypeScript runner is sent: the engine's job, and the compiled files.

import type { Job } from "../../../engine/protocol.ts";
import type { KitScripts } from "../../../spec/kits.ts";
import type { Files } from "../../../workspace/files.ts";
import type { LinkedModule } from "../link/module-graph.ts";

/** The source maps stay with the engine, which finds the lines. */
export type RunnableModule = Omit<LinkedModule, "maps">;

export interface JobFields {
  modules: RunnableModule[];
  /** The libraries that the files ask for, such as the one behind `expect`. */
  kits: KitScripts;
  /** The whole workspace, for the page's `fs` to read. It is sent only with that kit. */
  files?: Files;
  /** Whether the files may load installed packages and Node's modules. */
  allowsPackages: boolean;
}

export type TypeScriptJob = Job & JobFields;
