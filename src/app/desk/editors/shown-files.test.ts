import { signal } from "@preact/signals";
import { expect, it } from "vitest";
import { newDraft } from "../arrival.ts";
import { Workspace } from "../workspace.ts";
import { ShownFiles } from "./shown-files.ts";

const app = { savedWork: { saveDraft() {}, keepVersion() {} }, notices: { offerUndo() {}, show() {} } };

function open(files, active, more) {
  const workspace = new Workspace(app, newDraft("key", files, files, active));
  const shown = new ShownFiles({ workspace, ...more }, signal(true));
  return { workspace, shown, paths: () => shown.paths.value.join(" ") };
}

const project = {
  "other.ts": "",
  "a.test.ts": 'import { b } from "./lib/b";',
  "checks.ts": 'import { TestCase } from "greenbar"; import { c } from "./c";',
  "lib/b.ts": "",
  "c.ts": "",
  "notes.md": "",
};

it.each([
  ["a test has the code that it imports", project, "a.test.ts", "a.test.ts lib/b.ts"],
  ["code has the test that imports it", project, "c.ts", "checks.ts c.ts"],
  ["notes go where code does", project, "notes.md", "a.test.ts notes.md"],
  ["code with no test is alone", { "a.ts": "", "b.ts": "" }, "a.ts", "a.ts"],
  ["tests with no code are alone", { "a.test.ts": "", "b.test.ts": "", "a.md": "" }, "a.md", "a.md"],
])("%s", (_, files, active, expected) => {
  expect(open(files, active).paths()).toBe(expected);
});

it("in a program's chapter, the program and its helpers are the tests", () => {
  const files = { "xunit.ts": "", "was-run.ts": "", "main.ts": 'import { A } from "./xunit";' };
  const chapter = { program: "main.ts", tests: ["was-run.ts"] };
  expect(open(files, "xunit.ts", { chapter }).paths()).toBe("main.ts xunit.ts");
  expect(open(files, "was-run.ts", { chapter }).paths()).toBe("was-run.ts xunit.ts");
});

it("opening a file changes one editor, typing changes none, and a new or deleted file is followed", () => {
  const { workspace, paths } = open(project, "a.test.ts");
  expect(paths()).toBe("a.test.ts lib/b.ts");
  workspace.open("checks.ts");
  expect(paths()).toBe("checks.ts lib/b.ts");
  workspace.edit("checks.ts", "");
  workspace.open("lib/b.ts");
  expect(paths()).toBe("checks.ts lib/b.ts");
  workspace.open("a.test.ts");
  workspace.edit("made.ts", "");
  expect(paths()).toBe("a.test.ts made.ts");
  workspace.remove("made.ts");
  expect(paths()).toBe("a.test.ts lib/b.ts");
});

it("a step shows the files of its edit or of the one before, each at its change and not at its imports", () => {
  const start = { "a.ts": "a\n", "b.ts": "1\n2\n3\n", "x.test.ts": "\nold\n" };
  const tested = { ...start, "x.test.ts": 'import "./a";\n\nold\nnew\n' };
  const passed = { ...tested, "b.ts": "1\n2\nthree\n" };
  const steps = [
    { id: "test", phase: "test", start, solution: tested },
    { id: "change", parentId: "test", phase: "change", start: tested, solution: passed },
    { id: "run", parentId: "change", phase: "pass", start: passed, solution: passed },
  ];
  const seen = steps.map((step) => {
    const { shown, paths } = open(step.start, "x.test.ts", { chapter: { steps }, step });
    return [paths(), ...shown.places.value.places.map(({ file, line }) => `${file}:${line}`)];
  });
  expect(seen).toEqual([
    ["x.test.ts b.ts", "x.test.ts:3", "b.ts:3"],
    ["x.test.ts b.ts", "b.ts:3", "x.test.ts:4"],
    ["x.test.ts b.ts", "b.ts:3", "x.test.ts:4"],
  ]);
});

it("code that is replaced shows what changed", () => {
  const { workspace, paths } = open(project, "a.test.ts");
  expect(paths()).toBe("a.test.ts lib/b.ts");
  workspace.show({ ...project, "other.ts": "new" }, project);
  expect(paths()).toBe("a.test.ts other.ts");
});
