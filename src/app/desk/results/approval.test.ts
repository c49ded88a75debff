import { expect, it, vi } from "vitest";
import { Workspace } from "../workspace.ts";
import { approve } from "./approval.ts";

const FILES = { "a.test.js": "", "given.test.js": "", "given.txt": "right" };

async function approveIn(offer, edit) {
  const app = {
    savedWork: { saveDraft() {}, keepVersion() {} },
    notices: { show: vi.fn(), offerUndo: vi.fn() },
    runs: { run: vi.fn() },
  };
  const fixed = { "given.test.js": "", "given.txt": "right" };
  const workspace = new Workspace(app, { key: "k", files: FILES, active: "" }, { fixed });
  const ran = workspace.files.value;
  edit?.(workspace);
  const before = workspace.files.value;
  const { file = "out.txt", testFile = "a.test.js", text = "new" } = offer;
  await approve(app, workspace, { ran, offers: [{ file, testFile, change: { is: "file", file, text } }] });
  return { ...app, workspace, isUnchanged: workspace.files.value === before };
}

it("is one change, which Undo takes back", async () => {
  const { workspace, notices, runs } = await approveIn({});
  expect([workspace.files.value["out.txt"], runs.run.mock.calls.length]).toEqual(["new", 1]);
  notices.offerUndo.mock.calls[0][1]();
  expect(workspace.files.value).toEqual(FILES);
});

it.each([
  ["a read-only test's snapshot", { testFile: "given.test.js" }, "given.test.js is read-only"],
  ["a read-only file", { file: "given.txt" }, "given.txt is read-only"],
  ["a file outside the workspace", { file: "../out.txt" }, "not a file name"],
  ["a file over the limit", { text: "x".repeat(2 ** 20 + 1) }, "limit of 1 MB"],
  ["the offer of code that has changed", {}, "Run it again", (workspace) => workspace.edit("a.test.js", "//")],
])("refuses %s", async (_, offer, cause, edit) => {
  const { isUnchanged, notices } = await approveIn(offer, edit);
  expect([isUnchanged, notices.show.mock.calls]).toEqual([true, [[{ text: expect.stringContaining(cause) }]]]);
});
