import { expect, it } from "vitest";
import { arrive, newDraft } from "./arrival.ts";

const code = (text) => ({ "a.ts": text });
const [v0, v1, v2, v3] = ["0", "1", "2", "3"].map(code);
const steps = {
  one: { id: "one", start: v0, solution: v1 },
  two: { id: "two", parentId: "one", start: v1, solution: v2 },
  branch: { id: "branch", parentId: "one", start: v1, solution: v3 },
};
const chapter = { id: "c", steps: Object.values(steps) };
const draft = (id, text, began = steps[id].start) => ({
  ...newDraft(`chapter/c/${id}`, began, steps[id].start),
  files: code(text),
});

function open(id, { saved = [], from = saved[0], byNext = false, finished = [] }) {
  const drafts = new Map(saved.map((item) => [item.key, item]));
  const done = new Set(finished.map((name) => `chapter/c/${name}`));
  const { draft: opened, displaced } = arrive({ chapter, step: steps[id], drafts, finished: done, from, byNext });
  return [opened.files["a.ts"], opened.offersStart && "offer", displaced?.["a.ts"]].filter(Boolean);
}

it.each([
  ["a link opens the starting code", "two", {}, ["1"]],
  ["Next carries the learner's code", "two", { saved: [draft("one", "mine")], byNext: true }, ["mine"]],
  [
    "Next past an untried step offers the starting code",
    "two",
    { from: draft("one", "0"), byNext: true },
    ["0", "offer"],
  ],
  [
    "a jump keeps the learner's code and offers the starting code",
    "two",
    { saved: [draft("one", "mine")] },
    ["mine", "offer"],
  ],
  ["a jump from the chapter's own code just opens the step", "one", { saved: [draft("two", "2")] }, ["0"]],
  ["a jump finds earlier work", "two", { saved: [draft("one", "mine"), draft("two", "later")] }, ["later"]],
  [
    "Back and then Next finds later work",
    "two",
    { saved: [draft("one", "mine"), draft("two", "later", code("mine"))], byNext: true },
    ["later"],
  ],
  [
    "Next with newer code sets later work aside",
    "two",
    { saved: [draft("one", "new"), draft("two", "later")], byNext: true },
    ["new", "later"],
  ],
  [
    "Next into a branch starts from the fork",
    "branch",
    { saved: [draft("two", "left"), draft("one", "mine")], byNext: true },
    ["mine"],
  ],
  [
    "a jump into a branch does too",
    "branch",
    { saved: [draft("two", "left"), draft("one", "mine")], finished: ["one"] },
    ["mine"],
  ],
  [
    "a branch whose fork was never opened starts afresh",
    "branch",
    { saved: [draft("two", "left")], byNext: true },
    ["1"],
  ],
])("%s", (_, id, request, expected) => {
  expect(open(id, request)).toEqual(expected);
});
