import assert from "node:assert";
import { readFileSync } from "node:fs";
import { loadChapter } from "./format/expand.ts";

export const readChapterFile = (name) =>
  readFileSync(new URL(`../../public/chapters/${name}`, import.meta.url), "utf8");

const ids = JSON.parse(readChapterFile("index.json")).parts.flatMap((part) => part.chapters);

/** The built-in chapters, in the course's order. */
export const course = [];
const textOf = async (id) => readChapterFile(`${id}.md`);
for (const id of ids) course.push(await loadChapter(await textOf(id), textOf, course));

const [turn, shares] = (process.env.GREENBAR_SWEEP_SHARE ?? "1/1").split("/").map(Number);
assert(turn >= 1 && turn <= shares, 'GREENBAR_SWEEP_SHARE must be like "2/4"');

/** What the slow tier's sweeps go through: the whole course, unless they are given a share of it. */
export const sweptCourse = course.filter((_, at) => at % shares === turn - 1);

/** The chapters that a `*.sweep.test.ts` goes through: those in `npm run test:slow`, and these few in `npm test`. */
export function sweptChapters(...sampleIds) {
  if (process.env.GREENBAR_SWEEP === "whole") return sweptCourse;
  return sampleIds.map((id) => course.find((chapter) => chapter.id === id) ?? assert.fail(`No chapter is "${id}"`));
}

/** The words of a step's text or of a hint, with a blank line after each paragraph. */
export const wordsOf = (prose) =>
  typeof prose === "string"
    ? prose
    : prose
        .map((node) =>
          typeof node === "string" ? node : wordsOf(node[1]) + (/^(p|li|pre|t[dh])$/.test(node[0]) ? "\n\n" : ""),
        )
        .join("");
