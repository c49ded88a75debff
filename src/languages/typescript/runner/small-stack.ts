// A stack overflow takes time in proportion to its depth, so a chapter that overflows on purpose asks for less stack.

/** What is left is room for this many calls of `descend`, or about a fifth of a usual stack. */
const CALLS_LEFT = 2500;

/** Fills the stack until it overflows, comes back up a little way, and runs the action there. */
export function onSmallStack<Result>(action: () => Result): Result {
  let outcome: (() => Result) | undefined;
  function attempt(): void {
    try {
      const result = action();
      outcome = () => result;
    } catch (error) {
      outcome = () => {
        throw error;
      };
    }
  }
  /** Gives the number of calls that there was room for, below this one. */
  function descend(): number {
    let below = 0;
    try {
      below = descend() + 1;
    } catch {
      // This is the bottom.
    }
    if (below === CALLS_LEFT) attempt();
    return below;
  }
  descend();
  // The stack may have been small to begin with.
  return outcome ? outcome() : action();
}
