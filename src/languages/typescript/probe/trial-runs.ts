import { readPrintedResult } from "../../../engine/printed-results.ts";
import type { Probe, Trial, TrialResult } from "../../../engine/probe/protocol.ts";
import type { RunnerEvent } from "../../../engine/protocol.ts";
import { wentWrong } from "../../../reports/run-report.ts";
import type { TypeScriptJob } from "../runner/job.ts";
import { JobRun, type Platform } from "../runner/run-job.ts";
import { installProbe } from "./install.ts";
import { commonObjects, Realm } from "./realm.ts";

const now = performance.now.bind(performance);

/** What the instrumented code asks at each place that can be changed, and tells at each call and turn of a loop. */
class Switchboard {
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
 * Runs the trials one after another, each with the files loaded afresh and the globals put back.
 * If that cannot be done it stops early, and leaves the rest to a new runner.
 */
export async function runTrials(
  job: TypeScriptJob,
  probe: Extract<Probe, { is: "trials" }>,
  platform: Platform,
): Promise<void> {
  const board = new Switchboard(probe.turns);
  installProbe(board);
  let onUncaught = (_thrown: unknown): void => {};
  platform.onUncaught((thrown) => onUncaught(thrown));
  const realm = new Realm(commonObjects(), { keepsGlobalSymbols: true });

  async function attempt({ mutant, only }: Trial): Promise<TrialResult> {
    Object.assign(board, { mutant, sites: new Set(), turns: 0 });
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
    const outcome = board.isEndless ? "endless" : hasFailed ? "failed" : "passed";
    return { is: "tried", outcome, sites: [...board.sites], turns: board.turns, durationMs: now() - startedAt };
  }

  for (const trial of probe.trials) {
    platform.send({ is: "probed", finding: { is: "trying" } });
    const finding = await attempt(trial);
    const isClean = realm.restore();
    platform.send({ is: "probed", finding });
    if (!isClean) break;
  }
  platform.send({ is: "done" });
}
