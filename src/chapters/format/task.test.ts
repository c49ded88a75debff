import { expect, it } from "vitest";
import { wordsOf } from "../course.fixture.ts";
import { loadChapter } from "./expand.ts";

const STEP = "```step\nid: s\nphase: read\n```\n";

async function stepOf(body, format = 2) {
  const text = `---\nformat: ${format}\nid: c\ntitle: C\n---\n\`\`\`ts a.ts\n\`\`\`\n## E\n### S\n${body}`;
  return (await loadChapter(text, async () => undefined)).steps[0];
}

it("takes the task out of the step's text", async () => {
  const { task, prose } = await stepOf(`${STEP}> Task: Add \`push\`: it\n> takes an item.\n\nWhy.`);
  expect([wordsOf(task).trim(), wordsOf(prose).trim()]).toEqual(["Add push: it\ntakes an item.", "Why."]);
});

it("leaves such a quote in the text of format 1", async () => {
  const { task, prose } = await stepOf(`${STEP}> Task: Go.`, 1);
  expect([task, wordsOf(prose).trim()]).toEqual([undefined, "Task: Go."]);
});

it.each([
  [`> Task: Go.\n\n${STEP}`, "Line 10: A task belongs to a step."],
  [`${STEP}#### Wrong answer\n> Task: Go.`, "Line 15: A task belongs to a step."],
  [`${STEP}> Task: Go.\n\n> Task: Stay.`, "Line 16: A step has one task."],
  [`${STEP}> Task:`, "Line 14: A task is one short paragraph."],
  [`${STEP}> Task: Go.\n>\n> Hint: How.`, "Line 14: A task is one short paragraph."],
])("refuses %j", async (body, message) => {
  await expect(stepOf(body)).rejects.toThrow(message);
});
