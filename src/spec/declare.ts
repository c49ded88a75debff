// The declaring half of this folder: `describe`, `it` and the hooks build a tree of groups as a file loads. Nothing
// runs yet. `running/` does that, one test at a time.

import { AssertionError } from "../xunit/assertions/assertion-error.ts";
import { MAX_DEPTH } from "../xunit/limits.ts";
import { isThenable } from "../xunit/promises.ts";
import { show } from "../xunit/show.ts";
import { stackOf } from "../xunit/stack.ts";
import type { TestRecord } from "../xunit/test-record.ts";
import { type Action, type Body, type Declaration, type HookKind, SpecGroup } from "./group.ts";
import { readLimit } from "./running/context.ts";
import { checkJasmineGroup } from "./running/jasmine.ts";
import { nodeContext } from "./running/node-context.ts";
import { checkGroupReturn } from "./running/returned.ts";
import type { TestRun } from "./running/test-run.ts";
import type { Dialect, SpecState } from "./spec-state.ts";
import { SpecTest } from "./spec-test.ts";
import { rowsOf, titleOf } from "./tables.ts";

type Marks = Declaration["marks"];
type Declare = (declaration: Declaration, action: Action | undefined) => unknown;

/** `describe` or `it`, with `.skip`, `.each` and the rest. */
export type Chain = ((...args: unknown[]) => unknown) & { skip: Chain; only: Chain; todo: Chain; each: Each };
type Each = (table: unknown, ...cells: unknown[]) => (...args: unknown[]) => void;

/** Tests run one at a time, in the order written, so the last three change nothing. */
const MODIFIERS: Record<string, Marks> = {
  skip: { skip: true },
  only: { only: true },
  todo: { off: true },
  fails: { fails: true },
  failing: { fails: true },
  concurrent: {},
  sequential: {},
  shuffle: {},
};

const here = (): string => stackOf(new Error());

/** `describe`, `it` and the hooks of one dialect. They add to the group that is being declared. */
export class Declarer {
  readonly describe: Chain;
  readonly it: Chain;
  readonly #state: SpecState;
  readonly #dialect: Dialect;

  constructor(state: SpecState, dialect: Dialect) {
    this.#state = state;
    this.#dialect = dialect;
    this.describe = this.#chain((declaration, action) => this.#addGroup(declaration, action), {});
    this.it = this.#chain((declaration, action) => this.#addTest(declaration, action), {});
  }

  /** Mocha lets a title come first, and `node:test` has the limit among options. */
  hook(kind: HookKind, groupOf = (): SpecGroup => this.#openGroup(kind)): (...args: unknown[]) => void {
    return (...args) => {
      const { action } = this.#read(typeof args[0] === "string" ? args : ["", ...args], {}, "");
      if (!action) throw new TypeError(`${kind} takes a function, but was given ${show(args[0])}`);
      const hooks = groupOf().hooks[kind];
      // Vitest and Jasmine run their after hooks last first.
      if ((this.#dialect === "vitest" || this.#dialect === "jasmine") && kind.startsWith("after"))
        hooks.unshift(action);
      else hooks.push(action);
    };
  }

  #chain(declare: Declare, marks: Marks): Chain {
    const withMarks = (more: Marks): Chain => this.#chain(declare, { ...marks, ...more });
    const call = (...args: unknown[]): unknown => {
      const { declaration, action } = this.#read(args, marks, here());
      return declare(declaration, action);
    };
    for (const [name, more] of Object.entries(MODIFIERS))
      Object.defineProperty(call, name, { get: () => withMarks(more) });
    return Object.assign(call, {
      each: this.#each(declare, marks, false),
      for: this.#each(declare, marks, true),
      skipIf: (condition: unknown) => withMarks(condition ? { off: true } : {}),
      runIf: (condition: unknown) => withMarks(condition ? {} : { off: true }),
      extend: () => this.#state.unsupported("A fixture (test.extend)"),
    }) as unknown as Chain;
  }

  /** `.each` spreads rows that are arrays. Vitest's `.for` passes each row whole, and then the context. */
  #each(declare: Declare, marks: Marks, takesContext: boolean): Each {
    return (table, ...cells) => {
      const origin = here();
      const rows = rowsOf(table, cells);
      if (rows.length === 0 && this.#dialect !== "vitest") throw new TypeError(".each was given no cases");
      const spreads = rows.every(Array.isArray);
      return (...args) => {
        const { declaration, action } = this.#read(args, marks, origin);
        for (const [index, row] of rows.entries()) {
          const values = spreads ? (row as unknown[]) : [row];
          const title = titleOf(declaration.title, values, index);
          declare({ ...declaration, title }, action && { ...action, takesContext, row: takesContext ? [row] : values });
        }
      };
    };
  }

  /** After the title come a body, and options or a limit on either side of it. `node:test` may have no title. */
  #read(args: unknown[], marks: Marks, origin: string): { declaration: Declaration; action: Action | undefined } {
    const hasTitle = this.#dialect !== "node" || typeof args[0] === "string";
    const rest = args.slice(hasTitle ? 1 : 0).filter((arg) => arg !== undefined);
    const body = rest.find((arg) => typeof arg === "function") as Body | undefined;
    const named = hasTitle ? args[0] : body;
    const title = typeof named === "function" ? named.name || "<anonymous>" : String(named);
    const options = rest.find((arg) => Object.getPrototypeOf(arg ?? 0) === Object.prototype);
    const { timeout = rest.find((arg) => typeof arg === "number"), skip, todo, only, fails } = Object(options);
    // Taking a mistake for a test that is still to be written would hide it.
    if (!body && (rest.some((arg) => arg !== options) || typeof named === "function")) {
      throw new TypeError(`A test or group takes a title and then a function, but got ${args.map(show).join(", ")}`);
    }
    if (!body && this.#dialect === "jest" && !marks.off && origin) {
      throw new TypeError(`"${title}" has no function. In Jest, a test that is still to be written is it.todo(title).`);
    }
    const all = {
      ...marks,
      off: marks.off || !!(skip || todo),
      only: marks.only || !!only,
      fails: marks.fails || !!fails,
    };
    const limitMs = timeout === undefined ? undefined : readLimit(timeout);
    const contextFor = this.#dialect === "node" ? (run: TestRun) => nodeContext(run, this, this.#state) : undefined;
    return {
      declaration: { title, origin, marks: all },
      action: body && { body, dialect: this.#dialect, origin, limitMs, contextFor },
    };
  }

  #openGroup(what: string): SpecGroup {
    const { group, test, host } = this.#state;
    if (group) return group;
    const when = test ? "inside a test" : "here";
    return host.refuse(`${what} cannot be declared ${when}, only while a test file loads.`);
  }

  #addGroup(declaration: Declaration, action: Action | undefined): unknown {
    const state = this.#state;
    const outer = this.#openGroup(`The group "${declaration.title}"`);
    if (outer.lineage.length > MAX_DEPTH)
      throw new Error(`Groups are nested more than ${MAX_DEPTH} deep, which is the limit`);
    const group = outer.addAutoNameNode(new SpecGroup(declaration, outer.scope, outer.context));
    group.limitMs = action?.limitMs;
    const call = (): unknown => action?.body.apply(group.context, action.row ?? []);
    // Vitest calls every body once the file has loaded. An async one must wait too, or its tests would land elsewhere.
    const isAsync = action?.body.constructor.name === "AsyncFunction";
    if (this.#dialect === "vitest" || (isAsync && this.#dialect !== "jest")) group.rest = call;
    else {
      state.group = group;
      try {
        const value = call();
        if (action && !(value instanceof Settings)) checkGroupReturn(action, value);
        if (isThenable(value)) group.rest = () => value;
        if (this.#dialect === "jasmine") checkJasmineGroup(group);
      } finally {
        state.group = outer;
      }
    }
    return new Settings(group);
  }

  #addTest(declaration: Declaration, action: Action | undefined): unknown {
    const test = new SpecTest(declaration, action, this.#state);
    const caller = this.#state.test;
    if (caller && this.#dialect === "node") return runSubtest(test, caller);
    this.#openGroup(`The test "${declaration.title}"`).add(test);
    return this.#dialect === "node" ? Promise.resolve() : new Settings(action ?? {});
  }

  /** `t.test`, which belongs to its own `t` even while another subtest is running. */
  subtestsOf(caller: TestRun): Chain {
    return this.#chain((declaration, action) => runSubtest(new SpecTest(declaration, action, this.#state), caller), {});
  }
}

/** What Mocha's `it(...)` returns, for `.timeout(500)`. */
class Settings {
  readonly #holder: { limitMs?: number | undefined };

  constructor(holder: { limitMs?: number | undefined }) {
    this.#holder = holder;
  }

  timeout(ms: unknown): this {
    this.#holder.limitMs = readLimit(ms);
    return this;
  }

  slow(): this {
    return this;
  }

  retries(): this {
    return this;
  }
}

function runSubtest(test: SpecTest, caller: TestRun): Promise<void> {
  const { execution } = caller;
  const failure = new AssertionError(`The subtest "${test.declaration.title}" failed`);
  caller.subtests.add(test);
  return execution.track(
    execution.queueSubtest(async () => {
      await test.run(execution.result, execution.record);
      const record = execution.record.childNodes.at(-1) as TestRecord;
      if (record.faults.length > 0) execution.report("failure", failure);
    }),
  );
}
