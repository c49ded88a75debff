// Early releases of the page wrote their reports with the class names that the minifier had made up, such as <oa> for
// <TestResult>. Those names differ from build to build, so such a report is known by its shape.
import type { ParsedElement } from "./xml-parse.ts";

const MINIFIED_NAME = /^[\w$]{1,3}$/;
const RUN_FIELDS = ["mode", "light", "summary", "faults", "problems", "output"];

const fieldOf = ({ children }: ParsedElement, name: string): ParsedElement | undefined =>
  children.find((child) => child.name === name);

/** Whether the top element is a run's report, under a made-up name that the node took for its own as well. */
export function isMinifiedReport(top: ParsedElement): boolean {
  const run = fieldOf(top, "run");
  const isMinified = MINIFIED_NAME.test(top.name) && fieldOf(top, "nodeName")?.text === top.name;
  return isMinified && run !== undefined && RUN_FIELDS.every((name) => fieldOf(run, name));
}

/** Gives its nodes their true names. Each class had one made-up name, so a further name stays, and will be refused. */
export function restoreClassNames(top: ParsedElement, isNode: (element: ParsedElement) => boolean): void {
  const madeUpNames = new Map<string, string>();
  function restore(node: ParsedElement, trueName: string): void {
    if (!madeUpNames.has(trueName) && MINIFIED_NAME.test(node.name)) madeUpNames.set(trueName, node.name);
    if (madeUpNames.get(trueName) === node.name) node.name = trueName;
    for (const child of node.children.filter(isNode)) {
      restore(child, fieldOf(child, "method") ? "TestRecord" : "ResultGroup");
    }
  }
  restore(top, "TestResult");
  (fieldOf(top, "nodeName") as ParsedElement).text = "TestResult";
}
