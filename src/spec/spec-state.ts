// What the parts of this folder share during one run: the group being declared, the running test, and the file's mocks.

import type { Clock } from "@sinonjs/fake-timers";
import type { MockInstance } from "@vitest/spy";
import type { ModuleMocker } from "jest-mock";
import { countAssertion, listener, noteFailure } from "../xunit/assertions/assertion-log.ts";
import type { SnapshotMismatch } from "../xunit/assertions/snapshot.ts";
import type { ModuleRegistry } from "./doubles/module-mocks.ts";
import { Patches } from "./doubles/patches.ts";
import type { SpecGroup } from "./group.ts";
import type { Rules } from "./kits/expect/matcher-call.ts";
import type { Jasmine } from "./kits/jasmine.ts";
import type { Serializer, SnapshotRequest } from "./kits/snapshots.ts";
import type { Kits } from "./kits.ts";
import type { Framework } from "./names.ts";
import type { TestRun } from "./running/test-run.ts";
import type { TimedCall } from "./running/timed-call.ts";
import { matchSnapshot } from "./snapshots/match-snapshot.ts";

/**
 * Whose rules a function follows where the frameworks differ. A `global` follows Jest's, but may be called by a Mocha
 * or Vitest kata, so it refuses only what cannot have been meant.
 */
export type Dialect = "jest" | "global" | "mocha" | "vitest" | "node" | "jasmine";

/** The run's snapshots. */
export interface SnapshotHost {
  compare(testFile: string, request: SnapshotRequest): SnapshotMismatch | undefined;
  /** Offers it for approval, and gives the failure. `origin` was made at the matcher's call. */
  offer(mismatch: SnapshotMismatch, origin: Error): Error;
  addSerializer(testFile: string, serializer: Serializer): void;
}

/** What this layer needs from the runner. */
export interface SpecHost {
  /** For a test or hook that sets no limit of its own. */
  timeLimitMs: number;
  /** Hears the limit of each test and hook as it starts, so that an endless loop can be ended from outside. */
  onLimit(ms: number): void;
  /** Hears what goes wrong in a group's own hook and is no test's fault, as anything in an after-all hook is. */
  onGroupError(thrown: unknown, phase: "setUp" | "tearDown"): void;
  snapshots: SnapshotHost;
  /** Throws an error that counts against the run even if it is caught. */
  refuse(message: string): never;
  kit<Name extends keyof Kits>(name: Name): Kits[Name];
  nodeAssert(): object;
}

/** What one test file has set up, and no other may see. */
export class FileScope {
  file = "";
  framework: Framework = { name: undefined };
  /** Its own copies of the modules. The files of TestCase tests share theirs, and so can mock none. */
  modules: ModuleRegistry | undefined;
  jasmine: Jasmine | undefined;
  jestMocks: ModuleMocker | undefined;
  readonly patches = new Patches();
  readonly mocks = new Set<MockInstance>();
  clock: Clock | undefined;
  /** From `jest.setTimeout`. */
  limitMs: number | undefined;
}

/** Where a run has got to. `describe`, `expect` and `vi` take no argument that tells them, so they look here. */
export class SpecState {
  readonly host: SpecHost;
  /** Outside a file's own, this is the one that TestCase tests share. */
  scope = new FileScope();
  /** The group that is being declared. */
  group: SpecGroup | undefined;
  test: TestRun | undefined;
  /** The body or hook that is running. */
  call: TimedCall | undefined;
  /** Whether the first test that goes wrong is the last to run. */
  stopsAtFailure = false;
  readonly expects: Record<Rules, object>;

  constructor(host: SpecHost) {
    this.host = host;
    this.expects = host.kit("matchers").createExpects({
      task: () => this.test?.task,
      count: countAssertion,
      failed: noteFailure,
      listener: () => listener,
      demand: (count) => (this.test ?? this.unsupported("Counting assertions outside it() or test()")).demand(count),
      refuse: (what) => this.unsupported(what),
      snapshot: (call, isFromVitest, origin) => matchSnapshot(this, call, isFromVitest, origin),
      addSerializer: (serializer) => host.snapshots.addSerializer(this.scope.file, serializer),
    });
  }

  /** What makes and remembers the present file's `jest.fn` and `jest.spyOn`. */
  get jestMocks(): ModuleMocker {
    this.scope.jestMocks ??= new (this.host.kit("matchers").ModuleMocker)(globalThis);
    return this.scope.jestMocks;
  }

  /** Runs `block` with the file's spies, stubs and fake timers in place. */
  async within<T>(scope: FileScope, block: () => Promise<T>): Promise<T> {
    const outer = this.scope;
    if (scope === outer) return block();
    this.scope = scope;
    scope.patches.resume();
    try {
      return await block();
    } finally {
      scope.patches.suspend();
      this.scope = outer;
    }
  }

  unsupported(what: string): never {
    return this.host.refuse(`${what} is not supported in Greenbar.`);
  }
}
