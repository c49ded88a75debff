import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { decodeText } from "../../../workspace/decode.ts";
import { course, readChapterFile } from "../../course.fixture.ts";
import { looksLikeChapter } from "../../looks-like-chapter.ts";
import { loadChapter } from "../expand.ts";
import { parseChapter } from "../parse.ts";
import { tidyChapter } from "./tidy.ts";

const T = "```";
const DIFF = ["+  private size = 0;", "+", "   isEmpty() {", "-    return true;", "+    return this.size === 0;"].join(
  "\n",
);
const CLEAN = `---
format: 1
id: stack
title: A stack
---

${T}ts stack.ts
export class Stack {
  isEmpty() {
    return true;
  }
}
${T}

## Remember a push

### Ask for more

${T}step
id: push-test
phase: test
todo: { add: [Not empty after a push] }
${T}

Write the test.

> Hint: push once.

${T}ts stack.test.ts
import { TestCase } from "greenbar";
${T}

### See it fail

${T}step
id: push-fail
phase: fail
expect: red
failing: [testPush]
${T}

Run it.

### Count

${T}step
id: push-pass
phase: pass
todo: { done: [Not empty after a push] }
${T}

${T}diff stack.ts
${DIFF}
${T}
`;

const load = (text) => loadChapter(text, async () => undefined);
const withoutLines = (chapter) =>
  JSON.parse(JSON.stringify(chapter, (key, value) => (key === "line" ? undefined : value)));
const clean = await load(CLEAN);

function typed(before, after, text = CLEAN) {
  const changed = text.replaceAll(before, after);
  expect(changed).not.toBe(text);
  return changed;
}

const GIT = "diff --git a/src/stack.ts b/src/stack.ts\nindex 1a..2b 100644\n";
const headers = (from, to) => `--- ${from}\n+++ ${to}\n@@ -1,5 +1,7 @@ export class Stack {\n`;

it.each([
  ["format: 1\nid: stack\ntitle:", "Format: 1\nId: stack\nTITLE:"],
  ["phase: fail\nexpect: red", "Phase: Fail\nexpect : RED"],
  ["{ add: [", "{ Add:["],
  ["format: 1", "format: 1.0"],
  ["format: 1", "format: “1”"],
  [/^---$/gm, "—"],
  [/^---$/gm, "–– "],
  ["title: A stack", "title: A stack\nauthor: Teacher 1\ntags:\n- one\n- two\ndate: 2026-01-05"],
  ["title: A stack", "title: “A stack”"],
  ["title: A stack", "title: A stack  # a comment"],
  ["---\nformat", "# A stack\n\n---\nformat"],
  [`${T}ts stack.ts`, `# A Stack\n\n${T}ts stack.ts`],
  ["phase: fail", "phase:fail"],
  ["phase: fail", "phase:\u00A0fail\u00A0"],
  ["[testPush]", "[“testPush”]"],
  ["failing: [testPush]", "failing:\n\t- ‘testPush’"],
  ["todo: { add: [Not empty after a push] }", "todo:\n\tadd: [Not empty after a push]"],
  ["### See it", "###\u00A0See\u00A0it"],
  ["### See it", "\u200B###See it"],
  [`${T}step`, `${T} step`],
  [`${T}step`, `${T}Step`],
  [`${T}step`, `${T}yaml`],
  ["ts stack.test.ts", "TypeScript stack.test.ts"],
  ["ts stack.test.ts", "ts:stack.test.ts"],
  ["ts stack.test.ts", 'ts title="stack.test.ts" {1}'],
  ["ts stack.test.ts", "ts [./stack.test.ts]"],
  ["ts stack.test.ts", "stack.test.ts"],
  ["diff stack.ts", "Diff\u00A0stack.ts"],
  ["diff stack.ts", "patch stack.ts"],
  ["   isEmpty() {", "\u00A0  isEmpty() {"],
  ["-    return true;", "-\treturn true; "],
  ["diff stack.ts\n", `diff stack.ts\n${GIT}${headers("a/src/stack.ts", "b/src/stack.ts")}`],
  ["diff stack.ts\n", `diff\n${headers("a/stack.ts", "b/stack.ts")}`],
  ["> Hint:", "> **Hint:**"],
  ["> Hint:", "> **Hint**:"],
  ["> Hint:", ">hint :"],
  ["> Hint:", "> 💡 _Hint 1:_"],
  ["> Hint: ", "> [!HINT]\n> "],
  ["Run it.", "Run it.\n---"],
])("%j may be typed as %j", async (before, after) => {
  const text = typed(before, after);
  expect(withoutLines(await load(text))).toEqual(withoutLines(clean));
  expect(tidyChapter(text).text.split("\n")).toHaveLength(text.split("\n").length);
  expect(looksLikeChapter(text)).toBe(true);
});

it.each(["Week 1: a stack", "Kata #1 a stack", "[Draft] *Stacks* & queues", '"Push" and “pop”!'])(
  "keeps the whole title %s",
  async (title) => {
    expect((await load(typed("title: A stack", `title: ${title}`))).title).toBe(title);
  },
);

it("takes a hint from each line of a quote", async () => {
  const [one, two] = ["\n> Hint: more.", "\n\n> Hint: more."].map((more) => typed("push once.", `push once.${more}`));
  expect((await load(one)).steps[0].hints).toEqual((await load(two)).steps[0].hints);
  expect((await load(one)).steps[0].hints).toHaveLength(2);
});

it("makes the edit of a fence in a list, and of a txt fence", async () => {
  const inList = `1. Count.\n\n${`${T}diff stack.ts\n${DIFF}\n${T}`.replace(/^/gm, "    ")}\n\n${T}txt notes.txt\n\thello\n${T}`;
  const { steps } = await load(typed(`${T}diff stack.ts\n${DIFF}\n${T}`, inList));
  expect(steps[2].solution).toEqual({ ...clean.steps[2].solution, "notes.txt": "\thello\n" });
});

it("takes a diff from git that changes, adds and deletes files", async () => {
  const none = "\\ No newline at end of file";
  const diff = [
    `diff\n${GIT}${headers("a/stack.ts", "b/stack.ts")}${DIFF.replace("true;", `true;\n${none}`)}`,
    `${GIT}new file mode 100644\n${headers("/dev/null", "b/size.ts")}+one\n+two\n${none}`,
    `${headers("a/stack.test.ts", "/dev/null")}-import`,
  ];
  const text = typed(`diff stack.ts\n${DIFF}`, diff.join("\n"));
  expect((await load(text)).steps[2].solution).toEqual({
    "stack.ts": clean.steps[2].solution["stack.ts"],
    "size.ts": "one\ntwo\n",
  });
  expect(tidyChapter(text).text.split("\n")).toHaveLength(text.split("\n").length);
});

it.each([
  ["Not empty after a push", "After a push, not empty", 22, 'two to-do items, "After a push" and "not empty"'],
  ['"greenbar"', "“greenbar”", 30, "curly quotes"],
  ["> Hint:", "Hint:", 27, "start its line with"],
  ["> Hint:", "> Task:", 27, "format: 2"],
  ["Run it.", `${T}checks\n- say: No.\n${T}`, 42, "format: 2"],
  ["Run it.", `> ${T}ts a.ts\n> ${T}`, 42, "inside a quote"],
  ["Run it.", `${T}python a.py\n${T}`, 42, "only an example"],
  ["Run it.", "~~~", 42, "never closed"],
  ["Run it.", `${T}Diff stack.ts\n-no such line\n${T}`, 43, "does not match stack.ts"],
])("opens with a warning when %j is typed as %j", async (before, after, line, words) => {
  expect((await load(typed(before, after))).warnings[0]).toEqual({ line, text: expect.stringContaining(words) });
});

it.each([
  ["title:", "titel:", 'Line 4: "titel" is not a setting'],
  ["phase: pass", "Phase: Passs", 'Line 48: "phase" must be one of'],
  ["---\nformat", "Dear class,\n\n---\nformat", "Line 1: A chapter starts with its format"],
])("names the line and the cause when %j is typed as %j", async (before, after, message) => {
  await expect(load(typed(before, after))).rejects.toThrow(message);
  expect(looksLikeChapter(typed(before, after))).toBe(true);
});

it("leaves examples, and a heading that is underlined, as they are", async () => {
  const examples = [`${T}txt output\nA\n${T}`, `${T}yaml\nid: a\nphase: b\n${T}`, `    ${T}ts a.ts`, "> Hints help."];
  const { steps, warnings } = await load(typed("Run it.", examples.join("\n\n")));
  expect([steps[1].prose.map(([tag]) => tag), warnings]).toEqual([["pre", "pre", "pre", "blockquote"], undefined]);
  expect((await load(typed("### Count", "Second\n---\n### Count"))).epochs[1].title).toBe("Second");
});

it("changes nothing in the course or the frozen chapters, and warns of nothing", () => {
  const frozen = [1, 2].map((format) => readFileSync(`e2e/frozen/chapter-${format}.md`, "utf8"));
  for (const markdown of [...frozen, ...course.map(({ id }) => readChapterFile(`${id}.md`))]) {
    const { text, warnings } = tidyChapter(markdown);
    expect([parseChapter(text), warnings]).toEqual([parseChapter(markdown), []]);
  }
});

describe.each(["\n", "\r\n", "\r"])("with lines that end in %j", (ending) => {
  const text = typed("Run it.", "Führe es aus.");
  const saved = text.replaceAll("\n", ending);
  it.each([
    ["UTF-8", Buffer.from(saved)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${saved}`)],
    ["UTF-16", Buffer.from(`\uFEFF${saved}`, "utf16le")],
    ["UTF-16, big end first", Buffer.from(saved, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(saved, "latin1")],
  ])("a chapter reads the same in %s", async (_, bytes) => {
    expect(await load(decodeText(bytes, "stack.md"))).toEqual(await load(text));
  });
});
