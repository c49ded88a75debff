// `greenbar run`: reads the files from disk, runs them on the same engine as the page, and writes the report.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { createNodeEngine } from "../languages/typescript/node/node-engine.ts";
import { REPORTERS, type Reporter } from "../reports/reporters.ts";
import type { RunReport } from "../reports/run-report.ts";
import { DiskSources } from "./disk-sources.ts";
import { RUNNER_SCRIPT } from "./package-files.ts";
import { terminalPalette } from "./terminal.ts";
import { causeOf, EXIT, readArguments, readTimeout, UsageError } from "./usage.ts";

const FLAGS = {
  reporter: { type: "string" },
  output: { type: "string" },
  filter: { type: "string" },
  timeout: { type: "string" },
  strict: { type: "boolean" },
  update: { type: "boolean" },
  watch: { type: "boolean" },
  coverage: { type: "boolean" },
  mutate: { type: "boolean" },
  db: { type: "string" },
} as const;

export async function runCommand(args: string[]): Promise<number> {
  const { values, positionals } = readArguments("run", args, FLAGS);
  const targets = positionals.length > 0 ? positionals : ["."];
  const reporter = reporterNamed(values.reporter ?? "text");
  const options = { filter: values.filter, timeLimitMs: readTimeout(values.timeout) };
  if (values.update && values.watch) {
    throw new UsageError("--update cannot go with --watch, which would approve every change unseen.");
  }
  const engine = createNodeEngine({ runnerScript: RUNNER_SCRIPT, root: process.cwd(), allowsPackages: true });
  const first = new DiskSources(targets);
  const record =
    values.db === undefined ? undefined : await (await import("./class-database.ts")).openRunRecorder(values.db);

  /** Coverage and mutants follow the report. They go to stderr if stdout holds a report for a program to read. */
  async function probe(report: RunReport, sources: DiskSources, signal: AbortSignal): Promise<void> {
    const { coverage, mutate, output } = values;
    if (!coverage && !mutate) return;
    const { printInsight } = await import("./insight.ts");
    const stream = reporter === REPORTERS.text || output !== undefined ? process.stdout : process.stderr;
    await printInsight({ engine, sources, report, options: { ...options, signal }, coverage, mutate }, stream);
  }

  if (values.watch) {
    const { watchAndRun } = await import("./watch.ts");
    return watchAndRun(targets, values.output, async (signal) => {
      const sources = new DiskSources(targets);
      const report = await engine.run(sources, { ...options, signal });
      if (signal.aborted) return sources.asked;
      writeReport(report, sources, reporter, values.output);
      record?.(sources.loaded, report);
      await probe(report, sources, signal);
      return sources.asked;
    });
  }

  // An interrupted run still writes its report. A second Ctrl+C ends the process at once.
  const interruption = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => interruption.abort());
  const { signal } = interruption;
  let sources = first;
  let report = await engine.run(sources, { ...options, signal });
  if (values.update && report.snapshots && !signal.aborted) {
    const { updateSnapshots } = await import("./update-snapshots.ts");
    process.stderr.write(updateSnapshots(report.snapshots, sources));
    // The verdict is that of the files as they now are, so a value that changes with each run stays red.
    sources = new DiskSources(targets);
    report = await engine.run(sources, { ...options, signal });
  }
  writeReport(report, sources, reporter, values.output);
  if (report.snapshots && !values.update) {
    process.stderr.write("If the actual values are right, run again with --update to keep them as snapshots.\n");
  }
  record?.(sources.loaded, report);
  await probe(report, sources, signal);
  if (values.strict && report.light === "green" && report.warnings) return EXIT.other;
  return report.light === "green" || report.light === "red" ? EXIT[report.light] : EXIT.other;
}

function reporterNamed(name: string): Reporter {
  if (Object.hasOwn(REPORTERS, name)) return REPORTERS[name as keyof typeof REPORTERS];
  throw new UsageError(`There is no reporter "${name}". Choose from ${Object.keys(REPORTERS).join(", ")}.`);
}

function writeReport(report: RunReport, sources: DiskSources, reporter: Reporter, output: string | undefined): void {
  const read = (path: string): string | undefined => sources.known(path);
  const shown = output === undefined ? reporter : REPORTERS.text;
  process.stdout.write(shown.write(report, { read, palette: terminalPalette() }));
  if (output === undefined) return;
  if (sources.asked.some((path) => resolve(path) === resolve(output) && read(path) !== undefined)) {
    throw new UsageError(`The report was not written to ${output}, since that is one of the source files.`);
  }
  try {
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, reporter.write(report, { read }));
  } catch (error) {
    throw new UsageError(`The report cannot be written to ${output}: ${causeOf(error)}.`);
  }
}
