import type { MockInstance } from "@vitest/spy";
import { readLimit } from "../running/context.ts";
import type { SpecState } from "../spec-state.ts";
import { fakeTimers } from "./fake-timers.ts";
import { jestModuleMocks, viModuleMocks } from "./module-mocks.ts";

/** What these give is the user's own value, even if that is `undefined`. */
const GIVES_A_VALUE = /^(mocked|hoisted|mockObject|require(Actual|Mock))$/;

/** `vi` or `jest`, each on its own library of mock functions. Whatever it lacks is refused by name when it is called. */
export function createMocker(state: SpecState, name: "vi" | "jest"): object {
  const { fn, spyOn, isMockFunction } = state.host.kit("matchers");
  const track = (mock: MockInstance): MockInstance => {
    state.scope.mocks.add(mock);
    return mock;
  };
  const setTimeout = (ms: unknown): void => {
    state.scope.limitMs = readLimit(ms);
  };
  const members: Record<string, (...args: never[]) => unknown> = {
    ...fakeTimers(state),
    isMockFunction,
    ...(name === "jest" ? jestModuleMocks(state) : viModuleMocks(state, track)),
    fn: (body?: () => unknown) => (name === "jest" ? state.jestMocks.fn(body) : track(fn(body))),
    spyOn(target: object, key: string, access?: "get" | "set") {
      if (Object(target) === target) state.scope.patches.note("spy", target, key);
      if (name === "vi") return track(Reflect.apply(spyOn, undefined, [target, key, access]));
      return Reflect.apply(state.jestMocks.spyOn, state.jestMocks, [target, key, access]);
    },
    ...(name === "jest" && {
      replaceProperty(target: Record<string, unknown>, key: string, value: unknown) {
        if (Object(target) === target) state.scope.patches.note("spy", target, key);
        return state.jestMocks.replaceProperty(target, key, value);
      },
    }),
    mocked: (value: unknown) => value,
    clearAllMocks() {
      for (const mock of state.scope.mocks) mock.mockClear();
      state.jestMocks.clearAllMocks();
    },
    resetAllMocks() {
      for (const mock of state.scope.mocks) mock.mockReset();
      state.jestMocks.resetAllMocks();
    },
    restoreAllMocks() {
      state.jestMocks.restoreAllMocks();
      state.scope.patches.undo("spy");
    },
    stubGlobal: (key: string, value: unknown) => state.scope.patches.set("stub", globalThis, key, value),
    unstubAllGlobals: () => state.scope.patches.undo("stub"),
    setTimeout,
    setConfig: ({ testTimeout }: { testTimeout?: number }) => testTimeout === undefined || setTimeout(testTimeout),
  };
  const mocker: object = new Proxy(members, {
    get(_, key) {
      if (typeof key === "symbol" || key === "then" || key in Object.prototype) return Reflect.get(members, key);
      const member = members[key];
      const call = `${name}.${key}`;
      if (!member) return () => state.unsupported(call);
      // Those with nothing to give can be chained, as in `jest.useFakeTimers().setSystemTime(0)`.
      return (...args: never[]) => member(...args) ?? (GIVES_A_VALUE.test(key) ? undefined : mocker);
    },
  });
  return mocker;
}
