import type { SourceLocation } from "../xunit/fault.ts";
import { type Entry, entriesOf, groupEntries, headingOf, type Issue, warningsOf } from "./entries.ts";
import { foldRepeats } from "./fold-repeats.ts";
import { hunksBetween } from "./line-diff.ts";
import { printable, printableLine } from "./printable.ts";
import type { RunReport } from "./run-report.ts";
import { counted } from "./wording.ts";

export type Palette = Record<"red" | "green" | "yellow" | "dim" | "bold", (text: string) => string>;

export interface TextOptions {
  /** Without it there is no colour. */
  palette?: Palette;
  /** A file's text, for showing the line that failed. */
  read?(path: string): string | undefined;
}

const PLAIN: Palette = { red: String, green: String, yellow: String, dim: String, bold: String };
const MARKS = { pass: "✓", failure: "✗", error: "✗", skipped: "-" } as const;
const MARK_COLOURS = { pass: "green", failure: "red", error: "red", skipped: "dim" } as const;
const LIGHT_COLOURS = { green: "green", red: "red", amber: "yellow", none: "yellow" } as const;
const SOURCE_WIDTH = 200;

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
const linesOf = (text: string): string[] => printable(text).split("\n");

/** For people: each test, what was printed, what went wrong, and last the summary. */
export function textReport(report: RunReport, { palette = PLAIN, read }: TextOptions = {}): string {
  const entries = entriesOf(report);
  // A program's tests are known only from its output, which is shown anyway.
  const shown = entries.filter(({ isTest }) => !isTest || report.mode === "tests");
  const lists = [...groupEntries(shown.filter(({ isTest }) => isTest))].map(([heading, tests]) => [
    palette.bold(printableLine(heading)),
    ...indented(
      tests.map(({ status, name }) => `${palette[MARK_COLOURS[status]](MARKS[status])} ${printableLine(name)}`),
    ),
  ]);
  const printed = foldRepeats(report.output).map(
    ({ text, times }) => printable(text) + (times > 1 ? palette.dim(` (${times} times)`) : ""),
  );
  const output =
    report.mode === "tests" && printed.length > 0 ? [palette.bold("Output"), ...indented(printed)] : printed;
  const block = (heading: string, colour: "red" | "yellow", issue: Issue): string[] => [
    palette[colour](palette.bold(printableLine(heading))),
    ...indented(issueLines(issue, palette, read)),
  ];
  const issues = shown.flatMap((entry) => entry.issues.map((each) => block(titleOf(entry, each), "red", each)));
  const warnings = warningsOf(report).map((each) => block(`${each.title}: ${each.type}`, "yellow", each));

  const paint = palette[LIGHT_COLOURS[report.light]];
  const notes = report.light === "amber" ? [paint("Amber: not everything could run.")] : [];
  const skipped = entries.filter(({ status }) => status === "skipped").length;
  if (skipped > 0) notes.push(palette.dim(`${skipped} skipped`));
  if (warnings.length > 0) notes.push(palette.yellow(counted(warnings.length, "warning")));
  const ending = [...notes, paint(palette.bold(printableLine(report.summary)))];
  const blocks = [...lists, output, ...issues, ...warnings, ending];
  return `${blocks.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n")}\n`;
}

function titleOf(entry: Entry, { title }: Issue): string {
  return entry.isTest ? `${title}: ${headingOf(entry)} > ${entry.name}` : title;
}

function issueLines(issue: Issue, palette: Palette, read: TextOptions["read"]): string[] {
  const { text, advice, expected, actual, stack, location } = issue;
  const isComparison = expected !== undefined && actual !== undefined && expected !== actual;
  const place = location ? [`at ${location.file}:${location.line}:${location.column}`] : [];
  return [
    ...linesOf(text),
    ...(advice ? linesOf(advice).map((line) => palette.bold(line)) : []),
    ...(isComparison ? diffLines(expected, actual, palette) : []),
    ...(location ? sourceLines(location, read?.(location.file), palette) : []),
    ...(stack === "" ? place : stack.split("\n")).map((line) => palette.dim(printableLine(line))),
  ];
}

function diffLines(expected: string, actual: string, { red, green, dim }: Palette): string[] {
  const rows = hunksBetween(expected, actual, 4).flatMap((hunk, index) => (index > 0 ? [" …", ...hunk] : hunk));
  const paint = (row: string): string => (({ "-": green, "+": red })[row[0] ?? ""] ?? dim)(row);
  return [
    `${green("- expected")} ${red("+ actual")}`,
    ...rows.map((row) => paint(`${row[0]} ${printable(row.slice(1))}`)),
  ];
}

function sourceLines({ line, column }: SourceLocation, source: string | undefined, { dim, red }: Palette): string[] {
  const row = source?.split("\n")[line - 1];
  if (!row?.trim()) return [];
  const from = Math.max(0, column - SOURCE_WIDTH / 2);
  const lead = printable(row.slice(from, column - 1)).replace(/[^\t]/g, " ");
  return [
    `${dim(`${line} |`)} ${printable(row.slice(from, from + SOURCE_WIDTH))}`,
    `${dim(`${" ".repeat(String(line).length)} |`)} ${lead}${red("^")}`,
  ];
}
