import { expect, it, vi } from "vitest";

/** The page starts at `main.tsx`. The project download is made of modules that only the build has. */
const modules = import.meta.glob([
  "./**/*.{ts,tsx}",
  "!./**/*.{test,fixture}.ts",
  "!./main.tsx",
  "!./sharing/download-project.ts",
]);

it("importing a module of the app needs no browser, and starts nothing", async () => {
  const touched = [];
  const names = ["document", "location", "history", "localStorage", "indexedDB", "matchMedia", "addEventListener"];
  // The libraries look for a page as they load, which is no fault of the app's.
  await Promise.all([import("preact"), import("preact/hooks"), import("@preact/signals")]);
  for (const name of names)
    Object.defineProperty(globalThis, name, { configurable: true, get: () => void touched.push(name) });
  const started = [vi.spyOn(globalThis, "setInterval"), vi.spyOn(globalThis, "fetch")];
  try {
    for (const load of Object.values(modules)) await load();
    expect(Object.keys(modules).length).toBeGreaterThan(100);
    expect([touched, ...started.map(({ mock }) => mock.calls)]).toEqual([[], [], []]);
  } finally {
    for (const name of names) delete globalThis[name];
    vi.restoreAllMocks();
  }
});
