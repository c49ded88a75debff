// What each step's code gives is checked by `npm run verify`. These are the course's other standards.
import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { course, wordsOf } from "./course.fixture.ts";

it("lists every chapter, each after those that it goes on from", () => {
  const ids = course.map(({ id }) => id);
  const files = readdirSync("public/chapters").filter((name) => name.endsWith(".md"));
  expect(ids.map((id) => `${id}.md`).sort()).toEqual(files.sort());
  for (const [at, { earlierIds }] of course.entries())
    expect(ids.slice(0, at)).toEqual(expect.arrayContaining(earlierIds));
});

describe.each(course)("$id", ({ steps }) => {
  it("keeps each step short", () => {
    const isOff = ({ prose, phase }) => {
      const words = wordsOf(prose).trim().split(/\s+/).length;
      return words < 35 || words > (phase === "kata" ? 230 : 150);
    };
    expect(steps.filter(isOff).map(({ id }) => id)).toEqual([]);
  });

  it("has a hint for each edit", () => {
    expect(
      steps.filter(({ start, solution, hints }) => start !== solution && hints.length === 0).map(({ id }) => id),
    ).toEqual([]);
  });
});
