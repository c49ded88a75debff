// The messages between the engine and a runner, which is the worker that runs the user's code. A `Job` goes in, and
// `RunnerEvent`s come back. Both are plain data, and `event-schema.ts` checks each event as it arrives.

import type { Mode, OutputLine, Problem, TestName, TestReport } from "../reports/run-report.ts";
import type { SnapshotChange } from "../xunit/assertions/snapshot.ts";
import type { Fault } from "../xunit/fault.ts";
import type { Finding, Probe } from "./probe/protocol.ts";

/** How much more a run may print. */
export interface OutputBudget {
  lines: number;
  bytes: number;
}

/** The one kind of message that a runner is sent. Each language adds fields of its own, such as the code to run. */
export interface Job {
  mode: Mode;
  /** The test files, or the program's main file. */
  entries: string[];
  /** Only tests whose `Class.method`, or whose titles, hold this text are run. */
  filter: string | undefined;
  /** Set when an earlier runner hung: how many tests of the plan are already accounted for. */
  resumeAt: number | undefined;
  budget: OutputBudget;
  /** For a test, a hook or the loading of a file, unless it sets a limit of its own. */
  timeLimitMs: number;
  /** Whether a program gets only a part of the usual stack. */
  hasSmallStack?: boolean;
  /** Jobs of different owners never share a runner. */
  owner?: string;
  /** Only the tests at these places in the plan are run. */
  only?: number[];
  /** Whether the job ends with its plan, and runs no test. */
  onlyLists?: boolean;
  /** Whether the first test that goes wrong ends the job. */
  stopsAtFailure?: boolean;
  /** Set when the files are instrumented: what to find out with them. */
  probe?: Probe;
  /** Whether the runner is to clean up afterwards, and wait for another job. */
  reusesRunner?: boolean;
}

/** For a test that a call declares, as `it` does: the frame of that call, and those of the calls that skip it. */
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

/**
 * What a runner sends back. Each has a channel of its own and one job at a time, so no event can come from another run.
 */
export type RunnerEvent =
  | { is: "loading"; file: string }
  | { is: "problem"; problem: Problem; cause?: Fault }
  | { is: "plan"; tests: TestName[]; origins?: (Origin | undefined)[] }
  | { is: "started" }
  /** The running test, or one of its hooks, has this long from now. */
  | { is: "limit"; ms: number }
  | { is: "ended"; test: TestReport }
  /** These are about the test that has just ended, or with `isOfRun` about none. */
  | { is: "warnings"; warnings: RawWarning[]; isOfRun: boolean }
  | { is: "output"; lines: OutputLine[] }
  | { is: "uncaught"; fault: Fault }
  | { is: "file"; name: string; text: string }
  /** A snapshot of the running test failed with this fault, and could be approved. */
  | { is: "snapshot"; change: SnapshotChange; fault: Fault; isNew: boolean }
  | { is: "probed"; finding: Finding }
  | { is: "waiting" }
  /** With `isReusable`, nothing of the job is left in the runner, and it may be sent another. */
  | { is: "done"; isReusable?: boolean }
  /** The runner is gone. `exitCode` is set if the code called `process.exit()`. */
  | { is: "died"; reason: string; exitCode?: number };
