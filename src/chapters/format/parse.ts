// The first stage of reading a chapter: splits its Markdown into sections, each with its text, settings and edits.
// `expand.ts` is the second. docs/chapters.md describes the format.

import type { Token, Tokens } from "marked";
import { ChapterError } from "../chapter.ts";
import type { Answer, Check } from "../checks.ts";
import type { Edit } from "./edits.ts";
import { blocksOf } from "./markdown.ts";
import { readChecks } from "./read-checks.ts";
import type { VersionSource } from "./read-versions.ts";
import { type FrontMatter, frontMatter, readSettings, type StepSettings, stepSettings } from "./settings.ts";

/** A heading and what stands under it, up to the next. */
export interface Section {
  title: string;
  line: number;
  prose: string;
  task?: string;
  hints: string[];
  edits: Edit[];
  settings?: StepSettings;
  checks: Check[];
  answers: AnswerSource[];
  versions: VersionSource[];
}

/** Another answer to a step, as edits to the step's solution. */
export interface AnswerSource extends Omit<Answer, "splices"> {
  edits: Edit[];
}

/** A chapter as it is written, before any edit has been applied. */
export interface ChapterSource extends FrontMatter {
  opening: Section;
  epochs: (Section & { steps: Section[] })[];
}

const FILE_FENCE = /^(ts|typescript|js|javascript|json|md|text|diff|delete)\s+(\S.*)$/;

const ANSWER_HEADING = /^(right|ahead|wrong) answer\b:?\s*(.*)$/i;

const VERSION_HEADING = /^(reference(?=$)|faulty version|left open)(?::\s*(.*))?$/i;

function section(title: string, line: number): Section {
  return { title, line, prose: "", hints: [], edits: [], checks: [], answers: [], versions: [] };
}

/** Reads a chapter's Markdown. A mistake throws a ChapterError. */
export function parseChapter(markdown: string): ChapterSource {
  const head = /^(\s*)---[ \t]*\n([\s\S]*?)\n---[ \t]*(?:\n|$)/.exec(markdown);
  if (!head) throw new ChapterError(1, 'A chapter starts with its format, id and title, between two lines of "---".');
  const settings = readSettings(frontMatter, head[2] ?? "", 2 + lineBreaksIn(head[1] ?? ""));
  const source: ChapterSource = { ...settings, opening: section(settings.title, 1), epochs: [] };

  let current = source.opening;
  let line = 1 + lineBreaksIn(head[0]);
  for (const token of blocksOf(markdown.slice(head[0].length), line)) {
    const epoch = source.epochs.at(-1);
    if (token.type === "heading" && token.depth === 2) {
      const next = { ...section(token.text, line), steps: [] };
      source.epochs.push(next);
      current = next;
    } else if (token.type === "heading" && token.depth === 3) {
      if (!epoch) throw new ChapterError(line, 'A step ("###") must come after an epoch ("##").');
      current = section(token.text, line);
      epoch.steps.push(current);
    } else {
      const isNewer =
        settings.format !== "1" && [readVersion, readTask, readCoaching].some((read) => read(token, line, current));
      if (!isNewer) readBlock(token, line, current);
      if (current === epoch && (current.edits.length > 0 || current.checks.length > 0 || current.settings)) {
        throw new ChapterError(line, 'This fence belongs in a step. Put a "###" heading above it.');
      }
    }
    line += lineBreaksIn(token.raw);
  }
  return source;
}

function lineBreaksIn(text: string): number {
  return text.split("\n").length - 1;
}

/** Tells whether the block is the line that says what to do. */
function readTask(token: Token, line: number, into: Section): boolean {
  const task = token.type === "blockquote" ? /^Task:\s*([\s\S]*)$/.exec(token.text)?.[1]?.trim() : undefined;
  if (task === undefined) return false;
  if (!into.settings || into.answers.length > 0)
    throw new ChapterError(line, 'A task belongs to a step. It goes after the "step" fence, and above any answers.');
  if (into.task !== undefined) throw new ChapterError(line, "A step has one task.");
  if (task === "" || /\n\s*\n/.test(task)) throw new ChapterError(line, "A task is one short paragraph.");
  into.task = task;
  return true;
}

/** Tells whether the block is any part of a kata's reference, or of a version of that. */
function readVersion(token: Token, line: number, into: Section): boolean {
  const [, kind, says = ""] = (token.type === "heading" && VERSION_HEADING.exec(token.text)) || [];
  const version = into.versions.at(-1);
  const isKata = into.settings?.phase === "kata";
  // Anywhere else, "Reference" is a heading like any other.
  if (kind !== undefined && (isKata || says !== "")) {
    if (!isKata) throw new ChapterError(line, 'This belongs at the end of a "kata" step, after its "step" fence.');
    into.versions.push({ is: kind.toLowerCase() as VersionSource["is"], says, line, hints: [], edits: [] });
  } else if (version) {
    const block = section(version.says, line);
    readBlock(token, line, block);
    if (block.settings) throw new ChapterError(line, 'A step has one "step" fence. Is a "###" heading missing?');
    if (token.type === "heading")
      throw new ChapterError(line, 'Only "Faulty version: …" and "Left open: …" can follow here.');
    version.hints.push(...block.hints);
    version.edits.push(...block.edits);
  } else return false;
  return true;
}

/** Tells whether the block is for the coach alone: a "checks" fence, or any part of another answer. */
function readCoaching(token: Token, line: number, into: Section): boolean {
  const [, kind, title = ""] = (token.type === "heading" && ANSWER_HEADING.exec(token.text)) || [];
  const answer = into.answers.at(-1);
  if (kind !== undefined) {
    if (!into.settings) throw new ChapterError(line, 'An answer belongs at the end of a step, after its "step" fence.');
    into.answers.push({ kind: kind.toLowerCase() as Answer["kind"], title, line, edits: [] });
  } else if (token.type === "code" && token.lang === "checks") {
    requireClosed(token.raw, line);
    into.checks.push(...readChecks(token.text, line + 1));
  } else if (answer) {
    const block = section(answer.title, line);
    readBlock(token, line, block);
    if (block.settings || block.hints.length > 0)
      throw new ChapterError(line, 'This belongs to a step, so it goes above the answers, or under a "###" heading.');
    answer.edits.push(...block.edits);
    if (token.type === "blockquote") answer.says ??= /^Coach:\s*([\s\S]+)$/.exec(token.text)?.[1]?.replace(/\s+/g, " ");
  } else return false;
  return true;
}

function requireClosed(fence: string, line: number): void {
  if (!/\n {0,3}(```|~~~)[`~]*\s*$/.test(fence)) throw new ChapterError(line, "This fence is never closed.");
}

function readBlock(token: Token, line: number, into: Section): void {
  if (token.type === "code" && readFence(token as Tokens.Code, line, into)) return;
  const hint = token.type === "blockquote" ? /^Hint:\s*([\s\S]*)$/.exec(token.text)?.[1] : undefined;
  if (hint === undefined) into.prose += token.raw;
  else into.hints.push(...hint.split(/\nHint:\s*/));
}

/** Tells whether the fence was one of ours, and not just an example. */
function readFence({ lang = "", text, raw }: Tokens.Code, line: number, into: Section): boolean {
  const [, kind, path] = FILE_FENCE.exec(lang) ?? [];
  if (lang !== "step" && path === undefined) return false;
  requireClosed(raw, line);
  if (path !== undefined)
    into.edits.push({ kind: kind === "diff" || kind === "delete" ? kind : "write", path, text, line });
  else if (into.settings) throw new ChapterError(line, 'A step has one "step" fence. Is a "###" heading missing?');
  else into.settings = readSettings(stepSettings, text, line + 1);
  return true;
}
