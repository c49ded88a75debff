// The step's verdict at a kata that has a reference and is not done yet: what is still to do.
import type { Step } from "../../chapters/chapter.ts";
import type { Evidence } from "../../chapters/judge.ts";
import { caughtIn, isPassed, isUntried } from "../../chapters/kata/reference.ts";
import { counted } from "../../reports/wording.ts";

/** `evidence` is that of a run of the code on screen. */
export function kataGoal({ acceptance, reference }: Step, evidence: Evidence | undefined): string {
  const { audit, report, acceptance: accepted } = evidence ?? {};
  const total = reference?.faulty.length ?? 0;
  if (audit && !isPassed(audit)) {
    const lead = accepted?.light === "green" ? "The acceptance tests pass, but" : "Not yet:";
    if (isUntried(audit)) return `${lead} your tests could not be tried. The reason is under the results.`;
    if (audit.tests.some(({ is }) => is === "wrong")) return `${lead} a test of yours disagrees with the brief.`;
    if (total === 0) return `${lead} no test of yours checks what the brief asks for.`;
    return `${lead} your tests catch ${caughtIn(audit)} of ${counted(total, "faulty version")}.`;
  }
  if (audit && report?.light === "green" && accepted && accepted.light !== "green") {
    return "Your tests are good and they pass, but your code still misses something. Try the acceptance tests to see what.";
  }
  if (audit) return "Your tests are good. Now make them pass, and the acceptance tests too.";
  const tests = total > 0 ? "your own tests catch every faulty version" : "your own tests agree with the brief";
  return acceptance
    ? `Goal: the acceptance tests pass, and ${tests}.`
    : `Goal: ${tests}. The button for that is under the results.`;
}
