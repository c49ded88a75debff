import { classNameOf } from "../tree/inspect.ts";
import { lineageOf, TreeNode } from "../tree/tree-node.ts";
import { faultOf, type Phase } from "./fault.ts";
import { TestRecord } from "./test-record.ts";
import { TestResult } from "./test-result.ts";

/** What a case and a suite have in common: they run, and report into a result. */
export interface Test extends TreeNode {
  run(result?: TestResult): Promise<TestResult>;
}

/** The suites that `test` is in, outermost first. */
export function suitesAround(test: TreeNode): string[] {
  return lineageOf(test)
    .slice(0, -1)
    .map((node) => node.nodeName);
}

/** A test that is no method of a TestCase, and that a suite can hold all the same. */
export abstract class StandaloneTest extends TreeNode implements Test {
  abstract run(result?: TestResult): Promise<TestResult>;
}

/** Stands in for a test that cannot run, so that it shows as an error and not as a gap. */
export class BrokenTest extends StandaloneTest {
  readonly #subject: object;
  readonly #method: string;
  readonly #phase: Phase;
  readonly #thrown: unknown;

  constructor(subject: object, method: string, phase: Phase, thrown: unknown) {
    super(method);
    this.#subject = subject;
    this.#method = method;
    this.#phase = phase;
    this.#thrown = thrown;
  }

  async run(result: TestResult = new TestResult()): Promise<TestResult> {
    const record = TestRecord.of(this.#subject, this.#method);
    result.groupAt([...suitesAround(this), classNameOf(this.#subject)]).addAutoNameNode(record);
    result.announce("testStarted", record);
    record.faults.push(faultOf("error", this.#phase, this.#thrown));
    result.announce("testEnded", record);
    return result;
  }
}
