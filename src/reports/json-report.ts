import { countStatuses, type RunReport, statusOfTest, type TestReport } from "./run-report.ts";

const JSON_FORMAT = 1;

function withStatus(test: TestReport): object {
  return { ...test, status: statusOfTest(test), subtests: test.subtests.map(withStatus) };
}

/** The whole report as JSON, with the counts and each test's status worked out. */
export function jsonReport(report: RunReport): string {
  const { mode, light, summary, tests, faults, problems, warnings = [], output } = report;
  const head = { format: JSON_FORMAT, mode, light, summary, counts: countStatuses(tests) };
  return `${JSON.stringify({ ...head, tests: tests.map(withStatus), faults, problems, warnings, output }, null, 2)}\n`;
}
