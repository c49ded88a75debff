import { describeIssue, type Entry, entriesOf, headingOf, type Issue, warningsOf } from "./entries.ts";
import { printable, printableLine } from "./printable.ts";
import type { RunReport } from "./run-report.ts";

/** TAP 14. Subtests are points of their own, so that the counts are those of the summary. */
export function tapReport(report: RunReport): string {
  const entries = entriesOf(report);
  const warnings = warningsOf(report).flatMap((warning) => describeIssue(warning).split("\n"));
  const comments = [...report.output.map(({ text }) => `> ${text}`), ...warnings, report.summary];
  return [
    "TAP version 14",
    `1..${entries.length}`,
    ...entries.flatMap((entry, index) => point(entry, index + 1)),
    ...comments.map((text) => `# ${printableLine(text)}`),
    "",
  ].join("\n");
}

function point(entry: Entry, number: number): string[] {
  const name = printableLine([headingOf(entry), entry.name].filter(Boolean).join(" > "))
    .replace(/[\\#]/g, "\\$&")
    // To many readers, a brace at the end of a line opens a block of subtests.
    .replace(/\{\s*$/, "{.");
  const [first, ...others] = entry.issues;
  if (!first) return [`ok ${number} - ${name}${entry.status === "skipped" ? " # SKIP" : ""}`];
  const more = others.flatMap((other) => fieldsOf(other).map((line, index) => `  ${index ? " " : "-"} ${line}`));
  const yaml = ["---", ...fieldsOf(first), ...(more.length > 0 ? ["also:", ...more] : []), "..."];
  return [`not ok ${number} - ${name}`, ...yaml.map((line) => `  ${line}`)];
}

/** YAML takes JSON's strings and objects as they are. */
function fieldsOf({ title, text, advice, expected, actual, location, stack }: Issue): string[] {
  const fields = { message: text, advice, severity: title, expected, actual, at: location, stack: stack || undefined };
  const safe = (_key: string, value: unknown): unknown => (typeof value === "string" ? printable(value) : value);
  return Object.entries(fields).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}: ${JSON.stringify(value, safe)}`,
  );
}
