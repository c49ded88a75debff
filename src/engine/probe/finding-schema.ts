import * as v from "valibot";
import type { Finding } from "./protocol.ts";

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

const beat = v.object({
  kind: v.picklist(["call", "return", "throw"]),
  site: count,
  depth: count,
  owner: v.optional(v.string()),
  values: v.array(v.string()),
});

export const finding: v.GenericSchema<Finding> = v.variant("is", [
  v.object({ is: v.literal("reached"), test: v.optional(count), sites: v.array(count), turns: count }),
  v.object({ is: v.literal("trying"), mutant: count }),
  v.object({ is: v.literal("tried"), mutant: count, fate: v.picklist(["noticed", "endless", "unnoticed"]) }),
  v.object({ is: v.literal("beats"), beats: v.array(beat) }),
]);
