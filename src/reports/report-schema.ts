// The shapes of a report's parts, for checking what comes from a runner or from a file.
import * as v from "valibot";
import type { TestReport } from "./run-report.ts";

const position = v.pipe(v.number(), v.integer(), v.minValue(1));

const place = v.object({ file: v.string(), line: position, column: position });

export const location = v.optional(place);

export const fault = v.object({
  kind: v.picklist(["failure", "error"]),
  phase: v.picklist(["construct", "setUp", "test", "tearDown", "unawaited"]),
  name: v.string(),
  message: v.string(),
  stack: v.string(),
  expected: v.optional(v.string()),
  actual: v.optional(v.string()),
  causes: v.optional(v.array(v.string())),
  isTimeout: v.optional(v.boolean()),
  location,
  advice: v.optional(v.string()),
});

export const testName = {
  groups: v.array(v.string()),
  className: v.string(),
  method: v.string(),
  definedIn: v.string(),
};

export const testReport: v.GenericSchema<TestReport> = v.object({
  ...testName,
  location,
  skipped: v.boolean(),
  skippedAt: v.optional(v.array(place)),
  faults: v.array(fault),
  returned: v.optional(v.string()),
  assertions: v.optional(v.number()),
  durationMs: v.pipe(v.number(), v.finite()),
  output: v.array(v.string()),
  subtests: v.array(v.lazy(() => testReport)),
});

export const outputLine = v.object({ stream: v.picklist(["out", "err", "note"]), text: v.string() });

export const runReport = v.object({
  mode: v.picklist(["tests", "program"]),
  light: v.picklist(["green", "red", "amber", "none"]),
  summary: v.string(),
  tests: v.array(testReport),
  faults: v.array(fault),
  problems: v.array(
    v.object({
      kind: v.picklist(["syntax", "import", "load", "empty", "limit", "stopped", "tool"]),
      message: v.string(),
      location,
      isTimeout: v.optional(v.boolean()),
    }),
  ),
  warnings: v.optional(v.array(v.object({ code: v.string(), message: v.string(), location: place }))),
  output: v.array(outputLine),
});
