import { attributesOf, escapeMarkup } from "../tree/xml-text.ts";
import { describeIssue, type Entry, entriesOf, groupEntries, type Issue, warningsOf } from "./entries.ts";
import { printable, printableLine } from "./printable.ts";
import type { OutputLine, RunReport } from "./run-report.ts";

const seconds = (ms: number): string => (ms / 1000).toFixed(3);
const text = (lines: readonly string[]): string => escapeMarkup(printable(lines.join("\n")));

/** JUnit XML that is valid for both Jenkins's schema and Ant's. */
export function junitReport(report: RunReport, time = new Date()): string {
  return junitOf(entriesOf(report), time, report.mode === "program" ? report.output : undefined, warningsOf(report));
}

/**
 * `printed` is a program's output, which belongs to no one test. The format has no warnings, so each goes to the
 * `system-err` of its file's first suite.
 */
export function junitOf(
  all: readonly Entry[],
  time = new Date(),
  printed?: readonly OutputLine[],
  warnings: readonly Issue[] = [],
): string {
  const groups = [...groupEntries(all)];
  const suiteOf = ({ location }: Issue): number =>
    Math.max(
      0,
      groups.findIndex(([, [first]]) => first?.groups[0] === location?.file),
    );
  const uses = new Map<string, number>();
  for (const [, [first]] of groups) uses.set(first?.className ?? "", (uses.get(first?.className ?? "") ?? 0) + 1);
  const printedBy = (stream: string): string[] =>
    (printed ?? []).filter((line) => line.stream === stream).map((line) => line.text);

  const suites = groups.map(([heading, entries], id) => {
    const [{ className, groups: where }] = entries as [Entry];
    const name = printableLine(heading).trim() || "greenbar";
    const count = (status: string): number => entries.filter((entry) => entry.status === status).length;
    const ms = entries.reduce((sum, entry) => sum + (entry.isSubtest ? 0 : entry.durationMs), 0);
    const attributes = attributesOf({
      id,
      package: printableLine(where[0] ?? ""),
      name,
      hostname: "localhost",
      timestamp: time.toISOString().slice(0, 19),
      tests: entries.length,
      failures: count("failure"),
      errors: count("error"),
      skipped: count("skipped"),
      time: seconds(ms),
    });
    // Readers merge tests by class and name, so a class name that two files use needs its file in front.
    const classname = className !== "" && uses.get(className) === 1 ? printableLine(className) : name;
    const isProgram = printed !== undefined && id === 0;
    const nameOf = uniqueNames();
    const warned = warnings.filter((warning) => suiteOf(warning) === id).map(describeIssue);
    return [
      `  <testsuite${attributes}>`,
      "    <properties/>",
      ...entries.map((entry) => testCase(entry, nameOf(printableLine(entry.name)), classname)),
      `    <system-out>${text(isProgram ? printedBy("out") : entries.flatMap(({ output }) => output))}</system-out>`,
      `    <system-err>${text([...(isProgram ? printedBy("err") : []), ...warned])}</system-err>`,
      "  </testsuite>",
    ].join("\n");
  });
  return ['<?xml version="1.0" encoding="UTF-8"?>', "<testsuites>", ...suites, "</testsuites>\n"].join("\n");
}

/** Gives `name`, then `name (2)` and so on. */
function uniqueNames(): (name: string) => string {
  const taken = new Map<string, number>();
  return (name) => {
    let unique = name;
    while (taken.has(unique)) {
      taken.set(name, (taken.get(name) ?? 1) + 1);
      unique = `${name} (${taken.get(name)})`;
    }
    taken.set(unique, 1);
    return unique;
  };
}

/** The schemas allow one failure or error to a test, so its text holds them all. */
function testCase({ status, issues, durationMs }: Entry, name: string, classname: string): string {
  const open = `    <testcase${attributesOf({ name, classname, time: seconds(durationMs) })}`;
  const [first] = issues;
  if (!first) return status === "skipped" ? `${open}><skipped/></testcase>` : `${open}/>`;
  const about = attributesOf({ type: printableLine(first.type), message: printable(first.text) });
  return `${open}>\n      <${status}${about}>${text(issues.map(describeIssue))}</${status}>\n    </testcase>`;
}
