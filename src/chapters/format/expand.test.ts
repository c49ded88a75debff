import { describe, expect, it } from "vitest";
import { branchesOf } from "../chapter.ts";
import { loadChapter } from "./expand.ts";

const fence = (info, text = "") => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;
const step = (settings, rest = "") => `### Title\n\n${fence("step", settings)}${rest}`;
/** The body starts on line 15. */
const chapter = (body, front = "") =>
  `---\nformat: 1\nid: c\ntitle: 1984\n${front}\n---\n${fence("ts a.ts", "one\ntwo\none")}## Epoch\n\n${body}`;
const load = (markdown, others = {}) => loadChapter(markdown, async (id) => others[id]);

describe("a chapter", () => {
  it("starts each step from the solution before it", async () => {
    const { steps, title } = await load(
      chapter(
        step(
          "id: a\nphase: test",
          `Why.\n\n> Hint: how.\n\n${fence("diff a.ts", " two\n-one\n+three\n@@\n+zero\n one")}${fence("ts", "example")}`,
        ) + step("id: b\nphase: change", fence("ts b.ts", "new") + fence("delete a.ts")),
      ),
    );
    expect(title).toBe("1984");
    expect(steps[0]).toMatchObject({
      line: 15,
      hints: [[["p", [["strong", ["Hint:"]], " how."]]]],
      prose: [
        ["p", ["Why."]],
        ["pre", [["code", "example"]]],
      ],
    });
    expect(steps[1].start).toEqual({ "a.ts": "zero\none\ntwo\nthree\n" });
    expect(steps[1].solution).toEqual({ "b.ts": "new\n" });
  });

  it("lends a run step's expectation to the edit before it", async () => {
    const { steps } = await load(
      chapter(step("id: a\nphase: test", fence("ts b.ts")) + step("id: b\nphase: fail\nfailing: testIt")),
    );
    expect(steps[0].expectation).toMatchObject({ lights: ["red", "amber"], failing: ["testIt"] });
  });

  it("branches from an earlier step, with the to-do list as it stood there", async () => {
    const branch = (id) =>
      `## ${id}\n\n${step(`id: ${id}\nphase: change\nfrom: a\ntodo: { done: x }`, fence(`ts ${id}.ts`))}`;
    const loaded = await load(chapter(step("id: a\nphase: read\ntodo: { add: [x] }") + branch("l") + branch("r")));
    expect(Object.keys(loaded.steps[2].solution)).toEqual(["a.ts", "r.ts"]);
    expect(loaded.steps.map(({ todo }) => todo[0].done)).toEqual([false, true, true]);
    expect(branchesOf(loaded, loaded.epochs[1]).map(({ title }) => title)).toEqual(["l", "r"]);
  });

  it.each([
    ["first", ["a.ts", "b.ts"]],
    ["first/a", ["a.ts"]],
  ])("starts from %s", async (from, paths) => {
    const first = chapter(step("id: a\nphase: read") + step("id: b\nphase: change", fence("ts b.ts")));
    const { steps } = await load(chapter(step("id: z\nphase: read"), `from: ${from}`), { first });
    expect(Object.keys(steps[0].start)).toEqual(paths);
  });
});

it.each([
  ["no front matter", "# Hello", "Line 1: A chapter starts with"],
  ["a newer format", chapter("").replace("format: 1", "format: 3"), "needs a newer Greenbar"],
  ["a missing chapter", chapter("", "from: gone"), 'Line 5: There is no chapter "gone"'],
  ["a ring of chapters", chapter("", "from: c"), "Line 5: These chapters start from one another"],
  ["an empty epoch", chapter(""), "Line 13: This epoch has no step"],
  ["a step with no settings", chapter("### Title"), 'Line 15: This step needs a "step" fence'],
  ["a misspelt setting", chapter(step("id: a\nfase: read")), 'Line 19: "fase" is not a setting'],
  ["a missing setting", chapter(step("id: a")), 'Line 18: "phase" is missing'],
  ["a wrong light", chapter(step("id: a\nphase: fail\nexpect: blue")), 'Line 20: "expect" must be one of green'],
  ["an unquoted colon", chapter(step("id: a\nphase: fail\noutput: [a: b]")), 'Line 20: "output" must be text'],
  ["bad YAML", chapter(step("id: a\nid: b")), "Line 19: These settings are not valid YAML"],
  [
    "a repeated id",
    chapter(step("id: a\nphase: read").repeat(2)),
    'Line 22: The id "a" is taken by the step on line 15',
  ],
  ["a branch from nowhere", chapter(step("id: a\nphase: read\nfrom: z")), 'Line 15: No earlier step has the id "z"'],
  [
    "a hunk that matches twice",
    chapter(step("id: a\nphase: test", fence("diff a.ts", "-one"))),
    "Line 23: This hunk matches a.ts in 2 places",
  ],
  [
    "a hunk that matches nothing",
    chapter(step("id: a\nphase: test", fence("diff a.ts", "-two\n@@\n-six"))),
    "Line 25: This hunk does not match",
  ],
  [
    "a diff of no file",
    chapter(step("id: a\nphase: test", fence("diff z.ts", "-one"))),
    "Line 22: There is no file z.ts",
  ],
  ["an open fence", chapter(step("id: a\nphase: test", "```ts z.ts\nlet a;")), "Line 22: This fence is never closed"],
  [
    "a path outside the workspace",
    chapter(step("id: a\nphase: test", fence("ts ../z.ts"))),
    'Line 22: "../z.ts" is not a file name',
  ],
])("gives the line of %s", async (_, markdown, message) => {
  await expect(load(markdown)).rejects.toThrow(message);
});
