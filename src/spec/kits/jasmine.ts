// Jasmine's own matchers, equality, spies and clock, from jasmine-core. Its runner is left out: Greenbar declares and
// runs the tests, and this stands where Jasmine's `Env` would.
import parts from "jasmine-core/lib/jasmine-core/jasmine.js";

/** What a matcher found. */
export interface JasmineResult {
  passed: boolean;
  message: string;
  matcherName?: string;
  expected?: unknown;
  actual?: unknown;
  /** For an async matcher: an error that was made at its call. */
  errorForStack?: Error | undefined;
}

/** What Jasmine needs from the run that it serves. */
export interface JasmineHost {
  /** Hears of each `expect`, and gives the listener for its result. It throws if no test is running. */
  begin(name: string): (result: JasmineResult) => void;
  /** Hears of each async matcher's promise. */
  waitFor(work: Promise<unknown>): void;
  skip(): never;
  configure(settings: { failSpecWithNoExpectations?: boolean }): void;
  refuse(what: string): never;
}

/** Jasmine for one run. */
export interface Jasmine {
  globals: Record<string, unknown>;
  /** A group or a test begins. Spies and custom matchers that are added from now on last until its `leave`. */
  enter(): void;
  leave(): void;
  /** The same for the top level, which all the files share. Only the first call counts. */
  enterTop(): void;
  leaveTop(): void;
}

const GLOBALS =
  "expect expectAsync throwUnless throwUnlessAsync pending fail spyOn spyOnProperty spyOnAllFunctions jasmine";

export function createJasmine(host: JasmineHost): Jasmine {
  const core = parts.core(parts);
  core.Expectation.addCoreMatchers(core.matchers);
  core.Expectation.addAsyncCoreMatchers(core.asyncMatchers);
  /** How many groups and tests have begun and not ended. That serves as the id of the innermost. */
  let depth = 0;
  const resources = new core.RunableResources({
    getCurrentRunableId: () => depth || null,
    globalErrors: { removeOverrideListener() {} },
  });
  const { spyFactory, spyRegistry } = resources;

  function expectation(actual: unknown, isAsync: boolean, hear: (result: JasmineResult) => void): object {
    return core.Expectation[isAsync ? "asyncFactory" : "factory"]({
      actual,
      matchersUtil: resources.makeMatchersUtil(),
      customMatchers: depth > 0 ? resources.customMatchers() : {},
      customAsyncMatchers: depth > 0 ? resources.customAsyncMatchers() : {},
      addExpectationResult: (_passed: boolean, result: JasmineResult) => hear(result),
    });
  }

  /** Tells the host of each matcher's promise, so that one with no `await` still counts in its own test. */
  function watched(chain: object): object {
    return new Proxy(chain, {
      get(_, key) {
        const member = Reflect.get(chain, key);
        if (key === "not" || key === "already") return watched(member);
        if (typeof member !== "function") return member;
        return (...args: unknown[]) => {
          const result = member.apply(chain, args);
          if (result instanceof Promise) host.waitFor(result.catch(() => {}));
          return key === "withContext" ? watched(result) : result;
        };
      },
    });
  }

  function throwIfFailed({ passed, message, matcherName }: JasmineResult): void {
    if (!passed) throw Object.assign(new Error(message), { passed, matcherName });
  }

  const ignore = (): void => {};
  const env = {
    clock: new core.Clock(globalThis, () => new core.DelayedFunctionScheduler(), new core.MockDate(globalThis)),
    expect: (actual: unknown) => expectation(actual, false, host.begin("expect")),
    expectAsync: (actual: unknown) => watched(expectation(actual, true, host.begin("expectAsync"))),
    throwUnless: (actual: unknown) => expectation(actual, false, throwIfFailed),
    throwUnlessAsync: (actual: unknown) => expectation(actual, true, throwIfFailed),
    pending: host.skip,
    fail(reason?: unknown) {
      const text =
        typeof reason === "string" ? reason : (Object(reason).message ?? resources.makePrettyPrinter()(reason));
      host.begin("fail")({ passed: false, message: reason ? `Failed: ${text}` : "Failed" });
    },
    spyOn: spyRegistry.spyOn.bind(spyRegistry),
    spyOnProperty: spyRegistry.spyOnProperty.bind(spyRegistry),
    spyOnAllFunctions: spyRegistry.spyOnAllFunctions.bind(spyRegistry),
    allowRespy: spyRegistry.allowRespy.bind(spyRegistry),
    createSpy: spyFactory.createSpy.bind(spyFactory),
    createSpyObj: spyFactory.createSpyObj.bind(spyFactory),
    addMatchers: (matchers: unknown) => resources.addCustomMatchers(matchers),
    addAsyncMatchers: (matchers: unknown) => resources.addCustomAsyncMatchers(matchers),
    addCustomEqualityTester: (tester: unknown) => void resources.customEqualityTesters().push(tester),
    addCustomObjectFormatter: (formatter: unknown) => void resources.customObjectFormatters().push(formatter),
    addSpyStrategy: (name: string, factory: unknown) =>
      void Object.assign(resources.customSpyStrategies(), { [name]: factory }),
    setDefaultSpyStrategy: (strategy: unknown) => resources.setDefaultSpyStrategy(strategy),
    configure: host.configure,
    spyOnGlobalErrorsAsync: () => host.refuse("jasmine.spyOnGlobalErrorsAsync"),
    // Greenbar writes the report, so what is meant for Jasmine's reporters goes nowhere.
    addReporter: ignore,
    clearReporters: ignore,
    deprecated: ignore,
    debugLog: ignore,
  };
  core.getEnv = () => env;
  const all = parts.interface(core, env);
  const enter = (): void => resources.initForRunable(++depth, depth - 1);
  function leave(): void {
    resources.clearForRunable(depth);
    depth--;
  }
  return {
    globals: Object.fromEntries(GLOBALS.split(" ").map((name) => [name, all[name]])),
    enter,
    leave,
    enterTop() {
      if (depth === 0) enter();
    },
    leaveTop() {
      while (depth > 0) leave();
    },
  };
}
