// The forms in which a run's report can be written. The command and the page's downloads both offer each one listed
// here.

import { htmlReport } from "./html-report.ts";
import { jsonReport } from "./json-report.ts";
import { junitReport } from "./junit-report.ts";
import type { RunReport } from "./run-report.ts";
import { tapReport } from "./tap-report.ts";
import { type TextOptions, textReport } from "./text-report.ts";
import { xmlReport } from "./xml-report.ts";

export interface Reporter {
  title: string;
  /** The name of the page's download. */
  file: string;
  write(report: RunReport, options?: TextOptions): string;
}

/** Every form of report, by the name that `--reporter` takes. */
export const REPORTERS = {
  text: { title: "Text", file: "result.txt", write: textReport },
  junit: { title: "JUnit XML", file: "junit.xml", write: (report) => junitReport(report) },
  tap: { title: "TAP", file: "result.tap", write: tapReport },
  json: { title: "JSON", file: "result.json", write: jsonReport },
  xml: { title: "Node-tree XML", file: "result.xml", write: xmlReport },
  html: { title: "HTML", file: "result.html", write: htmlReport },
} satisfies Record<string, Reporter>;
