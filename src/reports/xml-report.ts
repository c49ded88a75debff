// A run's report as node-tree XML, and back.
import * as v from "valibot";
import type { TreeNode } from "../tree/tree-node.ts";
import { XmlNodeReader } from "../tree/xml-node-reader.ts";
import { XmlNodeWriter } from "../tree/xml-node-writer.ts";
import { show } from "../xunit/show.ts";
import { summaryLine } from "../xunit/summary-line.ts";
import { TestRecord } from "../xunit/test-record.ts";
import { ResultGroup, TestResult } from "../xunit/test-result.ts";
import { runReport } from "./report-schema.ts";
import { countStatuses, lightOf, type RunReport, type TestReport } from "./run-report.ts";

/** The XML names these classes, and the page's minifier renames them. Keeping all its names would cost too much. */
function unminifyClassNames(): void {
  for (const [name, Class] of Object.entries({ TestResult, ResultGroup, TestRecord, XmlNodeWriter })) {
    Object.defineProperty(Class, "name", { value: name });
  }
}

/** The report as a TestResult tree. What only a run knows, such as its problems, is in the root's field `run`. */
export function xmlReport({ mode, light, summary, tests, faults, problems, warnings, output }: RunReport): string {
  unminifyClassNames();
  const run = { mode, light, summary, faults, problems, ...(warnings && { warnings }), output };
  const result = Object.assign(new TestResult(), { run });
  for (const test of tests) addRecord(result.groupAt([...test.groups, test.className]), test);
  return new XmlNodeWriter().generateXml(result);
}

function addRecord(parent: TreeNode, { groups: _, subtests, returned, ...fields }: TestReport): void {
  const record = parent.addAutoNameNode(
    Object.assign(new TestRecord(fields.method), fields, { returnValue: returned }),
  );
  for (const subtest of subtests) addRecord(record, subtest);
}

/** A result of 10,000 tests has about a third of this. Each tag takes far more memory than its few bytes. */
const MAX_TAGS = 1_500_000;

function requireFewTags(xml: string): void {
  let tags = 0;
  for (let at = xml.indexOf("<"); at >= 0; at = xml.indexOf("<", at + 1)) {
    if (++tags > MAX_TAGS)
      throw new Error(`It is over the limit of ${MAX_TAGS.toLocaleString("en")} tags for a result.`);
  }
}

/** Opens what `xmlReport` wrote, or what XmlNodeWriter made of a TestResult. A file that is neither throws. */
export function readXmlReport(xml: string): RunReport {
  requireFewTags(xml);
  unminifyClassNames();
  const root = new XmlNodeReader([TestResult, ResultGroup, TestRecord]).readXml(xml);
  if (!(root instanceof TestResult)) throw new Error("Its top element is not <TestResult>.");
  const run: unknown = Reflect.get(root, "run");
  const blank = { mode: "tests", light: "green", summary: "", faults: [], problems: [], output: [] };
  const parsed = v.safeParse(runReport, { ...blank, ...Object(run), tests: testsUnder(root, [], run !== undefined) });
  if (!parsed.success) throw new Error(`The value of ${v.getDotPath(parsed.issues[0])} is missing or wrong.`);

  // The light follows from what the file holds, so an edited word cannot make it green.
  const report = parsed.output;
  const { pass, failure, error } = countStatuses(report.tests);
  const isProgram = report.mode === "program";
  const failed = failure + error + report.faults.length > 0 || (isProgram && report.light === "red");
  return {
    ...report,
    light: lightOf(report.problems, failed, isProgram || pass + failure + error > 0),
    summary: isProgram ? report.summary : summaryLine(pass + failure + error, failure + error),
  };
}

/** `areShown` tells that return values are text already, as they are in a run's report. */
function testsUnder(parent: TreeNode, path: string[], areShown: boolean): object[] {
  return parent.childNodes.flatMap((node) => {
    if (!(node instanceof TestRecord)) return testsUnder(node, [...path, node.nodeName], areShown);
    const { returnValue } = node;
    const returned = areShown || returnValue === undefined ? returnValue : show(returnValue);
    return { ...node, groups: path.slice(0, -1), returned, subtests: testsUnder(node, path, areShown) };
  });
}
