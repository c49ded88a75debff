// Checks each message from a runner against the `RunnerEvent` of `protocol.ts`, before the supervisor acts on it.

import * as v from "valibot";
import { fault, location, outputLine, testName, testReport } from "../reports/report-schema.ts";
import { finding } from "./probe/finding-schema.ts";
import type { RunnerEvent } from "./protocol.ts";

const problem = v.object({ kind: v.picklist(["import", "load", "empty"]), message: v.string(), location });

const origin = v.object({ frame: v.string(), skips: v.array(v.string()) });

const warning = v.object({ code: v.string(), message: v.string(), stack: v.string() });

const change = v.variant("is", [
  v.object({
    is: v.literal("stored"),
    file: v.string(),
    key: v.string(),
    text: v.string(),
    form: v.picklist(["jest", "vitest"]),
  }),
  v.object({ is: v.literal("inline"), text: v.string(), hasProperties: v.boolean() }),
  v.object({ is: v.literal("file"), file: v.string(), text: v.string() }),
]);

const event: v.GenericSchema<RunnerEvent> = v.variant("is", [
  v.object({ is: v.literal("loading"), file: v.string() }),
  v.object({ is: v.literal("problem"), problem, cause: v.optional(fault) }),
  v.object({
    is: v.literal("plan"),
    tests: v.array(v.object(testName)),
    origins: v.optional(v.array(v.optional(origin))),
  }),
  v.object({ is: v.literal("limit"), ms: v.pipe(v.number(), v.minValue(0), v.maxValue(2 ** 30)) }),
  v.object({ is: v.literal("ended"), test: testReport }),
  v.object({ is: v.literal("warnings"), warnings: v.array(warning), isOfRun: v.boolean() }),
  v.object({ is: v.literal("output"), lines: v.array(outputLine) }),
  v.object({ is: v.literal("uncaught"), fault }),
  v.object({ is: v.literal("file"), name: v.string(), text: v.string() }),
  v.object({ is: v.literal("snapshot"), change, fault, isNew: v.boolean() }),
  v.object({ is: v.literal("probed"), finding }),
  v.object({ is: v.literal("died"), reason: v.string(), exitCode: v.optional(v.number()) }),
  v.object({ is: v.picklist(["started", "waiting", "done"]) }),
]);

/** The runner shares its globals with the user's code, so nothing it sends is taken on trust. */
export function readEvent(data: unknown): RunnerEvent {
  const parsed = v.safeParse(event, data, { abortEarly: true });
  return parsed.success ? parsed.output : { is: "died", reason: "The code tampered with the test runner" };
}
