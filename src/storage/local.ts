// Small values in localStorage, such as preferences, each stored with its format's number.

/** The format of what is in localStorage. */
const LOCAL_FORMAT = 1;
const PREFIX = "greenbar:";

/** localStorage may be blocked or full, and nothing that uses it is worth a crash. */
function orUndefined<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

export function readLocal(name: string): unknown {
  const stored = orUndefined(() => JSON.parse(localStorage.getItem(PREFIX + name) ?? "null"));
  return stored?.format === LOCAL_FORMAT ? stored.value : undefined;
}

export function writeLocal(name: string, value: unknown): void {
  orUndefined(() => localStorage.setItem(PREFIX + name, JSON.stringify({ format: LOCAL_FORMAT, value })));
}

export function removeLocal(name: string): void {
  orUndefined(() => localStorage.removeItem(PREFIX + name));
}

export function localNames(prefix: string): string[] {
  const keys = orUndefined(() =>
    Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? ""),
  );
  return keys?.filter((key) => key.startsWith(PREFIX + prefix)).map((key) => key.slice(PREFIX.length)) ?? [];
}
