// In a program the learner owns the test framework, and it may hide why a test failed, or that it failed at all.
// So the coach's trials run a copy of the program in which each test and each assertion reports for itself.
import type * as t from "@babel/types";
import MagicString from "magic-string";
import * as v from "valibot";
import { isFunction } from "../../languages/typescript/compile/syntax-tree.ts";
import type { RunReport } from "../../reports/run-report.ts";
import type { Files } from "../../workspace/files.ts";
import { isAssertion } from "./syntax/assertions.ts";
import { definitionOf } from "./syntax/declarations.ts";
import { descendants, treeOf } from "./syntax/tree.ts";
import { testsIn } from "./syntax/written-tests.ts";

const observation = v.object({
  /** The test's name. It is empty for what the program does outside any test. */
  name: v.string(),
  assertions: v.number(),
  /** What the test threw, if it did. */
  thrown: v.optional(v.string()),
  wasRefuted: v.boolean(),
});

export type Observation = v.InferOutput<typeof observation>;

/** The report of a trial, which is a run that the coach makes and does not show. Only a program's has `observed`. */
export interface Trial extends RunReport {
  observed?: Observation[];
}

const OBSERVER_FILE = "greenbar-observer.js";
const MARK = "greenbar-observed ";

/**
 * Only the outermost test counts, since a test of a framework runs other tests as samples. A test that finds and runs
 * itself is stopped at its third entry, which has the result of a stack overflow and none of the cost.
 */
const OBSERVER = `
const print = console.log;
const outside = { name: "", assertions: 0, wasRefuted: false };
const entered = [];
let current = outside;
let refutation;
// With its spaces escaped, a message that holds "1 run, 1 failed" is not taken for a printed result.
const report = () => print(${JSON.stringify(MARK)} + JSON.stringify(current).replaceAll(" ", "\\\\u0020"));

export function enter(id, name) {
  if (entered.filter((each) => each === id).length >= 2) throw new RangeError(name + " runs itself without end");
  if (entered.push(id) === 1) current = { name, assertions: 0, wasRefuted: false };
}
export function threw(error) {
  if (entered.length > 1) return error;
  current.wasRefuted = error === refutation;
  current.thrown = String((current.wasRefuted && error?.message) || error).slice(0, 500);
  return error;
}
export function leave() {
  entered.pop();
  if (entered.length > 0) return;
  report();
  current = outside;
}
export function refuting(error) {
  if (entered.length === 0) outside.wasRefuted = true;
  return (refutation = error);
}
export const asserting = (assertion) => (...values) => {
  if (entered.length <= 1) current.assertions++;
  try {
    return assertion(...values);
  } catch (error) {
    throw refuting(error);
  } finally {
    if (entered.length === 0) report();
  }
};
`;

/** How a file at this path imports one at the workspace's root. */
export function specifierFrom(path: string, rootFile: string): string {
  return JSON.stringify(`./${"../".repeat(path.split("/").length - 1)}${rootFile}`);
}

/** The files, with the program's tests and assertions reporting. Every line keeps its number. */
export function withObserver(files: Files, program: string): Files {
  if (files[program] === undefined) return files;
  const tree = treeOf(program, files[program]);
  const text = new MagicString(tree.text);
  const wrap = ({ start, end }: t.Node, before: string, after: string): void => {
    text.appendRight(start as number, before).prependLeft(end as number, after);
  };
  for (const { name, declaration } of testsIn([tree])) {
    const test = definitionOf(declaration.node);
    if (!isFunction(test) || test.body.type !== "BlockStatement") continue;
    const names = JSON.stringify([declaration.fullName, name]).slice(1, -1);
    const ending = "catch(__error){throw __seen.threw(__error)}finally{__seen.leave()}}";
    wrap(test.body, `{__seen.enter(${names});try`, ending);
    for (const node of descendants(test.body)) {
      if (node.type === "ThrowStatement") wrap(node.argument, " __seen.refuting(", ")");
    }
  }
  for (const node of descendants(tree.program)) {
    if (isAssertion(node) && node.callee.type === "Identifier") wrap(node.callee, "__seen.asserting(", ")");
  }
  const observed = `${text}\nimport * as __seen from ${specifierFrom(program, OBSERVER_FILE)};`;
  return { ...files, [program]: observed, [OBSERVER_FILE]: OBSERVER };
}

function observationIn(line: string): Observation[] {
  try {
    return [v.parse(observation, JSON.parse(line.slice(MARK.length)))];
  } catch {
    // The limit on output can cut a line in two.
    return [];
  }
}

/** Takes the observer's lines out of the output, and reads them. */
export function readObservations(report: RunReport): Trial {
  return {
    ...report,
    output: report.output.filter(({ text }) => !text.startsWith(MARK)),
    observed: report.output.flatMap(({ text }) => (text.startsWith(MARK) ? observationIn(text) : [])),
  };
}
