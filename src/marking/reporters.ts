// The forms in which a class's marks can be written. The command offers each, and the page the CSV.
import { type Cell, csvHeading, csvLine } from "../reports/csv.ts";
import { printable } from "../reports/printable.ts";
import { escapeMarkup } from "../tree/xml-text.ts";
import { figuresIn, labelOf, STATUS_WORDS, summaryOf } from "./columns.ts";
import { gradescopeReport } from "./gradescope.ts";
import { MARKS_FORMAT, type Marks, wasRun } from "./marks.ts";

/** `title` is that of the exercise or chapter. */
type MarksReporter = (all: readonly Marks[], title: string) => string;

/** The headings, and then each hand-in's cells. */
function gridOf(all: readonly Marks[]): string[][] {
  const figures = figuresIn(all);
  return [
    ["Name", "Status", ...figures.map(({ title }) => title)],
    ...all.map((marks) => [labelOf(marks), STATUS_WORDS[marks.status], ...figures.map(({ text }) => text(marks))]),
  ];
}

function textReport(all: readonly Marks[], title: string): string {
  const oneLine = (text: string): string => printable(text).replace(/\s+/g, " ");
  const grid = gridOf(all).map((row) => row.map(oneLine));
  const widths = (grid[0] ?? []).map((_, at) => Math.min(40, Math.max(...grid.map((row) => row[at]?.length ?? 0))));
  const lines = grid.flatMap((row, at) => [
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join("  ")
      .trimEnd(),
    ...(all[at - 1]?.notes ?? []).map((note) => `    ${oneLine(note)}`),
  ]);
  return `${[oneLine(title), "", ...lines, "", summaryOf(all)].join("\n")}\n`;
}

/** Counts and totals have a column each, so that a spreadsheet can work with them, and takes none for a date. */
const CSV_COLUMNS: Record<string, (marks: Marks) => Cell> = {
  name: ({ name }) => name,
  file: ({ file }) => file,
  status: ({ status }) => status,
  "acceptance passed": (marks) => (wasRun(marks) ? marks.acceptance.passed : null),
  "acceptance total": ({ acceptance }) => acceptance.total,
  "faulty versions caught": ({ faultyVersions }) => faultyVersions?.caught,
  "faulty versions total": ({ faultyVersions }) => faultyVersions?.total,
  "cycles test-first": ({ cycles }) => cycles?.testFirst,
  "cycles total": ({ cycles }) => cycles?.total,
  "solutions applied": ({ solutionsApplied }) => solutionsApplied,
  "steps solved": ({ steps }) => steps?.solved,
  "steps total": ({ steps }) => steps?.total,
  "own tests": ({ ownTests }) => ownTests?.summary,
  "handed in at": ({ handedInAt }) => handedInAt,
  notes: ({ notes }) => notes.join(" "),
};

export function csvReport(all: readonly Marks[]): string {
  const rows = all.map((marks) => Object.values(CSV_COLUMNS).map((read) => read(marks)));
  return csvHeading(Object.keys(CSV_COLUMNS)) + rows.map(csvLine).join("");
}

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
body { max-width: 72rem; margin: 2rem auto; padding: 0 1rem }
table { width: 100%; border-collapse: collapse }
th, td { padding: .4rem .6rem; border-top: 1px solid #8884; text-align: left; vertical-align: top }
td:last-child { overflow-wrap: anywhere }
.done { color: light-dark(#15753c, #62d58e) }
.open { color: light-dark(#b92525, #ff9490) }
`;

/** One page that needs no other file, and runs no script. */
function htmlReport(all: readonly Marks[], title: string): string {
  const html = (text: string): string => escapeMarkup(printable(text));
  const [headings = [], ...rows] = gridOf(all);
  const body = rows.map(([label = "", status = "", ...figures], at) => {
    const { notes, status: is } = all[at] as Marks;
    const cells = [...figures, notes.join(" ")].map((cell) => `<td>${html(cell)}</td>`).join("");
    return `<tr><th scope="row">${html(label)}</th><td class="${is === "done" ? "done" : "open"}">${status}</td>${cells}</tr>`;
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Marks: ${html(title)}</title>
<style>${STYLE}</style>
<main>
<h1>${html(title)}</h1>
<p>${summaryOf(all)}.</p>
<table>
<tr>${[...headings, "Notes"].map((heading) => `<th scope="col">${heading}</th>`).join("")}</tr>
${body.join("\n")}
</table>
</main>
</html>
`;
}

/** Every form, by the name that `--reporter` takes. */
export const MARKS_REPORTERS = {
  text: textReport,
  csv: csvReport,
  json: (handIns, exercise) => `${JSON.stringify({ format: MARKS_FORMAT, exercise, handIns }, undefined, 2)}\n`,
  html: htmlReport,
  gradescope: ([only]) => gradescopeReport(only as Marks),
} satisfies Record<string, MarksReporter>;
