// Runs a chapter's further examples on some code. Each is one test in a file that the learner never sees.

import { isScript } from "../../languages/typescript/basics.ts";
import type { RunReport } from "../../reports/run-report.ts";
import type { Files } from "../../workspace/files.ts";
import type { Example } from "../checks.ts";

const EXAMPLES_FILE = "greenbar-examples.test.ts";

/**
 * An example can name anything that the code exports. The assertions are always the library's, so that a learner's own
 * `assertEquals` cannot vouch for itself; that one is `code.assertEquals`. `printed` gives what a function printed.
 */
const PRELUDE = `
import * as greenbar from "greenbar";
import { assert, assertCloseTo, assertContains, assertEquals, assertFalse, assertMatches, assertNotEquals,
  assertRejects, assertSame, assertThrows, assertTrue, fail } from "greenbar";
function printed(action) {
  const [lines, before] = [[], { ...console }];
  for (const name of ["log", "info", "warn", "error", "debug", "trace", "dir"]) console[name] = (...values) => lines.push(values.map(String).join(" "));
  try { action(); } finally { Object.assign(console, before); }
  return lines;
}`;

/** A workspace whose tests are the examples. `code` holds no tests of its own. */
export function withExamples(code: Files, examples: readonly Example[]): Files {
  const paths = Object.keys(code).filter(isScript).sort();
  const text = [
    PRELUDE,
    ...paths.map((path, n) => `import * as module${n} from ${JSON.stringify(`./${path}`)};`),
    `const code = Object.assign({}, ${paths.map((_, n) => `module${n}`).join(", ")});`,
    "Object.assign(globalThis, code);",
    "export class Examples extends greenbar.TestCase {",
    ...examples.map((example, n) => `async test${n}() {\n${example.code}\n}`),
    "}",
  ];
  return { ...code, [EXAMPLES_FILE]: text.join("\n") };
}

/** The examples that did not pass, or did not run. */
export function failedIn({ tests }: RunReport, examples: readonly Example[]): Example[] {
  const passed = new Set(tests.flatMap(({ method, faults }) => (faults.length === 0 ? method : [])));
  return examples.filter((_, n) => !passed.has(`test${n}`));
}
