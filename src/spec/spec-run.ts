// The way into this folder, which gives katas the `describe`, `it` and `expect` of Jest, Vitest, Mocha and `node:test`.
// A runner has it collect each file's groups, and then runs their tests as it does any other of the xUnit library's.

import { Declarer } from "./declare.ts";
import type { ModuleRegistry } from "./doubles/module-mocks.ts";
import { SpecGroup } from "./group.ts";
import { createModules, wordsOf } from "./modules.ts";
import { type Framework, GLOBALS, type SpecModule } from "./names.ts";
import { mochaContext } from "./running/context.ts";
import { installJasmine } from "./running/jasmine.ts";
import { FileScope, type SpecHost, SpecState } from "./spec-state.ts";
import { applyOnly, type SpecTest } from "./spec-test.ts";

/** What a file of `describe` and `it` has to itself. */
export interface Apart {
  framework: Framework;
  modules: ModuleRegistry;
}

/** Make one for each run. It starts with nothing declared and nothing mocked. */
export class SpecRun {
  readonly #state: SpecState;
  readonly #makers: Record<SpecModule | "globals", () => object>;
  readonly #modules = new Map<SpecModule, object>();
  /** Jasmine's files share one, so that what a helper adds is there for them all. */
  #jasmineScope: FileScope | undefined;

  constructor(host: SpecHost) {
    this.#state = new SpecState(host);
    this.#makers = createModules(this.#state);
  }

  /** What `require` gives for the module. */
  module(name: SpecModule): object {
    const module = this.#modules.get(name) ?? this.#makers[name]();
    this.#modules.set(name, module);
    return module;
  }

  installGlobals(): void {
    const module = this.#makers.globals();
    for (const name of GLOBALS) Reflect.set(globalThis, name, Reflect.get(module, name));
    Reflect.set(globalThis, "global", globalThis);
  }

  /** Gives the suite that `load` declares. A file that is `apart` has its mocks in place only for its own tests. */
  collect(file: string, apart: Apart | undefined, load: () => Promise<void>): Promise<SpecGroup> {
    const state = this.#state;
    const isJasmine = apart?.framework.name === "jasmine";
    const ownScope = apart && Object.assign(new FileScope(), apart, { file });
    if (isJasmine) this.#jasmineScope ??= ownScope;
    const scope = (isJasmine ? this.#jasmineScope : ownScope) ?? state.scope;
    const suite = new SpecGroup({ title: file, origin: "", marks: {} }, scope, isJasmine ? {} : mochaContext(state));
    suite.rest = load;
    return state.within(scope, async () => {
      try {
        if (isJasmine && !scope.jasmine) this.#installJasmine();
        await this.#finish(suite);
      } finally {
        state.group = undefined;
      }
      applyOnly(suite);
      return suite;
    });
  }

  #installJasmine(): void {
    const words = Object.entries(wordsOf(new Declarer(this.#state, "jasmine")));
    installJasmine(this.#state, Object.fromEntries(words.filter(([name]) => GLOBALS.some((each) => each === name))));
  }

  async #finish(group: SpecGroup): Promise<void> {
    this.#state.group = group;
    await group.rest?.();
    for (const child of group.childNodes) if (child instanceof SpecGroup) await this.#finish(child);
  }

  /** Names the tests that will run, in order, so that each group's after-all hooks follow the last of its own. */
  plan(tests: readonly SpecTest[], stopsAtFailure: boolean): void {
    this.#state.stopsAtFailure = stopsAtFailure;
    // An `expect(x)` made while the files loaded earns no warning, since a test may call its matcher.
    this.endAssertions(false);
    for (const test of tests) for (const group of test.isSkipped ? [] : test.groups) group.lastTest = test;
  }

  /**
   * Fails the running test with an error that nothing caught, and tells whether there was one. A callback that threw
   * will not go on to call `done`.
   */
  interrupt(thrown: unknown): boolean {
    return this.#state.call?.interrupt(thrown) ?? false;
  }

  /**
   * Warns of each `expect(x)` that still has no matcher. Call it after a test. One that broke off may never have reached
   * its matcher, so it is warned of nothing.
   */
  endAssertions(hasPassed: boolean): void {
    this.#state.host.kit("matchers").endUnfinished(hasPassed);
  }

  /** Takes out the spies and fake timers that tests outside any `it` left behind. */
  end(): void {
    this.endAssertions(true);
    this.#jasmineScope?.jasmine?.leaveTop();
    this.#state.scope.patches.suspend();
    this.#state.scope = new FileScope();
  }
}
