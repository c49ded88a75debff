// Where tests record their outcomes as they run. Reports are made from it, and listeners can watch it grow.

import { TreeNode } from "../tree/tree-node.ts";
import { summaryLine } from "./summary-line.ts";
import { TestRecord } from "./test-record.ts";

/** Hears tests and subtests start and end. */
export interface TestListener {
  testStarted?(record: TestRecord): void;
  testEnded?(record: TestRecord): void;
}

/** A suite or a class in a result's tree. */
export class ResultGroup extends TreeNode {}

/** What a run found, as a tree: suites, then classes, then tests, then subtests. */
export class TestResult extends TreeNode {
  readonly #listeners = new Set<TestListener>();

  /** Every test and subtest in the tree. */
  get records(): TestRecord[] {
    return this.getAllSubNodes().filter((node) => node instanceof TestRecord);
  }

  /** How many tests and subtests ran. */
  get runCount(): number {
    return this.records.filter((record) => record.status !== "skipped").length;
  }

  /** How many of them had a failure or an error. */
  get failedCount(): number {
    return this.records.filter((record) => record.faults.length > 0).length;
  }

  /** Whether any `setUp` threw. */
  get setUpError(): boolean {
    return this.records.some(({ faults }) => faults.some(({ kind, phase }) => kind === "error" && phase === "setUp"));
  }

  /** `2 run, 1 failed`. With `{ setUp: true }` it adds ` (setUp: OK)` or ` (setUp: ERROR)`. */
  summary(options: { setUp?: boolean } = {}): string {
    const counts = summaryLine(this.runCount, this.failedCount);
    return options.setUp ? `${counts} (setUp: ${this.setUpError ? "ERROR" : "OK"})` : counts;
  }

  /** Tells `listener` of each test from now on. Call what it returns to stop. */
  addListener(listener: TestListener): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /**
   * The group at this path, made if need be.
   * @internal
   */
  groupAt(names: readonly string[]): TreeNode {
    return names.reduce<TreeNode>((group, name) => group.getNode(name) ?? group.addNode(new ResultGroup(name)), this);
  }

  /** @internal */
  announce(event: keyof TestListener, record: TestRecord): void {
    for (const listener of this.#listeners) listener[event]?.(record);
  }
}
