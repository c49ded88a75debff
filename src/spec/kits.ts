// A kit is one of the libraries behind `expect`, `assert`, fake timers, snapshots and Jasmine. Each is built from `kits/` into a script of
// its own, which reaches a runner as text, and only if the run needs it. This names them, and opens one in the runner.

export interface Kits {
  matchers: typeof import("./kits/matchers.ts");
  assert: typeof import("./kits/assert.ts");
  clock: typeof import("./kits/clock.ts");
  /** The page's stand-ins for Node's modules. It is built from `languages/typescript/node-modules/kit/`. */
  node: object;
  snapshots: typeof import("./kits/snapshots.ts");
  jasmine: typeof import("./kits/jasmine.ts");
}

export type KitName = keyof Kits;

export type KitScripts = Partial<Record<KitName, string>>;

/** A runner may run many jobs, as it does for mutants, and evaluates each kit once. */
const opened: Partial<Kits> = {};

export function openKit<Name extends KitName>(name: Name, scripts: KitScripts): Kits[Name] | undefined {
  const script = scripts[name];
  if (script !== undefined) opened[name] ??= new Function(`${script};return kit\n//# sourceURL=greenbar:${name}`)();
  return opened[name];
}
