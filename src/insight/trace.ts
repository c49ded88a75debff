// A trace: every call of the user's own functions in one test, with its arguments and its result. A probe sends the
// calls as they happen, and this puts them into words for the page to step through.

import type { CallEvent } from "../engine/probe/protocol.ts";
import type { FunctionSite } from "../engine/probe/sites.ts";
import { type RunReport, statusOfTest } from "../reports/run-report.ts";
import type { SourceLocation } from "../xunit/fault.ts";
import { NoInsight, prepare, type Subject, sameOutcome, testTitles } from "./subject.ts";

/** The most calls and returns that a trace holds. */
export const TRACE_LIMIT = 2000;

/** A call, or the end of one. */
export interface TraceStep {
  kind: CallEvent["kind"];
  depth: number;
  location: SourceLocation;
  /** Such as `Dollar.times(multiplier: 2)`, or `times returned 10`. */
  text: string;
}

export interface Trace {
  steps: TraceStep[];
  /** Whether it reached the limit. */
  isCut: boolean;
  /** Whether the traced run came out as the real one did. A test that leans on another may not, since it runs alone. */
  isFaithful: boolean;
}

function textOf({ kind, owner, values }: CallEvent, { name, parameters }: FunctionSite): string {
  if (kind === "throw") return `${name} threw ${values[0]}`;
  if (kind === "return") return values.length > 0 ? `${name} returned ${values[0]}` : `${name} ended`;
  const args = parameters.map((parameter, at) => `${parameter}: ${values[at]}`).join(", ");
  if (name === "constructor") return `new ${owner ?? ""}(${args})`;
  if (name.includes(" ")) return args ? `${name} (${args})` : name;
  return `${owner ? `${owner}.` : ""}${name}(${args})`;
}

/** In a program, a test's trace starts at the outermost call on the same object: the one that also runs `setUp`. */
function around(events: readonly CallEvent[], focus: readonly number[]): CallEvent[] {
  const at = events.findIndex(({ site }) => focus.includes(site));
  const callers = Array.from({ length: (events[at]?.depth ?? 0) + 1 }, (_, level) =>
    events.findLastIndex((event, index) => index <= at && event.depth === level),
  );
  const from = callers.find((index) => events[index]?.owner === events[at]?.owner) ?? at;
  const depth = events[from]?.depth ?? 0;
  const to = events.findIndex((event, index) => index > from && event.depth <= depth);
  return at < 0
    ? []
    : events.slice(from, to < 0 ? undefined : to + 1).map((event) => ({ ...event, depth: event.depth - depth }));
}

/**
 * Runs the test at this place among `testTitles` again, or with none the whole program, and follows the user's own calls.
 * `onSteps` hears how to get the steps so far, which matters for a test that never ends.
 */
export async function traceTest(
  subject: Subject,
  place: number | undefined,
  onSteps: (steps: () => TraceStep[]) => void = () => {},
): Promise<Trace> {
  const { report, program, timeLimitMs } = subject;
  const { files, sites } = await prepare("trace", subject);
  const isProgram = report.mode === "program";
  const titles = isProgram ? testTitles(subject) : [];
  const method = place === undefined ? undefined : titles[place];
  const named = (isWanted: (name: string) => boolean): number[] =>
    sites.filter(({ name }) => isWanted(name)).map(({ id }) => id);
  const focus = named((name) => name === method);
  const others = named((name) => focus.length > 0 && name !== method && titles.includes(name));

  const byId = new Map(sites.map((site) => [site.id, site]));
  const events: CallEvent[] = [];
  const kept = (): CallEvent[] => (focus.length > 0 ? around(events, focus) : events);
  const steps = (): TraceStep[] =>
    kept()
      .slice(0, TRACE_LIMIT)
      .map((event) => {
        const site = byId.get(event.site) as FunctionSite;
        const location = { file: site.file, line: Math.max(1, event.line), column: 1 };
        return { kind: event.kind, depth: event.depth, location, text: textOf(event, site) };
      });
  const again = await subject.run(files, {
    program,
    timeLimitMs,
    probe: { is: "trace", test: isProgram ? undefined : place, focus, others, limit: TRACE_LIMIT },
    onFinding(finding) {
      if (finding.is !== "traced" || !byId.has(finding.callEvent.site) || events.length > TRACE_LIMIT) return;
      events.push(finding.callEvent);
      onSteps(steps);
    },
  });
  if (events.length === 0) throw new NoInsight(again.problems[0]?.message ?? "None of your own functions was called.");
  const isWhole = kept().length > 1 && kept().at(-1)?.depth === 0 && focus.length > 0;
  return {
    steps: steps(),
    isCut: events.length > TRACE_LIMIT && !isWhole,
    isFaithful: isFaithful(report, again, place),
  };
}

function isFaithful(real: RunReport, again: RunReport, place: number | undefined): boolean {
  if (real.mode === "program") return sameOutcome(real, again);
  const [test, traced] = [real.tests[place ?? 0], again.tests[0]];
  return test !== undefined && traced !== undefined && statusOfTest(test) === statusOfTest(traced);
}
