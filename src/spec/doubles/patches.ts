interface Patch {
  target: object;
  key: PropertyKey;
  /** What `swap` puts in place next. */
  other: PropertyDescriptor | undefined;
}

function put({ target, key, other }: Patch): void {
  if (other) Reflect.defineProperty(target, key, other);
  else Reflect.deleteProperty(target, key);
}

/**
 * The properties that one test file has replaced with spies, stubs or fake timers. All files share one set of globals, so a
 * file's patches are in place only while its own code runs.
 */
export class Patches {
  #patches: (Patch & { kind: string })[] = [];

  /** Call it just before the property is replaced. */
  note(kind: string, target: object, key: PropertyKey): void {
    if (this.#patches.some((patch) => patch.kind === kind && patch.target === target && patch.key === key)) return;
    this.#patches.push({ kind, target, key, other: Object.getOwnPropertyDescriptor(target, key) });
  }

  set(kind: string, target: object, key: PropertyKey, value: unknown): void {
    this.note(kind, target, key);
    Object.defineProperty(target, key, { value, configurable: true, writable: true });
  }

  /** Takes the patches of one kind out for good. */
  undo(kind: string): void {
    for (const patch of this.#patches.toReversed()) if (patch.kind === kind) put(patch);
    this.#patches = this.#patches.filter((patch) => patch.kind !== kind);
  }

  /** Puts the originals back until `resume`. */
  suspend(): void {
    for (const patch of this.#patches.toReversed()) swap(patch);
  }

  resume(): void {
    for (const patch of this.#patches) swap(patch);
  }
}

function swap(patch: Patch): void {
  const present = Object.getOwnPropertyDescriptor(patch.target, patch.key);
  put(patch);
  patch.other = present;
}
