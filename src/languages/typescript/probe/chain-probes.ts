// Tells which way each `?.` went. `instrument/optional-chains.ts` splices in the calls.

const isAbsent = (value: unknown): boolean => value === null || value === undefined;

/** `reached` gives the sites of the test that is running. */
export function chainProbes(reached: () => Set<number>): object {
  /** Whether a `?.` has just stopped its chain, so that the `undefined` at the next is not that one's own. */
  let isCutShort = false;
  /** The sites that `mayCall` added, and that `calls` may yet take back. */
  const presumed = new Set<number | undefined>();

  return {
    /** Sees the value before a `?.`, and hands it on. */
    link(stopped: number, wentOn: number, hasLaterLink: boolean, value: unknown): unknown {
      if (!isCutShort) reached().add(isAbsent(value) ? stopped : wentOn);
      isCutShort = hasLaterLink && isAbsent(value);
      return value;
    },

    /** Sees the object of `a.f?.()`. The method is presumed to be absent, until the call's arguments are evaluated. */
    mayCall(stopped: number, object: unknown): unknown {
      if (isAbsent(object)) return object;
      if (reached().has(stopped)) presumed.delete(stopped);
      else presumed.add(stopped);
      reached().add(stopped);
      return object;
    },

    /** Is spread into those arguments, and adds none. */
    calls(wentOn: number, stopped?: number): [] {
      if (presumed.delete(stopped)) reached().delete(stopped as number);
      reached().add(wentOn);
      return [];
    },
  };
}
