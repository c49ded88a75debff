// The board's summary of what is going wrong, worked out in the teacher's page from the rows.
import type { Failure, Row } from "./protocol.ts";

export interface CommonFailure extends Failure {
  /** The learners whose latest run has it. */
  rows: Row[];
}

/** The step that most learners are at. */
export function busiestStep(rows: readonly Row[]): string | undefined {
  const counts = new Map<string, number>();
  for (const { stepId } of rows) if (stepId !== undefined) counts.set(stepId, (counts.get(stepId) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

/** The latest runs' failures at a step, commonest first. Learners name their own tests, so they are grouped by message. */
export function commonFailures(rows: readonly Row[], stepId: string | undefined): CommonFailure[] {
  const byMessage = new Map<string, CommonFailure>();
  for (const row of rows.filter(({ failedAt }) => failedAt === stepId)) {
    for (const failure of row.failures) {
      const common = byMessage.get(failure.message) ?? { ...failure, rows: [] };
      if (common.rows.at(-1) !== row) common.rows.push(row);
      byMessage.set(failure.message, common);
    }
  }
  return [...byMessage.values()].sort((a, b) => b.rows.length - a.rows.length);
}
