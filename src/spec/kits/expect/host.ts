// What `expect` knows of the run that it serves. A kit is a bundle of its own, so all of that comes through here.
import type { AssertionListener } from "../../../xunit/assertions/assertion-log.ts";
import type { Serializer } from "../snapshots.ts";
import type { SnapshotCall } from "./snapshot-matchers.ts";

/** What @vitest/expect notes about the running test: assertions that are still pending, and soft ones that failed. */
export interface Task {
  type: "test";
  fullTestName: string;
  promises?: Promise<unknown>[];
  result?: { errors?: { message: string; stack?: string }[] };
}

/** What `expect` needs from the run that it serves. */
export interface ExpectHost {
  task(): Task | undefined;
  /** Hears of each assertion. */
  count(): void;
  /** Hears of each failure that reaches the user's code. */
  failed(failure: Error): void;
  /** Hears `expect.assertions(n)`, and `expect.hasAssertions()` with no number. */
  demand(count?: number): void;
  refuse(what: string): never;
  /** Fails the running test unless the snapshot matches. `origin` was made at the call. */
  snapshot(call: SnapshotCall, isFromVitest: boolean, origin: Error): void;
  addSerializer(serializer: Serializer): void;
  /** Whoever wants to hear what assertions throw and catch. */
  listener(): AssertionListener | undefined;
}

export let host: ExpectHost;

export function setHost(next: ExpectHost): void {
  host = next;
}
