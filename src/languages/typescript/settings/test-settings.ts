// What a project's settings tell one test framework, in the one shape that all of them are read into.

import type { SourceLocation } from "../../../xunit/fault.ts";

/** What is done before a test file loads. It is plain data, for the runner. */
export interface SetUp {
  /** The project's own files, to load in this order. */
  files: string[];
  /** The packages to load before those. */
  packages: string[];
  /** Whether the test files have one top level and one copy of each module, as under Mocha and Jasmine. */
  isShared: boolean;
  timeLimitMs?: number;
  /** Functions of `jest` to call before each test, such as `clearAllMocks`. */
  beforeEach?: string[];
  hasFakeTimers?: boolean;
  /** Jasmine's `failSpecWithNoExpectations`. */
  failsIdleTests?: boolean;
  /** Whether `setup`, `teardown` and their kin are globals, as in Mocha's "tdd" interface. */
  hasTddWords?: boolean;
  globals?: Record<string, unknown>;
}

/** A setting that Greenbar does not follow. Unless it `isMinor`, tests could pass without it and fail with it. */
export interface Unsupported {
  message: string;
  location: SourceLocation;
  isMinor: boolean;
}

/** Every path here is from the workspace's root. */
export interface TestSettings {
  /** As it is written in a message. */
  framework: string;
  /** Whether the framework would load the file as a test file. */
  takes(path: string): boolean;
  /** The file in which the project says that for itself, if it does. Otherwise it is the framework's default. */
  chosenIn?: string;
  /** Whether the project says to leave the file alone. */
  ignores(path: string): boolean;
  /** Whether a file that it takes must declare a test. */
  needsTests: boolean;
  setUp: SetUp;
  /** The paths that an import stands for, best first. They may lack their endings. */
  aliasesOf?(specifier: string, importer: string): string[];
  unsupported: Unsupported[];
}
