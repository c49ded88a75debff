// One hand-in's marks as the results.json of a Gradescope autograder, by the "Output format" section of its
// specification: https://gradescope-autograders.readthedocs.io/en/latest/specs/
import { figuresIn, STATUS_WORDS } from "./columns.ts";
import { type Marks, wasRun } from "./marks.ts";

interface GradescopeTest {
  name: string;
  score: number;
  max_score: number;
  output?: string;
  visibility: "visible" | "after_published";
}

/** Each acceptance test, faulty version and step is a point. Where there is none of those, being done is. */
function testsOf(marks: Marks): GradescopeTest[] {
  const { acceptance, faultyVersions, steps, status } = marks;
  const counted = (name: string, score: number, max_score: number): GradescopeTest => ({
    name,
    score,
    max_score,
    visibility: "visible",
  });
  const tests = [
    ...acceptance.tests.map(({ name, passed, message, isAdded }): GradescopeTest => {
      const visibility = isAdded ? "after_published" : "visible";
      return { ...counted(name, Number(passed), 1), output: message, visibility };
    }),
    ...(faultyVersions ? [counted("Faulty versions caught", faultyVersions.caught, faultyVersions.total)] : []),
    ...(steps ? [counted("Steps solved", steps.solved, steps.total)] : []),
  ];
  return tests.length > 0 ? tests : [counted("Done", Number(status === "done"), 1)];
}

export function gradescopeReport(marks: Marks): string {
  const tests = wasRun(marks) ? testsOf(marks) : [];
  // The learner reads this, so it must not give away what came of the tests that the teacher added.
  const isSecret = marks.acceptance.tests.some(({ isAdded }) => isAdded);
  const figures = figuresIn([marks]).map(({ title, text }) => `${title}: ${text(marks)}`);
  const lines = isSecret
    ? ["Some tests show only once the grades are published."]
    : [STATUS_WORDS[marks.status], ...figures, ...marks.notes];
  const score = tests.reduce((sum, test) => sum + test.score, 0);
  return `${JSON.stringify({ score, output: lines.join("\n"), tests }, undefined, 2)}\n`;
}
