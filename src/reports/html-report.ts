import { escapeMarkup } from "../tree/xml-text.ts";
import { describeIssue, type Entry, entriesOf, groupEntries, type Issue, warningsOf } from "./entries.ts";
import { foldRepeats } from "./fold-repeats.ts";
import { printable } from "./printable.ts";
import type { RunReport } from "./run-report.ts";
import { LIGHT_WORDS } from "./wording.ts";

const MARKS = { pass: "✓ passed", failure: "✗ failed", error: "✗ error", skipped: "– skipped" } as const;

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
body { max-width: 56rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h1 { padding: 1rem 1.25rem; border-radius: .6rem; color: #fff; background: #555; font-size: 1.4rem }
h1.green { background: #15753c } h1.red { background: #b92525 } h1.amber { background: #8a5a00 }
h2 { margin: 1.6rem 0 .4rem; font-size: 1.05rem }
ul { margin: 0; padding: 0; list-style: none } li { padding: .3rem 0; border-top: 1px solid #8883 }
li > b { display: inline-block; width: 6rem; font-weight: 600 }
.pass > b { color: light-dark(#15753c, #62d58e) }
.failure > b, .error > b { color: light-dark(#b92525, #ff9490) }
pre { margin: .4rem 0; padding: .7rem .9rem; border-radius: .4rem; background: #8882; font-size: .85rem; white-space: pre-wrap }
`;

const html = (text: string): string => escapeMarkup(printable(text));

const block = (issue: Issue): string => `<pre>${html(describeIssue(issue))}</pre>`;

function row({ status, name, issues }: Entry): string {
  const details = issues.map(block).join("");
  return `<li class="${status}"><b>${MARKS[status]}</b> ${html(name)}${details}</li>`;
}

/** One page that needs no other file, and runs no script. */
export function htmlReport(report: RunReport): string {
  const title = html(`${LIGHT_WORDS[report.light]}: ${report.summary}`);
  const sections = [...groupEntries(entriesOf(report))].map(
    ([heading, entries]) => `<h2>${html(heading || "The run")}</h2>\n<ul>\n${entries.map(row).join("\n")}\n</ul>`,
  );
  const warnings = warningsOf(report).map(block);
  if (warnings.length > 0) sections.push("<h2>Warnings</h2>", ...warnings);
  const printed = foldRepeats(report.output).map(({ text, times }) => (times > 1 ? `${text} (${times} times)` : text));
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
<h1 class="${report.light}">${title}</h1>
${sections.join("\n")}
${printed.length > 0 ? `<h2>Output</h2>\n<pre>\n${html(printed.join("\n"))}</pre>` : ""}
</main>
</body>
</html>
`;
}
