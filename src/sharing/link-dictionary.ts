/**
 * Text that most links hold, which deflate can then point to and need not spell out.
 * It is a part of link format 1: a change to one character would break every link made so far.
 */
export const DICTIONARY = [
  '{"kind":"hand-in","name":"","at":17,"runs":[{"at":17,"stepId":"exercise","splices":[["',
  String.raw`{"is":"listed","id":"money-xunit-kata-{"is":"written","text":"---\nformat: 1\nid: \ntitle: \nsummary: `,
  String.raw`\n---\n\n## \n\n### step\nid: \nphase: refactor\nphase: pass\nphase: test\nphase: fail\nexpect: red\n`,
  String.raw`failing: [test\n\n> Hint: diff \n@@\n","earlier":{}}}`,
  "Write a function that takes a number and returns the string for each of the tests. It should be one at a time, ",
  "with an empty list when there is no value. Make the first test pass, then add your own. ",
  String.raw`import { describe, it, test, expect } from \"vitest\";\n\ndescribe(\"\", () => {\n  it(\"should \", () => {\n`,
  String.raw`    expect()).toBe();\n  });\n)).toEqual([]);\n  });\n});\nconsole.log(async await interface extends `,
  String.raw`Math.floor(.toString().includes(.push(.split(\"\").join(\"\").map((.filter((.reduce((sum, .length === 0`,
  String.raw` !== undefined) {\n    } else {\n    while (    for (let i = 0; i < ; i++) {\n    for (const  of `,
  String.raw`    let result = \"\";\n      throw new Error(\"): boolean {\n): number[] = [];\n  private readonly `,
  String.raw`  constructor(amount: number) {\n    this.\n  }\n\n    return this.\n  if () return \n  const `,
  String.raw`export function (value: number): string {\n  return \n}\n","main.ts":"): void {\n: string): number {\n`,
  String.raw`  setUp() {\n    this.assertThrows(RangeError, () => ));\n    this.assertFalse(    this.assertTrue(`,
  '{"kind":"work","material":{"is":"exercise","title":"","brief":"","files":{"","readOnly":[".test.ts"],"hidden":[]}}',
  String.raw`{"kind":"work","code":{"files":{"\n  }\n}\n"},"active":".ts","stepId":"\n}\n",".ts":"export class `,
  String.raw`.test.ts":"import { TestCase } from \"greenbar\";\nimport {  } from \"./\";\n\nexport class `,
  String.raw`Test extends TestCase {\n  test() {\n    const  = new ();\n    this.assertEquals(\"\", ));\n  }\n\n  test`,
].join("");
