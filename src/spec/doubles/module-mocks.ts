// `jest.mock`, `vi.mock` and the calls that go with them. They say what stands in for a module, and the test file's
// loader hands that to whatever imports it.
import type { MockInstance } from "@vitest/spy";
import { show } from "../../xunit/show.ts";
import type { SpecState } from "../spec-state.ts";

/** What takes a module's place. `make` is called when something first imports it. */
export interface StandIn {
  tool: "jest" | "vi";
  make(): unknown;
}

interface Loadable {
  require(): unknown;
  import(): Promise<object>;
}

/** A module, as the code that is running names it. */
export interface NamedModule {
  /** Whether it is a path that leads to no file. */
  isMissing: boolean;
  actual: Loadable;
  /** Its file in a `__mocks__` folder. */
  manual: Loadable | undefined;
  /** With no stand-in, the real module is back. */
  replace(standIn: StandIn | undefined): void;
  requireStandIn(otherwise: () => unknown): unknown;
}

/** One test file's copies of the modules. */
export interface ModuleRegistry {
  find(specifier: string): NamedModule;
  /** Has every module load afresh from now on, and gives a way back to the copies that there were. */
  setAside(): () => void;
}

type Members = Record<string, (...args: never[]) => unknown>;

function registryOf(state: SpecState): ModuleRegistry {
  return state.scope.modules ?? state.unsupported("A module mock outside a file of describe() and it()");
}

function find(state: SpecState, specifier: unknown): NamedModule {
  if (typeof specifier === "string") return registryOf(state).find(specifier);
  throw new TypeError(`A module is named by a text such as "./clock", but this is ${show(specifier)}.`);
}

export function jestModuleMocks(state: SpecState): Members {
  function apart<T>(block: () => T): T {
    const bringBack = registryOf(state).setAside();
    try {
      return block();
    } finally {
      bringBack();
    }
  }

  /** The real module is loaded to learn its shape, and that copy is thrown away. */
  function automatic(module: NamedModule): unknown {
    const actual = apart(module.actual.require);
    const isNamespace = Object(actual)[Symbol.toStringTag] === "Module";
    const exports = isNamespace ? Object.defineProperty({ ...Object(actual) }, "__esModule", { value: true }) : actual;
    const { jestMocks } = state;
    const shape = jestMocks.getMetadata(exports);
    return shape ? jestMocks.generateFromMetadata(shape) : exports;
  }

  const withNoFactory = (module: NamedModule): unknown => (module.manual ? module.manual.require() : automatic(module));

  function mock(specifier: string, factory?: () => unknown, options?: { virtual?: boolean }): void {
    const module = find(state, specifier);
    if (module.isMissing && !options?.virtual) throw new Error(`There is no file "${specifier}" to mock.`);
    if (factory !== undefined && typeof factory !== "function") {
      throw new TypeError(`jest.mock takes a function that makes the mock, but was given ${show(factory)}.`);
    }
    module.replace({ tool: "jest", make: factory ?? (() => withNoFactory(module)) });
  }

  const unmock = (specifier: string): void => find(state, specifier).replace(undefined);
  const createMockFromModule = (specifier: string): unknown => automatic(find(state, specifier));
  return {
    mock,
    doMock: mock,
    unmock,
    dontMock: unmock,
    createMockFromModule,
    genMockFromModule: createMockFromModule,
    setMock: (specifier: string, exports: unknown) => mock(specifier, () => exports),
    // This one is for ES modules, and works as Vitest's does.
    unstable_mockModule: (specifier: string, make: () => unknown) =>
      find(state, specifier).replace({ tool: "vi", make }),
    requireActual: (specifier: string) => find(state, specifier).actual.require(),
    requireMock(specifier: string) {
      const module = find(state, specifier);
      return module.requireStandIn(() => withNoFactory(module));
    },
    resetModules: () => void registryOf(state).setAside(),
    isolateModules: (block: () => unknown) => void apart(block),
    async isolateModulesAsync(block: () => Promise<unknown>) {
      const bringBack = registryOf(state).setAside();
      try {
        await block();
      } finally {
        bringBack();
      }
    },
  };
}

type ViFactory = (importOriginal: () => Promise<object>) => unknown;

/** `track` is given each mock function, for `clearAllMocks`. */
export function viModuleMocks(state: SpecState, track: (mock: MockInstance) => MockInstance): Members {
  /** With `spy`, each function still does what it did. */
  function mockObject(exports: object, options?: { spy?: boolean }): Record<string, unknown> {
    const kit = state.host.kit("matchers");
    const createMockInstance = (settings: never) => track(kit.createMockInstance(settings));
    const globalConstructors = { Object, Function, RegExp, Array, Map };
    const type = options?.spy ? "autospy" : "automock";
    return kit.mockObject({ type, globalConstructors, createMockInstance: createMockInstance as never }, exports);
  }

  async function withNoFactory(module: NamedModule, options?: { spy?: boolean }): Promise<object> {
    return module.manual && !options?.spy ? module.manual.import() : mockObject(await module.actual.import(), options);
  }

  function mock(specifier: string, factory?: ViFactory | { spy?: boolean }): void {
    const module = find(state, specifier);
    async function make(): Promise<unknown> {
      if (typeof factory !== "function") return withNoFactory(module, factory);
      const made = await factory(module.actual.import);
      if (typeof made === "object" && made !== null && !Array.isArray(made)) return made;
      throw new TypeError(`The factory for "${specifier}" must give an object of exports, such as { default: value }.`);
    }
    module.replace({ tool: "vi", make });
  }

  const unmock = (specifier: string): void => find(state, specifier).replace(undefined);
  return {
    mock,
    doMock: mock,
    unmock,
    doUnmock: unmock,
    hoisted: (factory: () => unknown) => factory(),
    importActual: (specifier: string) => find(state, specifier).actual.import(),
    importMock: (specifier: string) => withNoFactory(find(state, specifier)),
    mockObject: (value: unknown, options?: { spy?: boolean }) => mockObject({ value }, options).value,
    resetModules: () => void registryOf(state).setAside(),
  };
}
