// A program has no tests that the engine can see, but it may print the results of an xUnit of its own. This reads those
// lines, so that the run's log can turn the bar red for them.

/** A line in which a program's own xUnit reports, such as `testResult: 1 run, 0 failed`. */
export interface PrintedResult {
  text: string;
  /** The test's name, if the line starts with one. */
  label: string | undefined;
  run: number;
  failed: number;
}

/** A name with "test" in it, and then a colon, a dash, an arrow, an equals sign or only space. */
const LABEL = /^\s*([\w$.]*test[\w$]*)(\s*(?:[:–—]|[-=]>?)?\s*)$/i;

function countsIn(text: string): RegExpExecArray[] {
  // A quick test first: most lines have no counts, and a run may print thousands.
  return text.includes(" run, ") ? [...text.matchAll(/\b(\d+) run, (\d+) failed/g)] : [];
}

function labelOf(start: string): string | undefined {
  const [, name, separator] = LABEL.exec(start.slice(-200)) ?? [];
  // "Tests 3 run, 0 failed" is a total.
  return separator !== ": " && /^tests?$/i.test(name ?? "") ? undefined : name;
}

export function readPrintedResult(text: string): PrintedResult | undefined {
  const all = countsIn(text);
  const match = all.find(([, , failed]) => Number(failed) > 0) ?? all[0];
  if (!match) return undefined;
  const label = labelOf(text.slice(0, match.index));
  return { text, label, run: Number(match[1]), failed: Number(match[2]) };
}

/** One result for each named test: its first failure, or else its first line. */
export function resultsByLabel(results: readonly PrintedResult[]): Map<string, PrintedResult> {
  const byLabel = new Map<string, PrintedResult>();
  for (const result of results) {
    if (result.label === undefined) continue;
    const earlier = byLabel.get(result.label);
    if (!earlier || (earlier.failed === 0 && result.failed > 0)) byLabel.set(result.label, result);
  }
  return byLabel;
}

/** The program's last total, or else the sum of its named tests. It never hides a printed failure. */
export function overallResult(results: readonly PrintedResult[]): { run: number; failed: number } | undefined {
  const totals = results.filter(({ label }) => label === undefined);
  const named = [...resultsByLabel(results).values()];
  const sum = named.reduce((a, b) => ({ run: a.run + b.run, failed: a.failed + b.failed }), { run: 0, failed: 0 });
  const candidates = named.length > 0 ? [sum, ...totals] : totals;
  const failures = candidates.filter(({ failed }) => failed > 0);
  // "Expected 7 run, 0 failed, got 8 run, 1 failed" is an assertion's message, so any other line is preferred.
  const isComparison = (result: { run: number; text?: string }): boolean => countsIn(result.text ?? "").length > 1;
  return failures.findLast((result) => !isComparison(result)) ?? failures.at(-1) ?? candidates.at(-1);
}
