import type { Clock } from "@sinonjs/fake-timers";
import type { SpecState } from "../spec-state.ts";

const RealDate = Date;
const TIMERS = ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "setImmediate", "clearImmediate"];
/** How many timers `runAllTimers` runs before it takes them for endless. */
const LOOP_LIMIT = 10_000;

type Time = number | string | Date;

/** The timer functions of `vi` and `jest`. The clock belongs to the test file. */
export function fakeTimers(state: SpecState): Record<string, (...args: never[]) => unknown> {
  function useRealTimers(): void {
    state.scope.patches.undo("clock");
    state.scope.clock = undefined;
  }

  function install(now: Time, names: readonly string[]): void {
    useRealTimers();
    const { scope, host } = state;
    const clock = host.kit("clock").createClock(new RealDate(now), LOOP_LIMIT);
    for (const name of names) {
      if (name === "performance") scope.patches.set("clock", performance, "now", () => clock.performance?.now());
      else if (name in globalThis) scope.patches.set("clock", globalThis, name, Reflect.get(clock, name));
    }
    scope.clock = clock;
  }

  function clock(): Clock {
    const found = state.scope.clock;
    if (!found) throw new Error("The timers are real. Call useFakeTimers() first.");
    return found;
  }

  return {
    useRealTimers,
    useFakeTimers(options?: { now?: Time; toFake?: string[]; doNotFake?: string[] }) {
      const { now = Date.now(), toFake, doNotFake } = options ?? {};
      const names = [...TIMERS, "Date", "performance"];
      install(
        now,
        names.filter((name) => (toFake?.includes(name) ?? true) && !doNotFake?.includes(name)),
      );
    },
    /** With real timers, this fakes the date alone. */
    setSystemTime(now: Time) {
      if (state.scope.clock) clock().setSystemTime(new RealDate(now));
      else install(now, ["Date"]);
    },
    isFakeTimers: () => state.scope.clock !== undefined,
    getRealSystemTime: () => RealDate.now(),
    getTimerCount: () => clock().countTimers(),
    advanceTimersByTime: (ms: number) => void clock().tick(ms),
    advanceTimersByTimeAsync: (ms: number) => clock().tickAsync(ms),
    advanceTimersToNextTimer: () => void clock().next(),
    advanceTimersToNextTimerAsync: () => clock().nextAsync(),
    runAllTimers: () => void clock().runAll(),
    runAllTimersAsync: () => clock().runAllAsync(),
    runOnlyPendingTimers: () => void clock().runToLast(),
    runOnlyPendingTimersAsync: () => clock().runToLastAsync(),
    clearAllTimers() {
      const { clock: faked } = state.scope;
      const now = faked?.now;
      faked?.reset();
      faked?.setSystemTime(now);
    },
  };
}
