// What the coach does in a teacher's chapter that carries no checks at all.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { loadChapter } from "../../format/expand.ts";
import { sentencesOf } from "../../verify/verify-coaching.ts";
import { edited, verdictAt } from "../coach.fixture.ts";
import { withComments, withLocalsRenamed, withUnusedHelper } from "./rewrite.fixture.ts";

const fence = (kind, text) => `\`\`\`${kind}\n${text}\n\`\`\``;
const step = (id, settings, ...fences) =>
  [`### ${id}`, fence("step", `id: ${id}\n${settings}`), ...fences].join("\n\n");
const stackOf = (members) => fence("ts stack.ts", `export class Stack {\n${members}\n}`);
const testsOf = (tests) =>
  fence(
    "ts stack.test.ts",
    `import { TestCase } from "greenbar";\nimport { Stack } from "./stack";\nexport class StackTest extends TestCase {\n${tests}\n}`,
  );
const EMPTY = "testEmpty() { this.assertTrue(new Stack().isEmpty()); this.assertEquals(0, new Stack().size); }";
const PUSH = "testPush() { const stack = new Stack(); stack.push(7); this.assertFalse(stack.isEmpty()); }";
const COUNTING = "isEmpty() { return this.size === 0; }\npush(item: number) { this.size += 1; }";

const chapter = await loadChapter(
  [
    "---\nformat: 1\nid: stack\ntitle: A stack\n---",
    stackOf("size = 0;\nisEmpty() { return true; }\npush(item: number) {}"),
    testsOf(EMPTY),
    "## Push",
    step("test", "phase: test\nexpect: red", testsOf(`${EMPTY}\n${PUSH}`)),
    step("pass", "phase: pass", stackOf(`size = 0;\n${COUNTING}`)),
    step(
      "extract",
      "phase: refactor",
      stackOf(`size = 0;\n${COUNTING.replace("this.size += 1;", "this.grow();")}\nprivate grow() { this.size += 1; }`),
    ),
    step(
      "rename",
      "phase: refactor",
      fence("diff stack.ts", "-push(item: number) { this.grow(); }\n+push(top: number) { this.grow(); }"),
    ),
    step("explain", "phase: change", fence("diff stack.ts", "+// Last in, first out.\n export class Stack {")),
  ].join("\n\n"),
  async () => undefined,
);

const at = (id) => ({ chapter, step: chapter.steps.find((each) => each.id === id) });
async function said(id, files, arrived) {
  const verdict = await verdictAt(at(id), files, async () => [], arrived);
  return verdict.is === "unmet" ? sentencesOf(verdict).join(" ") : verdict.is;
}
const ownWay = (files) => edited(files, [["stack.ts", "=== 0", "< 1"]]);

it("does not take the code that the learner arrived with for an edit, however it is dressed", async () => {
  const arrived = ownWay(at("extract").step.start);
  for (const files of [arrived, withComments(arrived), withLocalsRenamed(arrived), withUnusedHelper(arrived)])
    expect(await said("extract", files, arrived)).toBe("Nothing that this step asks for has changed yet.");
  expect(await said("extract", ownWay(at("extract").step.solution), arrived)).toBe("met");
});

it("counts a renamed parameter or a comment where that is the whole step", async () => {
  const [rename, explain] = [at("rename").step, at("explain").step];
  expect(await said("rename", withComments(rename.start))).toMatch(/^Nothing/);
  expect(await said("rename", edited(rename.start, [["stack.ts", "item", "newest"]]))).toBe("met");
  expect(await said("explain", withComments(explain.start))).toBe("met");
  expect(await said("explain", ownWay(explain.start), ownWay(explain.start))).toMatch(/^Nothing/);
});

it.each(["test", "pass", "extract"])("does not call the %s step done while a new warning stands", async (id) => {
  const adding = (comment) =>
    edited(at(id).step.solution, [
      ["stack.test.ts", EMPTY, `${EMPTY}\ntestPop() { this.assertThrows(() => new Stack().pop()); } ${comment}`],
    ]);
  expect(await said(id, adding(""))).toMatch(
    /^There is a warning to mend first\. stack\.test\.ts:5: This test passes only/,
  );
  expect(await said(id, adding("// greenbar-ignore unwritten-code"))).toBe("met");
});

it("calls work that was done at an earlier step ahead", async () => {
  for (const id of ["test", "pass", "extract"]) {
    const { solution } = at(id).step;
    const own = edited(solution, [
      ["stack.test.ts", "testEmpty", "testNew"],
      ["stack.ts", "size = 0", "size = 1 - 1"],
    ]);
    expect([await said(id, solution, solution), await said(id, own, own)], id).toEqual(["ahead", "ahead"]);
  }
});

it.each(["test", "pass", "extract", "explain"])("names an older test that is lost at the %s step", async (id) => {
  const losing = (pattern) => said(id, edited(at(id).step.solution, [["stack.test.ts", pattern, ""]]));
  expect(await losing(EMPTY)).toMatch(/testEmpty is gone/);
  expect(await losing(/(?<=testEmpty\(\) \{).*(?=\})/)).toMatch(/testEmpty checks nothing now/);
  expect(await losing("this.assertEquals(0, new Stack().size);")).toMatch(/testEmpty has lost an assertion/);
});

it("names a lost test of the learner's own, unless it could not have passed yet", async () => {
  const { start, solution } = at("extract").step;
  const adding = (test) => edited(start, [["stack.test.ts", PUSH, `${PUSH}\n${test}`]]);
  const twice = "testTwice() { const s = new Stack(); s.push(1); s.push(2); this.assertEquals(2, s.size); }";
  const mine = ownWay(solution);
  expect(await said("extract", mine, adding(twice))).toMatch(/testTwice is gone/);
  expect(await said("extract", mine, adding(twice.replace("s.size", "s.pop()")))).toBe("met");
});

it("names an older test that has lost an assertion of the learner's own", async () => {
  const { start, solution } = at("extract").step;
  const arrived = edited(start, [["stack.test.ts", "stack.push(7);", "this.assertTrue(stack.isEmpty()); $&"]]);
  expect(await said("extract", ownWay(solution), arrived)).toMatch(/testPush has lost an assertion/);
});

it("does not take a slip for the red that a step wants", async () => {
  const slipping = (...edit) => said("test", edited(at("test").step.solution, [["stack.test.ts", ...edit]]));
  expect(await slipping(/import \{ Stack.*/, "")).toMatch(/^Red, but for another reason\. Stack .* not imported/);
  expect(await slipping("stack.push", "stack.psuh")).toMatch(/testPush fails even on the chapter's solution.*psuh/);
  expect(await slipping("stack.push", "stak.push")).toMatch(/^Red, but for another reason\. stak is used on line 5/);
  const broken = edited(at("test").step.solution, [["stack.ts", "return true", "return false"]]);
  expect(await said("test", broken)).toMatch(/^Only the new test should fail, but testEmpty fails/);
});

it("coaches the frozen sample of a format 1 chapter", async () => {
  const frozen = await loadChapter(readFileSync("e2e/frozen/chapter-1.md", "utf8"), async () => undefined);
  for (const each of frozen.steps.filter(({ start, solution }) => start !== solution)) {
    const verdict = (files) => verdictAt({ chapter: frozen, step: each }, withComments(files), async () => []);
    expect([(await verdict(each.start)).is, (await verdict(each.solution)).is]).toEqual(["unmet", "met"]);
  }
});
