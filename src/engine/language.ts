// All that Greenbar needs from a programming language. Each folder of `src/languages` implements it, and the engine
// knows no language in any other way. It comes in three parts, by how early the page needs them:
//
// - `LanguageBasics` goes by a file's name alone. It is in the page's first script, so it must stay tiny.
// - `Language` adds what takes a look at a file's text. It arrives with the first feature that asks.
// - `Toolchain` compiles and runs. It is fetched for the first run, and an `Engine` drives it.

import type { Mode, Problem, RunReport, TestName, TestReport } from "../reports/run-report.ts";
import type { Files } from "../workspace/files.ts";
import type { Read, Sources } from "../workspace/sources.ts";
import type { Fault, SourceLocation } from "../xunit/fault.ts";
import type { Instrument } from "./probe/sites.ts";
import type { Runner } from "./supervisor.ts";

export interface LanguageBasics {
  /** How its files' names may end in a workspace, such as `.ts`. */
  workspaceEndings: readonly string[];
  /** Whether a run may load the file, as a script or as data. */
  owns(path: string): boolean;
  /** Whether the file can run. A script is a test file, a program, or else plain code. */
  isScript(path: string): boolean;
  /** What a new sandbox holds. */
  starterFiles: Files;
}

export interface Language extends LanguageBasics {
  /** How its scripts' names may end on the disk. */
  scriptEndings: readonly string[];
  /** What a Markdown fence calls a file, by its ending. */
  fenceNames: Readonly<Record<string, string>>;
  /** Whether a script is a test file. */
  holdsTests(path: string, read: Read): boolean;
  /** The lines of a test file on which tests seem to start. */
  testLinesIn(source: string): number[];
  /** The files that a script imports, as far as its text tells. */
  importsOf(path: string, read: Read): string[];
  /** Those of the scripts that run as a program when there is no test file. */
  programsAmong(paths: readonly string[]): string[];
  /** The files that a run of the workspace starts from, and all the scripts that it loads. */
  testedFilesOf(files: Files, program?: string): Promise<{ starts: string[]; loaded: string[] }>;
  /** Whether it is a script that only sets up or starts another tool. */
  isToolFile(path: string): boolean;
  /** Whether it is data that says how the project is compiled or tested. */
  isSettingsFile(path: string): boolean;
  /** Whether a build made the file, given all the files of its folder. */
  isBuildOutput(path: string, paths: readonly string[]): boolean;
}

export interface Toolchain {
  /** Reads and checks the files. With `program`, that file is run whatever the others hold. */
  prepare(sources: Sources, program?: string): Promise<PreparedRun>;
  /** A worker that can take this language's jobs. */
  takeRunner(): Runner;
  /** Without it, the language has no coverage, mutants or trace. */
  instrument?: Instrument;
}

/** Files that are ready to run, as far as their mistakes allow. */
export interface PreparedRun {
  mode: Mode;
  /** The test files, or the program's main file, less those that a problem keeps from loading. */
  entries: string[];
  /** What is known to be wrong before anything runs. */
  problems: Problem[];
  locator: Locator;
  /** What to say if no test is found. */
  noTestsMessage: string;
  /** Whether the entry is that file, or cannot load without it. */
  dependsOn(entry: string, file: string): boolean;
  /**
   * The language's own fields of each job, such as the compiled code. It may fetch libraries that the files ask for.
   */
  loadJobFields(): Promise<object>;
  /** Adds the warnings that only the source shows. `warned` are the tests that the runner has warned of already. */
  addWarnings(report: RunReport, warned: ReadonlySet<TestReport>): Promise<RunReport>;
  /** Adds plain words for the mistakes. `causes` holds what was thrown, for each problem that an error caused. */
  addAdvice(report: RunReport, causes: ReadonlyMap<Problem, Fault>, filter: string | undefined): Promise<RunReport>;
}

/** Translates from the code that ran to the code that the user wrote. */
export interface Locator {
  /** The fault with its place, and with only the user's own frames. `fallback` is its place if it has no such frame. */
  fault(fault: Fault, fallback?: SourceLocation): Fault;
  /** A printed line as the user should see it, or `undefined` if it is a frame of Greenbar's own. */
  printed(line: string): string | undefined;
  /** Where a line of a stack trace points. */
  place(frame: string): SourceLocation | undefined;
  /** Where a test method is written. */
  test(name: TestName): SourceLocation | undefined;
}
