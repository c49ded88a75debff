// The modules that `jest.mock` and `vi.mock` put in the place of others. Each loader has its own, so they stay inside
// one test file. To the rest of the loader, a stand-in is one more file, whose body is the mock's factory.

import type { StandIn } from "../../../spec/doubles/module-mocks.ts";
import { folderOf, isRelative, joinPath } from "../link/resolve.ts";
import type { RunnableModule } from "../runner/job.ts";
import type { CommonJsModule, Instance } from "./module-instance.ts";

/** The name under which a module's `targets` hold the `__mocks__` file for a specifier. */
export const manualMockName = (specifier: string): string => `__mocks__:${specifier}`;

/** One name for all the ways to write a specifier that means none of the run's files. */
export function mockKeyOf(specifier: string, importer: string): string {
  return isRelative(specifier) ? `./${joinPath(folderOf(importer), specifier)}` : specifier.replace(/^node:/, "");
}

interface Entry {
  standIn: StandIn;
  instance?: Instance | undefined;
  /** While its factory runs, whatever that loads gets the real module, or a cycle would never end. */
  isMaking: boolean;
}

export class StandIns {
  /** By key. `undefined` is a module that was unmocked by name. */
  readonly #entries = new Map<string, Entry | undefined>();

  set(key: string, standIn: StandIn | undefined): void {
    this.#entries.set(key, standIn && { standIn, isMaking: false });
  }

  /** Whether the test has said anything of this module. */
  has(key: string): boolean {
    return this.#entries.has(key);
  }

  /** Vitest's mocks do not reach `require`. */
  instanceFor(key: string, isRequire: boolean): Instance | undefined {
    const entry = this.#entries.get(key);
    if (!entry || entry.isMaking || (isRequire && entry.standIn.tool === "vi")) return undefined;
    entry.instance ??= instanceOf(key, entry);
    return entry.instance;
  }

  /** Has Jest's factories run again, as Vitest's do not. It gives a way to bring back what they had made. */
  setAside(): () => void {
    const made = [...this.#entries.values()].flatMap((entry) =>
      entry?.standIn.tool === "jest" ? [{ entry, instance: entry.instance }] : [],
    );
    for (const { entry } of made) entry.instance = undefined;
    return () => {
      for (const { entry, instance } of made) entry.instance = instance;
    };
  }
}

/** Jest's factory gives what `require` will. Vitest's gives the exports of an ES module, and may be async. */
function instanceOf(key: string, entry: Entry): Instance {
  const { tool, make } = entry.standIn;
  const module: RunnableModule = {
    path: `The mock of ${key}`,
    code: "",
    requests: [],
    imports: [],
    reexports: [],
    stars: [],
    classes: [],
    typeNames: [],
    freeNames: [],
    mentions: [],
    exports: new Map(),
    targets: new Map(),
    isCommonJs: tool === "jest",
    isAsync: tool === "vi",
    hasHoisted: false,
    isNamedAsTest: false,
    keepsUnusedImports: false,
    usesSpecGlobals: false,
  };
  // biome-ignore lint/correctness/useYield: a body is a generator, and this one has only its last step
  function* likeJest(): Generator<undefined> {
    entry.isMaking = true;
    try {
      instance.commonJs.exports = make();
    } finally {
      entry.isMaking = false;
    }
  }
  async function* likeVitest(): AsyncGenerator<undefined> {
    entry.isMaking = true;
    try {
      const made = (await make()) as Record<string, unknown>;
      for (const name of Object.keys(made)) {
        module.exports.set(name, name);
        instance.exports[name] = () => made[name];
      }
    } finally {
      entry.isMaking = false;
    }
  }
  const instance: Instance = {
    module,
    isStandIn: true,
    body: tool === "jest" ? likeJest() : likeVitest(),
    declared: undefined,
    commonJs: { exports: {} } as CommonJsModule,
    imports: {},
    exports: {},
    classes: {},
    packages: new Map(),
    targets: new Map(),
  };
  return instance;
}
