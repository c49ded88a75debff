// Reads a run of a kata's acceptance tests as the learner is told of it: how many pass, and one thing to do next.

import {
  allTests,
  fullNameOf,
  type RunReport,
  type TestName,
  type TestReport,
  wentWrong,
} from "../../reports/run-report.ts";
import type { Fault } from "../../xunit/fault.ts";

export interface AcceptanceTally {
  passed: number;
  /** The tests that ran. There are none if they could not be loaded. */
  total: number;
  /** Of those that fail, the one that is written first, which is the next test for the learner to write. */
  next?: { topic: string; fault: Fault };
}

/** A test's name in words: `testASpareEarnsTheNextBall` gives "A spare earns the next ball". A title stays as it is. */
export function wordsOfName(name: string): string {
  const method = /^test_?(\S+)$/.exec(name)?.[1];
  const words = method?.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{N}+|\p{Lo}+/gu);
  if (!words) return name;
  const topic = words.map((word) => (/^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase())).join(" ");
  return topic.charAt(0).toUpperCase() + topic.slice(1);
}

/** A test as a learner knows it: a method by its name, and an `it` by its titles. */
export function shortNameOf(test: TestName): string {
  return test.definedIn === "" ? fullNameOf(test) : test.method;
}

export function tallyOf({ tests }: RunReport): AcceptanceTally {
  const ran = tests.filter(({ skipped }) => !skipped);
  // An author writes the easy ones first, and the library runs them by name.
  const placeOf = ({ location }: TestReport): string => `${location?.file} ${location?.line}`;
  const failed = ran.filter(wentWrong).sort((a, b) => placeOf(a).localeCompare(placeOf(b), "en", { numeric: true }));
  const [first] = failed;
  const [fault] = allTests(failed).flatMap(({ faults }) => faults);
  const next = first && fault && { topic: wordsOfName(shortNameOf(first)), fault };
  return { passed: ran.length - failed.length, total: ran.length, next };
}
