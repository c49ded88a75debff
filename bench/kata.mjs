// The kata that both sides run: Roman numerals, with 20 tests, in about 100 lines.
import { mkdtempSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const NUMERALS = { M: 1000, CM: 900, D: 500, CD: 400, C: 100, XC: 90, L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1 };

const EXAMPLES = Object.entries({ ...NUMERALS, II: 2, III: 3, VI: 6, XIV: 14, XLIX: 49, MCMXC: 1990, MMXXXVI: 2036 });

/**
 * The code under test. Its last line is where each edit goes, and changes what is compiled.
 * @param {string} edit
 * @returns {string}
 */
export const code = (edit) => `const NUMERALS: [string, number][] = [
${Object.entries(NUMERALS)
  .map((pair) => `  ${JSON.stringify(pair)},`)
  .join("\n")}
];

export function toRoman(value: number): string {
  let rest = value;
  let text = "";
  for (const [letters, worth] of NUMERALS) {
    for (; rest >= worth; rest -= worth) text += letters;
  }
  return text;
}

export const edit = ${edit}`;

export const greenbarTests = `import { TestCase } from "greenbar";
import { toRoman } from "./roman";

export class RomanTest extends TestCase {
${EXAMPLES.map(([text, value]) => `  test${value}() {\n    this.assertEquals("${text}", toRoman(${value}));\n  }`).join("\n")}
}
`;

export const vitestTests = `import { expect, test } from "vitest";
import { toRoman } from "./roman";

${EXAMPLES.map(([text, value]) => `test("${value}", () => {\n  expect(toRoman(${value})).toBe("${text}");\n});`).join("\n")}
`;

/**
 * A new folder that holds the kata with these tests, and can import our packages.
 * @param {string} tests
 * @returns {string}
 */
export function kataFolder(tests) {
  const folder = mkdtempSync(join(tmpdir(), "greenbar-bench-"));
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  writeFileSync(join(folder, "roman.ts"), code("1"));
  writeFileSync(join(folder, "roman.test.ts"), tests);
  return folder;
}
