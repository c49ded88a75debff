// The runner's side of a project's settings: what it does before a test file loads, and hooks that all files share.

import type { HookKind, SpecGroup } from "../../../spec/group.ts";
import type { SpecRun } from "../../../spec/spec-run.ts";
import type { SpecTest } from "../../../spec/spec-test.ts";
import type { SetUp } from "./test-settings.ts";

const HOOK_KINDS = ["beforeAll", "beforeEach", "afterEach", "afterAll"] as const;
const TDD_WORDS = ["setup", "teardown", "suiteSetup", "suiteTeardown"];

type Words = Record<HookKind, (body: unknown) => void> & { jest: Record<string, (value?: unknown) => void> };

export interface SetUpParts {
  spec: SpecRun | undefined;
  /** Whether another test file has had this set-up, and shares what it loaded and declared. */
  isDone: boolean;
  loadFile(path: string): Promise<object>;
  loadPackage(name: string): Promise<object>;
}

/** Call it while the test file's suite is being collected, since hooks that it declares go there. */
export async function runSetUp(setUp: SetUp, { spec, isDone, loadFile, loadPackage }: SetUpParts): Promise<void> {
  const words = spec?.module("mocha") as Words | undefined;
  Object.assign(globalThis, setUp.globals);
  if (words) {
    if (setUp.timeLimitMs !== undefined) words.jest.setTimeout?.(setUp.timeLimitMs);
    if (setUp.hasFakeTimers) words.jest.useFakeTimers?.();
    for (const name of setUp.beforeEach ?? []) words.beforeEach(() => void words.jest[name]?.());
    for (const name of setUp.hasTddWords ? TDD_WORDS : []) Reflect.set(globalThis, name, Reflect.get(words, name));
  }
  if (isDone) return;
  for (const name of setUp.packages) {
    const style = /^chai\/register-(expect|assert)/.exec(name)?.[1];
    const loaded = await loadPackage(style ? "chai" : name);
    if (style) Reflect.set(globalThis, style, Reflect.get(loaded, style));
  }
  for (const path of setUp.files) {
    const exports = await loadFile(path);
    if (words) await declareExportedHooks(exports, words);
  }
}

/** A file that Mocha is told to require declares its hooks by exporting them. */
async function declareExportedHooks(exports: object, words: Words): Promise<void> {
  const exported = (name: string): unknown =>
    name in exports ? Reflect.get(exports, name) : Object(Reflect.get(exports, "default"))[name];
  const plugin = exported("mochaHooks");
  const hooks = Object(typeof plugin === "function" ? await plugin() : plugin);
  const [first, last] = [exported("mochaGlobalSetup"), exported("mochaGlobalTeardown")];
  for (const kind of HOOK_KINDS) {
    const bodies = [kind === "beforeAll" && first, hooks[kind], kind === "afterAll" && last].flat();
    for (const body of bodies.filter(Boolean)) words[kind](body);
  }
}

/** Makes one top level of these files' own: a hook of any is a hook of all. `planned` are the tests that will run. */
export function shareRootHooks(suites: readonly SpecGroup[], planned: readonly SpecTest[]): void {
  const running = planned.flatMap((test) => (test.isSkipped ? [] : suites.filter((suite) => suite === test.groups[0])));
  const [first, last] = [running[0], running.at(-1)];
  for (const kind of HOOK_KINDS) {
    const hooks = suites.flatMap((suite) => suite.hooks[kind]);
    const only = { beforeAll: first, afterAll: last, beforeEach: undefined, afterEach: undefined }[kind];
    for (const suite of suites) suite.hooks[kind] = !only || suite === only ? [...hooks] : [];
  }
  // What a hook before all the tests puts on Mocha's `this` is seen in every file.
  for (const { context } of suites)
    if (first && context !== first.context) Object.setPrototypeOf(context, first.context);
}
