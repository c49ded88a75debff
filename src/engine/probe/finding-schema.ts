// Checks each `Finding` of `protocol.ts` as it arrives, as a part of `event-schema.ts`.

import * as v from "valibot";
import type { Finding } from "./protocol.ts";

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

const callEvent = v.object({
  kind: v.picklist(["call", "return", "throw"]),
  site: count,
  line: count,
  depth: count,
  owner: v.optional(v.string()),
  values: v.array(v.string()),
});

export const finding: v.GenericSchema<Finding> = v.variant("is", [
  v.object({ is: v.literal("reached"), test: v.optional(count), sites: v.array(count) }),
  v.object({ is: v.literal("run started") }),
  v.object({
    is: v.literal("run ended"),
    outcome: v.picklist(["passed", "failed", "endless"]),
    sites: v.array(count),
    turns: count,
    durationMs: v.number(),
  }),
  v.object({ is: v.literal("traced"), callEvent }),
]);
