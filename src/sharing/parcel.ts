// A parcel is what one person sends another: shared code or material, or a hand-in. `link.ts` puts one in an address,
// and `greenbar-file.ts` in a file. This is a stored format, and all that is read is checked against its schema.

import * as v from "valibot";
import type { Code, Material, Shared } from "../chapters/material.ts";
import { byteLength, LIMITS } from "../workspace/limits.ts";
import type { Splice } from "../workspace/splices.ts";
import { type Carrier, overLimit } from "./refusal.ts";
import { checked, code, material, splice, time } from "./schemas.ts";

/** The newest format of links and `.greenbar` parcels that this version reads. */
export const PARCEL_FORMAT = 2;

/** A run's code, as what changed since the run before. It has no result: the reader runs it again. */
export interface HandedRun {
  at: number;
  stepId?: string;
  splices: Splice[];
}

/** A learner's code and timeline. */
export interface HandIn {
  kind: "hand-in";
  name: string;
  at: number;
  material?: Material;
  code: Code;
  runs: HandedRun[];
}

/** The content of a link or a `.greenbar` file. Its tag is `kind`, and not `is`, because that is stored. */
export type Parcel = ({ kind: "work" } & Shared) | HandIn;

export const MAX_RUNS = 10_000;
export const OVER_THE_LIMIT = "It unpacks to more than the limit of 5 MB.";

const parcel: v.GenericSchema<Parcel> = v.variant("kind", [
  v.pipe(
    v.object({ kind: v.literal("work"), material: v.optional(material), code: v.optional(code) }),
    v.check((work) => work.material !== undefined || work.code !== undefined),
  ),
  v.object({
    kind: v.literal("hand-in"),
    name: v.string(),
    at: time,
    material: v.optional(material),
    code,
    runs: v.pipe(
      v.array(v.object({ at: time, stepId: v.optional(v.string()), splices: v.array(splice) })),
      v.maxLength(MAX_RUNS),
    ),
  }),
]);

export function readParcel(data: unknown, carrier: Carrier): Parcel {
  const read = checked(parcel, data, carrier);
  const chapters = read.material?.is === "written" ? [read.material.text, ...Object.values(read.material.earlier)] : [];
  if (byteLength(chapters.join("")) > LIMITS.workspaceBytes) throw overLimit(carrier, OVER_THE_LIMIT);
  return read;
}
