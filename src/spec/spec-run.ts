import { mochaContext } from "./context.ts";
import { SpecGroup } from "./group.ts";
import { createModules } from "./modules.ts";
import { GLOBALS, type SpecModule } from "./names.ts";
import { applyOnly, type SpecTest } from "./spec-test.ts";
import { FileScope, type SpecHost, Stage } from "./stage.ts";

/** The `describe` and `it` layer for one run. It starts with nothing declared and nothing mocked. */
export class SpecRun {
  readonly #stage: Stage;
  readonly #makers: Record<SpecModule | "globals", () => object>;
  readonly #modules = new Map<SpecModule, object>();

  constructor(host: SpecHost) {
    this.#stage = new Stage(host);
    this.#makers = createModules(this.#stage);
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

  /** Gives the suite that `load` declares. With `isApart`, the file's mocks are in place only for its own tests. */
  collect(file: string, isApart: boolean, load: () => Promise<void>): Promise<SpecGroup> {
    const stage = this.#stage;
    const scope = isApart ? new FileScope() : stage.scope;
    const suite = new SpecGroup({ title: file, origin: "", marks: {} }, scope, mochaContext(stage));
    suite.rest = load;
    return stage.within(scope, async () => {
      try {
        await this.#finish(suite);
      } finally {
        stage.group = undefined;
      }
      applyOnly(suite);
      return suite;
    });
  }

  async #finish(group: SpecGroup): Promise<void> {
    this.#stage.group = group;
    await group.rest?.();
    for (const child of group.childNodes) if (child instanceof SpecGroup) await this.#finish(child);
  }

  /** Names the tests that will run, in order, so that each group's after-all hooks follow the last of its own. */
  plan(tests: readonly SpecTest[], stopsAtFailure: boolean): void {
    this.#stage.stopsAtFailure = stopsAtFailure;
    // One that was made while the files loaded may be kept for the tests to finish.
    this.endAssertions(false);
    for (const test of tests) for (const group of test.isSkipped ? [] : test.groups) group.lastTest = test;
  }

  /**
   * Fails the running test with an error that nothing caught, and tells whether there was one. A callback that threw
   * will not go on to call `done`.
   */
  interrupt(thrown: unknown): boolean {
    return this.#stage.step?.interrupt(thrown) ?? false;
  }

  /**
   * Warns of each `expect(x)` that still has no matcher. Call it after a test. One that broke off may never have reached
   * its matcher, so it is warned of nothing.
   */
  endAssertions(hasPassed: boolean): void {
    this.#stage.host.kit("matchers").endUnfinished(hasPassed);
  }

  /** Takes out the spies and fake timers that tests outside any `it` left behind. */
  end(): void {
    this.endAssertions(true);
    this.#stage.scope.patches.suspend();
    this.#stage.scope = new FileScope();
  }
}
