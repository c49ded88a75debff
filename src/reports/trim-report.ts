import type { Fault } from "../xunit/fault.ts";
import { foldRepeats } from "./fold-repeats.ts";
import { type RunReport, type TestReport, wentWrong } from "./run-report.ts";

const KEPT = { tests: 30, faults: 3, lines: 20, characters: 400 };

const cut = (text: string): string => (text.length > KEPT.characters ? `${text.slice(0, KEPT.characters)}…` : text);

function trimMessage<T extends { message: string }>(item: T): T {
  return { ...item, message: cut(item.message) };
}

function trimFault({
  kind,
  phase,
  name,
  message,
  causes,
  isTimeout,
  advice,
  expected,
  actual,
  location,
}: Fault): Fault {
  // Two values that were cut short could look equal, so long ones are left to the message.
  const areShort = Math.max(expected?.length ?? 0, actual?.length ?? 0) <= KEPT.characters;
  const fault: Fault = { kind, phase, name, message: cut(message), stack: "", location };
  if (causes) fault.causes = causes.slice(0, KEPT.faults);
  if (isTimeout) fault.isTimeout = true;
  return { ...fault, ...(advice && { advice: cut(advice) }), ...(areShort && { expected, actual }) };
}

function trimTests(tests: readonly TestReport[], room: { left: number }): TestReport[] {
  const byNeed = [...tests.filter(wentWrong), ...tests.filter((test) => !wentWrong(test))];
  const kept = new Set(byNeed.slice(0, Math.max(0, room.left)));
  room.left -= kept.size;
  return tests
    .filter((test) => kept.has(test))
    .map(({ groups, className, method, definedIn, skipped, faults, subtests }) => ({
      groups,
      className,
      method,
      definedIn,
      skipped,
      durationMs: 0,
      output: [],
      faults: faults.slice(0, KEPT.faults).map(trimFault),
      subtests: trimTests(subtests, room),
    }));
}

/** A report small enough to keep for every run. It has no times or stacks, and failures are the last to go. */
export function trimReport(
  { mode, light, summary, tests, faults, problems, warnings, output }: RunReport,
  mostTests = KEPT.tests,
): RunReport {
  const lines = foldRepeats(output).slice(-KEPT.lines);
  return {
    mode,
    light,
    summary,
    tests: trimTests(tests, { left: mostTests }),
    faults: faults.slice(0, KEPT.faults).map(trimFault),
    problems: problems.slice(0, KEPT.faults).map(trimMessage),
    ...(warnings && { warnings: warnings.slice(0, KEPT.faults).map(trimMessage) }),
    output: lines.map(({ stream, text, times }) => ({
      stream,
      text: cut(text) + (times > 1 ? ` (${times} times)` : ""),
    })),
  };
}
