// Opens a kit as a runner does, for tests that call it directly.
import { bundleKit } from "../../scripts/bundle-kits.mjs";

/** Vitest and the kit would both keep their matchers under the same global symbols, so the kit gets its own globals. */
export function openBundle(name) {
  const globals = Object.create(null);
  for (const key of Object.getOwnPropertyNames(globalThis)) {
    Object.defineProperty(globals, key, { get: () => globalThis[key], configurable: true });
  }
  return new Function("globalThis", `${bundleKit(name).text};return kit`)(globals);
}

/** The matchers, with a host that has no running test. */
export function openMatchers(listener) {
  const kit = openBundle("matchers");
  const ignore = () => {};
  const host = {
    task: ignore,
    count: ignore,
    failed: (failure) => listener?.failed(failure),
    demand: ignore,
    refuse: ignore,
    listener: () => listener,
  };
  return { kit, host, expects: kit.createExpects(host) };
}
