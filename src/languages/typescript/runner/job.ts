// What a TypeScript runner is sent: the engine's job, and the compiled files.

import type { Job } from "../../../engine/protocol.ts";
import type { KitScripts } from "../../../spec/kits.ts";
import type { Files } from "../../../workspace/files.ts";
import type { SpecInputs } from "../frameworks/spec-inputs.ts";
import type { LinkedModule } from "../link/module-graph.ts";
import type { Survey } from "../settings/survey.ts";

/** The source maps stay with the engine, which finds the lines. */
export type RunnableModule = Omit<LinkedModule, "maps">;

export interface JobFields extends SpecInputs {
  modules: RunnableModule[];
  /** The libraries that the files ask for, such as the one behind `expect`. */
  kits: KitScripts;
  /** What the project's settings have done before the test files load. */
  setUps: Survey["setUps"];
  /** The entries that declare no test. One that has no other way to fail checks nothing unless it asserts. */
  scripts: Map<string, { mustAssert: boolean }>;
  /** The whole workspace, for the page's `fs` to read. It is sent only with that kit. */
  files?: Files;
  /** Whether the files may load installed packages and Node's modules. */
  allowsPackages: boolean;
}

export type TypeScriptJob = Job & JobFields;
