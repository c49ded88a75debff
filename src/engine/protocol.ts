import type { Mode, OutputLine, Problem, TestName, TestReport } from "../reports/run-report.ts";
import type { Fault } from "../xunit/fault.ts";
import type { LinkedModule } from "./module-graph.ts";
import type { Finding, Probe } from "./probe/protocol.ts";

export type RunnableModule = Omit<LinkedModule, "maps">;

/** How much more a run may print. */
export interface OutputBudget {
  lines: number;
  bytes: number;
}

/** The one message that a runner is sent. */
export interface Job {
  mode: Mode;
  modules: RunnableModule[];
  /** The test files, or the program's main file. */
  entries: string[];
  /** Only tests whose `Class.method` holds this text are run. */
  filter: string | undefined;
  /** Set when an earlier runner hung: how many tests of the plan are already accounted for. */
  resumeAt: number | undefined;
  budget: OutputBudget;
  /** Only the tests at these places in the plan are run. */
  only?: number[];
  /** Whether the first test that goes wrong ends the job. */
  stopsAtFailure?: boolean;
  /** Set when the files are instrumented: what to find out with them. */
  probe?: Probe;
}

/** What a runner sends back. Each runner has a channel of its own, so no event can come from another run. */
export type RunnerEvent =
  | { type: "loading"; file: string }
  | { type: "problem"; problem: Problem; cause?: Fault }
  | { type: "plan"; tests: TestName[] }
  | { type: "started" }
  | { type: "ended"; test: TestReport }
  | { type: "output"; lines: OutputLine[] }
  | { type: "uncaught"; fault: Fault }
  | { type: "file"; name: string; text: string }
  | { type: "probed"; finding: Finding }
  | { type: "waiting" }
  | { type: "done" }
  /** The runner is gone, as after `process.exit()`. */
  | { type: "died"; reason: string };
