// What a snapshot matcher does to the running test.
import { snapshotFailure } from "../../xunit/assertions/snapshot.ts";
import type { SnapshotCall } from "../kits/expect/snapshot-matchers.ts";
import type { Form } from "../kits/snapshots.ts";
import type { SpecState } from "../spec-state.ts";

/** As in Jest, the test goes on after a difference, so no `catch` can hide one, and all can be approved at once. */
export function matchSnapshot(state: SpecState, call: SnapshotCall, isFromVitest: boolean, origin: Error): void {
  const { test: run, scope, host } = state;
  if (!run) host.refuse("A snapshot matcher works only inside it() or test(). A TestCase has assertMatchesSnapshot.");
  else {
    const { framework } = scope;
    const file = run.test.path[0] as string;
    const name = isFromVitest || framework.name === "vitest" ? "vitest" : "jest";
    const form: Form = { name, version: framework.name === name ? framework.version : undefined };
    const titles = [...run.test.groups.slice(1), run.test].map(({ declaration }) => declaration.title);
    const mismatch = host.snapshots.compare(file, { ...call, form, titles });
    if (!mismatch) return;
    // A test that is marked to fail is meant to differ from its snapshot. It is not meant to lack one.
    if (run.test.declaration.marks.fails && mismatch.expected !== undefined) throw snapshotFailure(mismatch);
    run.fail(host.snapshots.offer(mismatch, origin));
  }
}
