// Reads a run of a kata's acceptance tests as the learner is told of it: how many pass, and one thing to do next.

import { allTests, type RunReport, type TestName, wentWrong } from "../../reports/run-report.ts";
import type { Fault } from "../../xunit/fault.ts";

export interface AcceptanceTally {
  passed: number;
  /** The tests that ran. There are none if they could not be loaded. */
  total: number;
  /** The first that fails, which is the next test for the learner to write. */
  next?: { topic: string; fault: Fault };
}

/** What a test is about, in words: `testASpareEarnsTheNextBall` gives "A spare earns the next ball". */
export function topicOf({ method, className, definedIn }: TestName): string {
  if (definedIn === "") return `${className} ${method}`.trim();
  const words = method.replace(/^test_?/, "").match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{N}+|\p{Lo}+/gu) ?? [method];
  const topic = words.map((word) => (/^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase())).join(" ");
  return topic.charAt(0).toUpperCase() + topic.slice(1);
}

export function tallyOf({ tests }: RunReport): AcceptanceTally {
  const ran = tests.filter(({ skipped }) => !skipped);
  const failed = ran.filter(wentWrong);
  const [first] = failed;
  const [fault] = allTests(failed).flatMap(({ faults }) => faults);
  const next = first && fault && { topic: topicOf(first), fault };
  return { passed: ran.length - failed.length, total: ran.length, next };
}
