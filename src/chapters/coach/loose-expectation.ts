// A step's expectation names the chapter's own tests and counts. This adapts it to a learner's, before the two are
// compared.

import { readPrintedResult } from "../../engine/printed-results.ts";
import { allTests, type RunReport } from "../../reports/run-report.ts";
import type { Expectation } from "../chapter.ts";

/**
 * The expectation as it applies to a learner, who may have named a test otherwise than the chapter
 * does, or written more of them. `model` is the run of the chapter's own solution.
 */
export function loosenExpectation(expectation: Expectation, report: RunReport, model: RunReport): Expectation {
  const tests = allTests(report.tests);
  const has = (name: string): boolean => tests.some(({ method }) => method === name);
  const isOwn = (name: string): boolean => !allTests(model.tests).some(({ method }) => method === name);
  const ownFailing = tests.filter(({ method, faults }) => faults.length > 0 && isOwn(method));
  const totals = report.output.flatMap(({ text }) => /^(\d+) run(, \d+ failed)/.exec(text.trim())?.[0] ?? []);

  function loosen(text: string): string {
    const [, label, rest = ""] = /^([\w$]+): (\d+ run, .*)/.exec(text) ?? [];
    if (label !== undefined && has(label)) return labelAsPrinted(label, report) + rest;
    if (label !== undefined) return tests.some(({ method }) => isOwn(method)) ? rest : text;
    const [total, run, failed = ""] = /^(\d+) run(, \d+ failed)/.exec(text) ?? [];
    const larger = totals.find((own) => own.endsWith(failed) && Number.parseInt(own, 10) >= Number(run));
    return total && larger ? text.replace(total, larger) : text;
  }

  return {
    ...expectation,
    failing: expectation.failing && [...expectation.failing.filter(has), ...ownFailing.map(({ method }) => method)],
    output: expectation.output.map(loosen),
  };
}

/** The name, and whatever the learner prints between it and the counts. */
function labelAsPrinted(label: string, { output }: RunReport): string {
  const line = output.find(({ text }) => readPrintedResult(text)?.label === label)?.text;
  return line?.slice(line.indexOf(label), line.search(/\b\d+ run, /)) ?? `${label}: `;
}
