// The parts of jasmine-core that the kit puts together. The package has no types of its own.
declare module "jasmine-core/lib/jasmine-core/jasmine.js" {
  type Callable = (...args: unknown[]) => unknown;

  interface Resources {
    spyFactory: Record<"createSpy" | "createSpyObj", Callable>;
    spyRegistry: Record<"spyOn" | "spyOnProperty" | "spyOnAllFunctions" | "allowRespy", Callable>;
    initForRunable(id: number, parent: number): void;
    clearForRunable(id: number): void;
    makeMatchersUtil(): object;
    makePrettyPrinter(): (value: unknown) => string;
    customMatchers(): object;
    customAsyncMatchers(): object;
    addCustomMatchers(matchers: unknown): void;
    addCustomAsyncMatchers(matchers: unknown): void;
    customEqualityTesters(): unknown[];
    customObjectFormatters(): unknown[];
    customSpyStrategies(): Record<string, unknown>;
    setDefaultSpyStrategy(strategy: unknown): void;
  }

  interface Core {
    RunableResources: new (options: object) => Resources;
    Expectation: Record<"factory" | "asyncFactory", (options: object) => object> &
      Record<"addCoreMatchers" | "addAsyncCoreMatchers", Callable>;
    matchers: object;
    asyncMatchers: object;
    Clock: new (global: object, newScheduler: () => object, date: object) => object;
    DelayedFunctionScheduler: new () => object;
    MockDate: new (global: object) => object;
    getEnv(): object;
  }

  const parts: {
    core(parts: object): Core;
    /** Adds `createSpy` and the like to `core`, and gives the globals. Each passes its call on to `env`. */
    interface(core: Core, env: object): Record<string, unknown>;
  };
  export default parts;
}
