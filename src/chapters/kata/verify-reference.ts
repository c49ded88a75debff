// Verifies a kata's reference and its versions for the author: the model tests must be right, and enough.

import type { Files } from "../../workspace/files.ts";
import { applySplices } from "../../workspace/splices.ts";
import { causeOf } from "../coach/causes.ts";
import type { RunFiles } from "../coach/trials.ts";
import { auditTests, type Kata, referenceCode } from "./audit.ts";
import { type Audit, isPassed } from "./reference.ts";

/** What is wrong with an audit of an author's own tests. `whose` names them, as in "model test". */
export function auditMistakes({ tests, catches, trouble }: Audit, { reference }: Kata, whose: string): string[] {
  if (trouble) return [`The ${whose}s cannot be run on the reference. ${trouble}`];
  const mistakes = tests.flatMap((test) => {
    if (test.is === "wrong") return `The ${whose} ${test.name} fails on the reference: ${test.fault.message}`;
    return test.is === "set aside" ? `The ${whose} ${test.name} is set aside. ${test.reason}` : [];
  });
  if (mistakes.length > 0) return mistakes;
  const missed = reference.faulty.filter((_, at) => catches[at] === null);
  return missed.map(({ says }) => `No ${whose} catches this faulty version, or else it does not load: ${says}`);
}

/** `audit` is that of the model tests. It is missing if a run was stopped. */
export async function verifyReference(kata: Kata, run: RunFiles): Promise<{ audit?: Audit; mistakes: string[] }> {
  const code = referenceCode(kata);
  const audit = await auditTests(kata, kata.solution, run);
  if (!audit) return { mistakes: ["The faulty versions could not be run."] };
  const mistakes = auditMistakes(audit, kata, "model test");
  if (audit.tests.length === 0 && !audit.trouble) mistakes.push("The step's solution has no model test.");

  // An open version that does not load would set nothing aside, and no one would know.
  const modelTests: Files = { ...kata.solution, ...code };
  for (const { says, splices } of kata.reference.open) {
    const report = await run(applySplices(modelTests, splices), undefined);
    if (report.light === "amber") mistakes.push(`The version for "${says}" does not load. ${causeOf(report)}`);
  }
  const accepted = kata.acceptance && (await auditTests(kata, kata.acceptance, run));
  if (accepted) mistakes.push(...auditMistakes(accepted, kata, "acceptance test"));
  const atStart = await auditTests(kata, kata.start, run);
  if (atStart && isPassed(atStart) && kata.reference.faulty.length > 0)
    mistakes.push("The tests that the step starts with catch every faulty version already.");
  return { audit, mistakes };
}
