import { expect, it } from "vitest";
import { briefPathsAmong } from "../../workspace/brief.ts";
import { briefTextOf } from "./brief-text.ts";

it.each([
  [["a.ts", "notes.md", "lib/README.md"], []],
  [["readme.txt", "README.md"], ["README.md"]],
  [["README.md", "instructions"], ["instructions"]],
  [
    ["README.md", ".docs/hints.md", ".docs/instructions.append.md", ".docs/instructions.md", ".docs/introduction.md"],
    [".docs/introduction.md", ".docs/instructions.md", ".docs/instructions.append.md"],
  ],
])("finds the brief among %j", (paths, brief) => expect(briefPathsAmong(paths)).toEqual(brief));

it("takes the first heading for the title, and drops comments and badges", () => {
  const text =
    "# Bowling\n[![CI](a.svg)](https://example.org)<!-- note -->\nRoll `<!-- -->`.\n\n~~~~exercism/note\nTen\n~~~~";
  expect(briefTextOf([["README.md", text]])).toEqual({
    title: "Bowling",
    prose: [
      ["p", ["Roll ", ["code", "<!-- -->"], "."]],
      ["blockquote", [["p", ["Ten"]]]],
    ],
  });
});

it("keeps HTML as text, and follows no script's link", () => {
  const { prose } = briefTextOf([["README.md", "<img src=x> [go](javascript:go())"]]);
  expect(prose).toEqual([["p", [["span", "<img src=x>"], " ", "go"]]]);
});

it.each([
  ["readme.txt", "1 *  2 *"],
  ["README.md", `${"> ".repeat(200)}deep`],
])("shows %s as it is written, if it is no Markdown or past a limit", (path, text) => {
  expect(briefTextOf([[path, text]]).prose).toEqual([["pre", text]]);
});
