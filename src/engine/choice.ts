// Which tests to run, when only some are wanted. The engine has a runner list the tests, and picks from that list here.

import { fullNameOf, type TestName } from "../reports/run-report.ts";
import type { SourceLocation } from "../xunit/fault.ts";

export type TestChoice =
  /** One test. `repeat` counts the earlier tests that have the very same name, as rows of a table may. */
  | { is: "named"; name: TestName; repeat: number }
  /** All that one line declares: one test, the rows of a table, or a method in each class that inherits it. */
  | { is: "written"; file: string; line: number };

export type ListedTest = TestName & { location?: SourceLocation };

const keyOf = ({ groups, className, method }: TestName): string => JSON.stringify([groups, className, method]);

/** The choice of `test`, which is one of the `tests` of a run. */
export function choiceOf(test: TestName, tests: readonly TestName[]): TestChoice {
  const { groups, className, method, definedIn } = test;
  const repeat = tests.filter((other) => keyOf(other) === keyOf(test)).indexOf(test);
  return { is: "named", name: { groups, className, method, definedIn }, repeat };
}

/** The places in the plan of the chosen tests. */
export function placesChosen(choice: TestChoice, plan: readonly ListedTest[]): number[] {
  const placesWhere = (holds: (test: ListedTest) => boolean): number[] =>
    plan.flatMap((test, at) => (holds(test) ? [at] : []));
  if (choice.is === "written")
    return placesWhere(({ location }) => location?.file === choice.file && location.line === choice.line);
  return placesWhere((test) => keyOf(test) === keyOf(choice.name)).slice(choice.repeat, choice.repeat + 1);
}

/** What to say when the choice matches nothing. */
export function whyNotFound(choice: TestChoice): string {
  return choice.is === "named"
    ? `There is no longer a test named ${fullNameOf(choice.name)}.`
    : `Line ${choice.line} of ${choice.file} holds no test that a run would find.`;
}
