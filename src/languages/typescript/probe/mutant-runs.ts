// The runner's side of mutation testing. Every mutant is in the files behind a switch, and each run turns one on.

import { readPrintedResult } from "../../../engine/printed-results.ts";
import type { MutantRun, MutantRunResult, Probe } from "../../../engine/probe/protocol.ts";
import type { RunnerEvent } from "../../../engine/protocol.ts";
import { wentWrong } from "../../../reports/run-report.ts";
import type { TypeScriptJob } from "../runner/job.ts";
import { JobRun, type Platform } from "../runner/run-job.ts";
import { installProbe } from "./install.ts";
import { commonObjects, Snapshot } from "./snapshot.ts";

const now = performance.now.bind(performance);

/** What the instrumented code asks at each place that can be changed, and tells at each call and turn of a loop. */
class MutantSwitch {
  mutant: number | undefined;
  sites = new Set<number>();
  turns = 0;
  readonly #mostTurns: number;

  constructor(mostTurns: number) {
    this.#mostTurns = mostTurns;
  }

  get isEndless(): boolean {
    return this.turns > this.#mostTurns;
  }

  on(site: number): boolean {
    if (this.mutant === undefined) this.sites.add(site);
    return site === this.mutant;
  }

  /** It throws at every turn past the limit, so no `catch` can keep a loop going. */
  turn(): void {
    if (++this.turns > this.#mostTurns) throw new Error("The loop does not end");
  }
}

function showsFailure(event: RunnerEvent, { mode }: TypeScriptJob): boolean {
  if (event.is === "ended") return wentWrong(event.test);
  if (event.is !== "output") return event.is === "uncaught" || event.is === "problem" || event.is === "died";
  return mode === "program" && event.lines.some(({ text }) => (readPrintedResult(text)?.failed ?? 0) > 0);
}

/**
 * Makes the runs one after another, each with the files loaded afresh and the globals put back.
 * If that cannot be done it stops early, and leaves the rest to a new runner.
 */
export async function runMutants(
  job: TypeScriptJob,
  probe: Extract<Probe, { is: "mutants" }>,
  platform: Platform,
): Promise<void> {
  const mutantSwitch = new MutantSwitch(probe.turns);
  installProbe(mutantSwitch);
  let onUncaught = (_thrown: unknown): void => {};
  platform.onUncaught((thrown) => onUncaught(thrown));
  const snapshot = new Snapshot(commonObjects(), { keepsGlobalSymbols: true });

  async function attempt({ mutant, only }: MutantRun): Promise<MutantRunResult> {
    Object.assign(mutantSwitch, { mutant, sites: new Set(), turns: 0 });
    let hasFailed = false;
    const startedAt = now();
    await new JobRun(
      { ...job, only, stopsAtFailure: true, budget: { ...job.budget } },
      {
        ...platform,
        send: (event) => (hasFailed ||= showsFailure(event, job)),
        onUncaught: (listener) => (onUncaught = listener),
      },
    ).run();
    const outcome = mutantSwitch.isEndless ? "endless" : hasFailed ? "failed" : "passed";
    return {
      is: "run ended",
      outcome,
      sites: [...mutantSwitch.sites],
      turns: mutantSwitch.turns,
      durationMs: now() - startedAt,
    };
  }

  for (const run of probe.runs) {
    platform.send({ is: "probed", finding: { is: "run started" } });
    const finding = await attempt(run);
    const isClean = snapshot.restore();
    platform.send({ is: "probed", finding });
    if (!isClean) break;
  }
  platform.send({ is: "done" });
}
