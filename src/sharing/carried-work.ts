// In another site's frame, the browser keeps Greenbar's storage apart. So the frame's "Full page" link carries the work
// that was done there: `#/carry/…`, spelled as any other link is. This is a stored format, since it can be bookmarked.
import * as v from "valibot";
import type { Shared } from "../chapters/material.ts";
import { type Backup, savedRecords } from "./backup.ts";
import { readPayload, spellPayload } from "./link.ts";
import { checked, code, material } from "./schemas.ts";

const CARRY_FORMAT = 1;

export type CarriedStore = "drafts" | "progress" | "runs" | "todos";

export const CARRIED_STORES: readonly CarriedStore[] = ["drafts", "progress", "runs", "todos"];

export interface CarriedWork {
  /** What the frame showed. With nothing in it, that was the plain sandbox. */
  shared: Shared;
  stepId?: string;
  /** The keys lack their scope. The reader works that out, so that a link can write nowhere else. */
  records: Pick<Backup["stores"], CarriedStore>;
}

export function carryFragmentOf(work: CarriedWork): string {
  return `#/carry/${spellPayload(work, CARRY_FORMAT)}`;
}

/** Reads what follows `#/carry/`, or throws a Refusal. */
export function readCarriedWork(payload: string): CarriedWork {
  const schema = v.object({
    shared: v.object({ material: v.optional(material), code: v.optional(code) }),
    stepId: v.optional(v.string()),
    records: v.pick(savedRecords, ["drafts", "progress", "runs", "todos"]),
  });
  return readPayload(payload, CARRY_FORMAT, (data) => checked(schema, data, "link"));
}
