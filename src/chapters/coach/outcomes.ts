// Reads a run as the coach needs it: how each test fared, and why.
import { entriesOf } from "../../reports/entries.ts";
import { allTests, fullNameOf, type RunReport, statusOfTest } from "../../reports/run-report.ts";
import type { Trial } from "./observe.ts";

/** How one test fared. A program need not name its tests, so what it does outside them counts as one more, named "". */
export interface Outcome {
  name: string;
  passed: boolean;
  /** Whether it failed at an assertion, as opposed to stopping with an error on the way to one. */
  wasRefuted: boolean;
  /** Unknown where they cannot be counted. */
  assertions: number | undefined;
  /** What went wrong first. */
  reason: string;
}

const REASON_LENGTH = 200;

function brief(text = ""): string {
  const [line = ""] = text.split("\n");
  return line.length > REASON_LENGTH ? `${line.slice(0, REASON_LENGTH)}…` : line.replace(/\.$/, "");
}

/** The first thing that went wrong in a run, in a line. */
export function reasonOf(report: RunReport): string {
  return brief(report.problems[0]?.message ?? entriesOf(report).flatMap(({ issues }) => issues)[0]?.text);
}

/** Outcomes by full name, as `Class.method`. A test that was skipped or could not be loaded is absent. */
export function outcomesOf(report: Trial): Map<string, Outcome> {
  if (report.mode === "program") return outcomesOfProgram(report);
  const outcomes = new Map<string, Outcome>();
  for (const test of report.tests.filter((each) => statusOfTest(each) !== "skipped")) {
    const [fault] = allTests([test]).flatMap(({ faults }) => faults);
    // A plain Error is thrown on purpose, as by a check written by hand.
    const wasRefuted = fault?.kind === "failure" || fault?.name === "Error";
    const { method, definedIn, assertions } = test;
    // The title of an `it` is a phrase, which would run into the sentence around it.
    const name = definedIn === "" ? `"${method}"` : method;
    // Two tests may have one title, and neither may hide the other.
    let id = fullNameOf(test);
    for (let n = 2; outcomes.has(id); n++) id = `${fullNameOf(test)} (${n})`;
    outcomes.set(id, { name, passed: !fault, wasRefuted, assertions, reason: brief(fault?.message) });
  }
  return outcomes;
}

function outcomesOfProgram(report: Trial): Map<string, Outcome> {
  const { observed = [], tests, light } = report;
  const outcomes = new Map<string, Outcome>();
  for (const { name, assertions, thrown, wasRefuted } of observed) {
    if (name === "" || outcomes.get(name)?.passed === false) continue;
    outcomes.set(name, { name, passed: thrown === undefined, wasRefuted, assertions, reason: brief(thrown) });
  }
  const sawTests = outcomes.size > 0;
  // Only the printed line tells of a test that broke in its setUp, or that is written in some other file.
  for (const { method: name, faults } of tests) {
    const passed = faults.length === 0;
    if (passed ? sawTests : outcomes.get(name)?.passed === false) continue;
    outcomes.set(name, {
      name,
      passed,
      wasRefuted: false,
      assertions: outcomes.get(name)?.assertions,
      reason: brief(faults[0]?.message),
    });
  }
  const outside = observed.findLast(({ name }) => name === "");
  const isExplained = light === "red" && [...outcomes.values()].some(({ passed }) => !passed);
  return outcomes.set("", {
    name: "",
    passed: light === "green" || isExplained,
    wasRefuted: outside?.wasRefuted ?? false,
    assertions: outside?.assertions ?? (sawTests ? 0 : undefined),
    reason: reasonOf(report),
  });
}

export function passes(report: Trial, id: string): boolean {
  return outcomesOf(report).get(id)?.passed === true;
}

export function failuresOf(report: Trial): Outcome[] {
  return [...outcomesOf(report).values()].filter(({ passed }) => !passed);
}

/** A half-built framework can show green while one of its tests fails. That is not green here. */
export function isGreen(report: Trial): boolean {
  return report.light === "green" && failuresOf(report).length === 0;
}

/** Whether the same tests went as well in `tried` as in `model`, where some may fail on purpose. */
export function doesAsWell(tried: Trial, model: Trial): boolean {
  if (model.light === "green" ? tried.light !== "green" : tried.light === "amber") return false;
  const own = outcomesOf(tried);
  return [...outcomesOf(model)].every(([id, { passed }]) => !passed || own.get(id)?.passed);
}
