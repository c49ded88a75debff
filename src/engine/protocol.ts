import type { LinkedModule } from "../languages/typescript/link/module-graph.ts";
import type { Mode, OutputLine, Problem, TestName, TestReport } from "../reports/run-report.ts";
import type { KitScripts } from "../spec/kits.ts";
import type { Fault } from "../xunit/fault.ts";
import type { Finding, Probe } from "./probe/protocol.ts";

export type RunnableModule = Omit<LinkedModule, "maps">;

/** How much more a run may print. */
export interface OutputBudget {
  lines: number;
  bytes: number;
}

/** The one kind of message that a runner is sent. */
export interface Job {
  mode: Mode;
  modules: RunnableModule[];
  /** The test files, or the program's main file. */
  entries: string[];
  /** Only tests whose `Class.method`, or whose titles, hold this text are run. */
  filter: string | undefined;
  /** Set when an earlier runner hung: how many tests of the plan are already accounted for. */
  resumeAt: number | undefined;
  budget: OutputBudget;
  /** The libraries that the files ask for, such as the one behind `expect`. */
  kits?: KitScripts;
  /** Whether the files may load installed packages and Node's modules. */
  allowsPackages?: boolean;
  /** For an `it` or a hook that sets no limit of its own. */
  timeLimitMs?: number;
  /** Whether a program gets only a part of the usual stack. */
  hasSmallStack?: boolean;
  /** Only the tests at these places in the plan are run. */
  only?: number[];
  /** Whether the first test that goes wrong ends the job. */
  stopsAtFailure?: boolean;
  /** Set when the files are instrumented: what to find out with them. */
  probe?: Probe;
  /** Whether the runner is to clean up afterwards, and wait for another job. */
  reusesRunner?: boolean;
}

/** Stack frames for an `it`: that of the call, and those of the calls that mark it as skipped. */
export interface Origin {
  frame: string;
  skips: string[];
}

/** A warning as the runner knows it. The innermost frame of the user's in `stack` gives its line. */
export interface RawWarning {
  code: string;
  message: string;
  stack: string;
}

/** What a runner sends back. Each has a channel of its own and one job at a time, so no event can come from another run. */
export type RunnerEvent =
  | { type: "loading"; file: string }
  | { type: "problem"; problem: Problem; cause?: Fault }
  | { type: "plan"; tests: TestName[]; origins?: (Origin | undefined)[] }
  | { type: "started" }
  /** The running test, or one of its hooks, has this long from now. */
  | { type: "limit"; ms: number }
  | { type: "ended"; test: TestReport }
  /** These are about the test that has just ended, or with `isOfRun` about none. */
  | { type: "warnings"; warnings: RawWarning[]; isOfRun: boolean }
  | { type: "output"; lines: OutputLine[] }
  | { type: "uncaught"; fault: Fault }
  | { type: "file"; name: string; text: string }
  | { type: "probed"; finding: Finding }
  | { type: "waiting" }
  /** With `isReusable`, nothing of the job is left in the runner, and it may be sent another. */
  | { type: "done"; isReusable?: boolean }
  /** The runner is gone. `exitCode` is set if the code called `process.exit()`. */
  | { type: "died"; reason: string; exitCode?: number };
