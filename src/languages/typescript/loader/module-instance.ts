// One file as a loader holds it. `linking.ts`, `load-order.ts` and `require.ts` each work on these.

import type { Problem } from "../../../reports/run-report.ts";
import type { Getters, ModuleBody } from "../compile/module.ts";
import type { RunnableModule } from "../runner/job.ts";

/** The `module` that a CommonJS file is given. */
export interface CommonJsModule {
  id: string;
  filename: string;
  /** Its folder. */
  path: string;
  exports: unknown;
  loaded: boolean;
  /** The module that first required it. The one that a run starts from has `null`. */
  parent: CommonJsModule | null | undefined;
  children: CommonJsModule[];
  require(specifier: string): unknown;
}

export interface Instance {
  module: RunnableModule;
  /** Stopped at its `yield`: the next step runs the file's own code. */
  body: ReturnType<ModuleBody>;
  /** A body that awaits reaches its `yield` only once this has settled. */
  declared: unknown;
  commonJs: CommonJsModule;
  /** What the body reads its imports from. Linking fills it. */
  imports: object;
  exports: Getters;
  classes: Getters;
  /** What it imports from outside the run's own files, by specifier. */
  packages: Map<string, object>;
  /** What each of its imports has come to mean, by specifier. A mock that is set later changes none of them. */
  targets: Map<string, Instance | undefined>;
  /** Set for what a module mock made. */
  isStandIn?: boolean;
}

/** A mistake in how files fit together, as opposed to an error that their code threw. Node has it as a SyntaxError. */
export class LinkError extends SyntaxError {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.message);
    this.problem = problem;
  }
}
