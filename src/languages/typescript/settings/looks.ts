// What a file looks like to a reader, by its name and its text: a test, a script of bare assertions, or a file of hooks.

import { onlyCode, seemsToDeclareTests } from "../../../spec/detect.ts";
import { specifiersIn } from "../link/test-files.ts";

const NAMED_AS_TEST = /\.(test|spec|tst)\.[cm]?[jt]sx?$/;
/** Such as `sumTest.js`, `sum_spec.js`, `test-sum.js` and `tests.js`. */
const NAME_HINTS = /((^|[/._-])(test|spec)s?|[a-z\d](Test|Spec)s?)\.\w+$|(^|\/)test[A-Z_-][^/]*$/;
const IN_TEST_FOLDER = /(^|\/)(tests?|specs?|__tests__)\//;

const OTHER_FRAMEWORKS: [name: string, specifier: RegExp][] = [
  ["AVA", /^ava$/],
  ["tape", /^tape(-promise\/tape|-catch)?$/],
  ["tap", /^tap$/],
  ["QUnit", /^qunit(js)?$/],
  ["uvu", /^uvu$/],
  ["zora", /^zora$/],
  ["Japa", /^@japa\/runner$/],
  ["lab", /^(@hapi\/)?lab$/],
  ["Cucumber", /^(@cucumber\/)?cucumber$/],
  ["Playwright", /^@playwright\/test$/],
  ["Bun's test runner", /^bun:test$/],
];

/** Why the file's tests cannot run, if it is written for another framework or with JSX. */
export function whyUnableToRun(path: string, text: string): string | undefined {
  const specifiers = specifiersIn(text);
  const imported = OTHER_FRAMEWORKS.find(([, pattern]) => specifiers.some((each) => pattern.test(each)))?.[0];
  const CALL = /\b(QUnit|Deno)\.test\b/;
  const other = imported ?? (CALL.test(text) ? CALL.exec(onlyCode(text))?.[1] : undefined);
  if (other) return `it is written for ${other}. Greenbar runs tests for Jest, Vitest, Mocha, Jasmine and node:test`;
  if (!path.endsWith("x") || !looksLikeTest(path, text)) return undefined;
  return `Greenbar has no JSX. If the file holds none, rename it ${path.slice(0, -1)}`;
}

/** Whether it is for a tool that checks types, and runs no code. */
export function testsOnlyTypes(path: string, text: string): boolean {
  return /\.(test-d|tst)\.[cm]?ts$/.test(path) || specifiersIn(text).some((each) => /^(tstyche|tsd)$/.test(each));
}

export function looksLikeTest(path: string, text: string): boolean {
  return NAMED_AS_TEST.test(path) || seemsToDeclareTests(text);
}

export function isPlacedAsTest(path: string): boolean {
  return NAME_HINTS.test(path) || IN_TEST_FOLDER.test(path);
}

/** Whether it is named like `sumTest.js`, and seems to check and report in a way of its own. */
export function isHomeMadeTest(path: string, text: string): boolean {
  if (!NAME_HINTS.test(path) || NAMED_AS_TEST.test(path)) return false;
  // A test class that lacks its import or its parent is a mistake, for which a run has advice.
  if (/\bTestCase\b|\bthis\.assert/.test(text)) return false;
  return /\bconsole\./.test(text) || failsByItself(text);
}

/** Whether it takes Node's `assert`, or chai. */
export function usesAssertions(text: string): boolean {
  return specifiersIn(text).some((each) => /^((node:)?assert(\/strict)?|chai(\/.*)?)$/.test(each));
}

/** Whether it has a way of its own to fail. */
export function failsByItself(text: string): boolean {
  return /\bthrow\b|\bprocess\.exit/.test(onlyCode(text));
}

export function hasExports(text: string): boolean {
  return /\bexport\s+(?!\{\s*\})|\bexports\b/.test(onlyCode(text));
}

/** Whether a line at its top level declares a hook. */
export function declaresRootHook(text: string): boolean {
  return /^(before|after)(Each|All)?\s*\(/m.test(onlyCode(text));
}
