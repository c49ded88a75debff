import { PROBE } from "../../../engine/probe/protocol.ts";

/** Gives instrumented code its global. It is not enumerable, so the code under test does not come across it. */
export function installProbe(probe: object): void {
  Object.defineProperty(globalThis, PROBE, { value: probe });
}
