import type { MockInstance } from "@vitest/spy";
import { readLimit } from "../running/context.ts";
import type { SpecState } from "../spec-state.ts";
import { fakeTimers } from "./fake-timers.ts";

const ABOUT_MODULES =
  /^(do|un|dont|set|unstable_)?mock(Module)?$|Modules|Actual$|^(require|import)Mock$|FromModule$|^hoisted$/i;

/** `vi` or `jest`. Whatever it lacks is refused by name when it is called. */
export function createMocker(state: SpecState, name: "vi" | "jest"): object {
  const { fn, spyOn, isMockFunction } = state.host.kit("matchers");
  const track = (mock: MockInstance): MockInstance => {
    state.scope.mocks.add(mock);
    return mock;
  };
  const forEachMock = (act: (mock: MockInstance) => unknown) => (): void => {
    for (const mock of state.scope.mocks) act(mock);
  };
  const setTimeout = (ms: unknown): void => {
    state.scope.limitMs = readLimit(ms);
  };
  const members: Record<string, (...args: never[]) => unknown> = {
    ...fakeTimers(state),
    isMockFunction,
    fn: (body?: () => unknown) => track(fn(body)).mockName(`${name}.fn()`),
    spyOn(target: object, key: string, access?: "get" | "set") {
      if (Object(target) === target) state.scope.patches.note("spy", target, key);
      return track(Reflect.apply(spyOn, undefined, [target, key, access]));
    },
    mocked: (value: unknown) => value,
    clearAllMocks: forEachMock((mock) => mock.mockClear()),
    resetAllMocks: forEachMock((mock) => mock.mockReset()),
    restoreAllMocks: () => state.scope.patches.undo("spy"),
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
      if (!member) return () => state.unsupported(ABOUT_MODULES.test(key) ? `A module mock (${call})` : call);
      // Those with nothing to give can be chained, as in `jest.useFakeTimers().setSystemTime(0)`.
      return (...args: never[]) => member(...args) ?? (key === "mocked" ? undefined : mocker);
    },
  });
  return mocker;
}
