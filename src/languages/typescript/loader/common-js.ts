// How what CommonJS exports looks to an `import`.

/** A file that was compiled from an ES module says so, and then has a default of its own. */
function isModule(exports: unknown): boolean {
  return Object(exports).__esModule === true || Object(exports)[Symbol.toStringTag] === "Module";
}

/** A way to read the name from what `require` would give, if it is there. */
export function getterOf(exports: unknown, name: string): (() => unknown) | undefined {
  if (name === "default" && !(isModule(exports) && name in Object(exports))) return () => exports;
  return name in Object(exports) ? () => Object(exports)[name] : undefined;
}

export function gettersOf(exports: unknown): Map<string, () => unknown> {
  const names = ["default", ...(Object(exports) === exports ? Object.keys(exports as object) : [])];
  return new Map(names.map((name) => [name, getterOf(exports, name) as () => unknown]));
}

export function namespaceOf(exports: unknown): object {
  return Object.fromEntries([...gettersOf(exports)].map(([name, get]) => [name, get()]));
}
