// `greenbar run --coverage` and `--mutate`.
import type { Engine, RunOptions } from "../engine/engine.ts";
import { measureCoverage } from "../insight/coverage.ts";
import { judgeMutants } from "../insight/mutation.ts";
import type { Subject } from "../insight/subject.ts";
import { coverageGaps, coverageSummary, mutationMisses, mutationSummary, type Remark } from "../insight/wording.ts";
import { printableLine } from "../reports/printable.ts";
import type { RunReport } from "../reports/run-report.ts";
import { placeText } from "../reports/wording.ts";
import type { DiskSources } from "./disk-sources.ts";

export interface Probing {
  engine: Engine;
  sources: DiskSources;
  report: RunReport;
  options: RunOptions & { timeLimitMs: number };
  coverage?: boolean;
  mutate?: boolean;
}

/** The files are those that the run loaded. */
function subjectOf({ engine, sources, report, options }: Probing): Subject {
  return {
    files: sources.loaded,
    report,
    instrument: engine.instrument,
    timeLimitMs: options.timeLimitMs,
    run: (files, probe) =>
      engine.run(
        { paths: sources.paths, search: sources.search, read: (path) => files[path] ?? sources.read(path) },
        { ...options, ...probe },
      ),
  };
}

/** A line that is written over, and only on a terminal. */
function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

export async function printInsight(probing: Probing, stream: NodeJS.WriteStream): Promise<void> {
  const subject = subjectOf(probing);
  async function print(title: string, find: () => Promise<[remarks: Remark[], summary: string]>): Promise<void> {
    if (probing.options.signal?.aborted) return;
    const [remarks, summary] = await find().catch((error: Error): [Remark[], string] => [[], error.message]);
    showProgress("");
    const lines = [...remarks.map(({ location, text }) => `${placeText(location)}  ${text}`), summary];
    stream.write(`\n${title}\n${lines.map((line) => `  ${printableLine(line)}\n`).join("")}`);
  }
  if (probing.coverage) {
    await print("Coverage", async () => {
      const coverage = await measureCoverage(subject);
      return [coverageGaps(coverage), coverageSummary(coverage)];
    });
  }
  if (probing.mutate) {
    await print("Inserted defects", async () => {
      const mutation = await judgeMutants(subject, ({ judged, total }) =>
        showProgress(`${judged.length} of ${total} changes tried`),
      );
      return [mutationMisses(mutation), mutationSummary(mutation)];
    });
  }
}
