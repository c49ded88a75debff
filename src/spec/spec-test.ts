// An `it` as a test of the xUnit library, so that suites, results and reports treat it like any other.

import type { TreeNode } from "../tree/tree-node.ts";
import { Execution } from "../xunit/execution.ts";
import { StandaloneTest } from "../xunit/test.ts";
import { TestResult } from "../xunit/test-result.ts";
import { type Action, type Declaration, SpecGroup } from "./group.ts";
import { TestRun } from "./running/test-run.ts";
import type { SpecState } from "./spec-state.ts";

/** One `it`. Its title stands where a method's name would, and its group's title where the class's would. */
export class SpecTest extends StandaloneTest {
  readonly declaration: Declaration;
  /** A test that is still to be written has none. */
  readonly action: Action | undefined;
  /** Whether `.only` on something else leaves it out. */
  isPassedOver = false;
  readonly #state: SpecState;

  constructor(declaration: Declaration, action: Action | undefined, state: SpecState) {
    super(declaration.title);
    this.declaration = declaration;
    this.action = action;
    this.#state = state;
  }

  /** The groups from the file down to this test's own. */
  get groups(): SpecGroup[] {
    return (this.parentNode as SpecGroup).lineage;
  }

  /** The file, the outer groups, and last the group that stands for a class, which is "" at a file's top level. */
  get path(): string[] {
    const titles = this.groups.map(({ declaration }) => declaration.title);
    return titles.length > 1 ? titles : [...titles, ""];
  }

  get isSkipped(): boolean {
    return this.#isOff || this.#declarations.some(({ marks }) => marks.skip);
  }

  /** The origins of the `x` and `.skip` marks on it and around it, if taking those away would let it run. */
  get skipOrigins(): string[] {
    return this.#isOff ? [] : this.#declarations.filter(({ marks }) => marks.skip).map(({ origin }) => origin);
  }

  get #declarations(): Declaration[] {
    return [...this.groups, this].map(({ declaration }) => declaration);
  }

  get #isOff(): boolean {
    return !this.action || this.isPassedOver || this.#declarations.some(({ marks }) => marks.off);
  }

  /** A subtest's record goes under its caller's. */
  async run(result: TestResult = new TestResult(), parent: TreeNode = result.groupAt(this.path)): Promise<TestResult> {
    const execution = new Execution(this, this.declaration.title, result, parent);
    const { action, isSkipped } = this;
    Object.assign(execution.record, { className: this.path.at(-1), definedIn: "", skipped: isSkipped });
    if (action && !isSkipped) await new TestRun(this, execution, this.#state).perform(action);
    execution.end();
    return result;
  }
}

const isDeclared = (node: TreeNode): node is SpecGroup | SpecTest =>
  node instanceof SpecGroup || node instanceof SpecTest;

export function testsIn(node: TreeNode): SpecTest[] {
  return node instanceof SpecTest ? [node] : node.childNodes.flatMap(testsIn);
}

function hasOnly(node: TreeNode): boolean {
  return isDeclared(node) && (node.declaration.marks.only === true || node.childNodes.some(hasOnly));
}

/** Where anything in a group is marked `.only`, whatever stands beside it is left out. */
export function applyOnly(group: TreeNode): void {
  if (!group.childNodes.some(hasOnly)) return;
  for (const child of group.childNodes) {
    if (hasOnly(child)) applyOnly(child);
    else for (const test of testsIn(child)) test.isPassedOver = true;
  }
}
