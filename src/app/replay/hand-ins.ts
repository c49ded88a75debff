import type { HandIn } from "../../sharing/parcel.ts";

/** The hand-ins that have been opened since the page loaded. */
export class HandIns {
  readonly all: HandIn[] = [];

  /** Gives its number, from 1. One that is here already keeps its number. */
  add(handIn: HandIn): number {
    const twin = this.all.findIndex((other) => JSON.stringify(other) === JSON.stringify(handIn));
    return twin < 0 ? this.all.push(handIn) : twin + 1;
  }
}
