import type { Fault } from "./fault.ts";

/** How a test ended. */
export type Status = "pass" | "failure" | "error" | "skipped";

/** A test is what its first fault made it, so a broken `tearDown` never hides a failed assertion. */
export function statusOf(faults: readonly Fault[], skipped: boolean): Status {
  return faults[0]?.kind ?? (skipped ? "skipped" : "pass");
}
