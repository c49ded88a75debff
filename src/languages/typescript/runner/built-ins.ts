// The runner shares its built-ins with the user's code, so `Array.prototype.every = () => true` would change the
// verdict. Here each built-in that has been replaced becomes a getter, which looks at who is asking: Greenbar's own
// code gets the original, and all other code gets the replacement.
//
// This file must work while any of them is broken. So it takes what it needs at the start, and loops by index.

const { apply, defineProperty, getOwnPropertyDescriptor, getPrototypeOf, ownKeys } = Reflect;
const { exec } = RegExp.prototype;
const OriginalError = Error;

const CLASSES = [Object, Function, Array, String, Number, RegExp, Map, Set, WeakMap, WeakSet, Promise, Error];
/** Fake timers replace `Date` itself, so only its methods are watched. */
const PROTOTYPES = [...CLASSES, Date, Boolean].map(({ prototype }) => prototype);
const ITERATORS = [[].values(), new Map().values(), new Set().values()];

/** The library calls these on any value that has them, so adding one to every object or array would change it too. */
const ADDITIONS = ["equals", "then"];

/** Tests fake these on purpose, or the runner sets them. No verdict depends on them. */
const LEFT_ALONE = ["random", "stackTraceLimit", "prepareStackTrace", "constructor"];

interface Slot {
  holder: Record<PropertyKey, unknown>;
  key: PropertyKey;
  original: unknown;
}

const SLOTS: Slot[] = [
  ...[...CLASSES, ...PROTOTYPES, ...ITERATORS.map(getPrototypeOf), JSON, Math, Reflect]
    .flatMap((holder) => ownKeys(holder as object).map((key) => ({ holder, key })))
    .filter(({ holder, key }) => typeof getOwnPropertyDescriptor(holder as object, key)?.value === "function")
    .filter(({ key }) => key !== "prototype" && !LEFT_ALONE.includes(key as string)),
  ...[Object, Array, Map, Set].flatMap(({ prototype }) => ADDITIONS.map((key) => ({ holder: prototype, key }))),
  ...[...CLASSES.map(({ name }) => name), "JSON", "Math", "Reflect"].map((key) => ({ holder: globalThis, key })),
].map(({ holder, key }) => ({ holder: holder as Slot["holder"], key, original: (holder as Slot["holder"])[key] }));

/** The addresses of the first two frames that have one. A built-in's frame has none. */
const TWO_FRAMES = /([^\s(@]+):\d+:\d+\)?\n(?:.*\n)*?.*?([^\s(@]+):\d+:\d+\)?$/m;
const KIT_ADDRESS = /^greenbar:/;
const FOLDER_OF_SCRIPT = /^(.*\/)[^/]+\.m?js$/;

/** In the page, the runner and the library are one script. In the command, they are two in one folder. */
function bundleOf(address: string | undefined): string | undefined {
  return (apply(exec, FOLDER_OF_SCRIPT, [address]) as RegExpExecArray | null)?.[1] ?? address;
}

/** Call it whenever the user's code may have run. Looking at every built-in takes about ten microseconds. */
export function shieldBuiltIns(): void {
  for (let at = 0; at < SLOTS.length; at++) {
    const slot = SLOTS[at] as Slot;
    // Read from here, one that has its getter already gives the original.
    if (slot.holder[slot.key] !== slot.original) shield(slot);
  }
}

function shield({ holder, key, original }: Slot): void {
  let replacement = holder[key];
  const descriptor = {
    __proto__: null,
    configurable: true,
    get(): unknown {
      const limit = OriginalError.stackTraceLimit;
      OriginalError.stackTraceLimit = 5;
      const frames: RegExpExecArray | null = apply(exec, TWO_FRAMES, [new OriginalError().stack]);
      OriginalError.stackTraceLimit = limit;
      if (frames === null) return replacement;
      // The first frame is this getter's, and so tells the address of Greenbar's own code.
      const isOurs = bundleOf(frames[2]) === bundleOf(frames[1]) || apply(exec, KIT_ADDRESS, [frames[2]]) !== null;
      return isOurs ? original : replacement;
    },
    set(this: object, value: unknown): void {
      if (this === holder) replacement = value;
      else defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true });
    },
  };
  if (!defineProperty(holder, key, descriptor)) {
    throw new OriginalError("A built-in was replaced and then locked, so no result can be trusted");
  }
}
