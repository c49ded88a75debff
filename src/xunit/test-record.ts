import { classNameOf } from "../tree/inspect.ts";
import { TreeNode } from "../tree/tree-node.ts";
import type { Fault } from "./fault.ts";
import { type Status, statusOf } from "./status.ts";

/** What happened in one test. Its child nodes are its subtests. */
export class TestRecord extends TreeNode {
  /** The class of the test. */
  className = "";
  /** The test method's name. */
  method = "";
  /** The class that defines the method, which differs from `className` for an inherited test. */
  definedIn = "";
  /** Every failure and error, in the order they happened. */
  faults: Fault[] = [];
  /** Whether the test was left out on purpose. */
  skipped = false;
  /** What the test method returned. */
  returnValue: unknown;
  /** How long it took, `setUp` and `tearDown` included. */
  durationMs = 0;
  /** The lines it printed. The playground and the command fill this in. */
  output: string[] = [];
  #testObject: object | undefined;

  /** @internal */
  static of(testObject: object, method: string): TestRecord {
    const record = new TestRecord(method);
    record.#testObject = testObject;
    record.className = classNameOf(testObject);
    record.method = method;
    record.definedIn = definerOf(testObject, method) ?? record.className;
    return record;
  }

  /** The TestCase instance that ran. A record read from a file has none. */
  get testObject(): object | undefined {
    return this.#testObject;
  }

  /** `pass`, `failure`, `error` or `skipped`. */
  get status(): Status {
    return statusOf(this.faults, this.skipped);
  }
}

function definerOf(testObject: object, method: string): string | undefined {
  for (let at = Object.getPrototypeOf(testObject); at; at = Object.getPrototypeOf(at)) {
    if (Object.hasOwn(at, method)) return classNameOf(Object.create(at));
  }
  return undefined;
}
