// Teachers type chapters in many editors, and in the spellings of other Markdown tools. This rewrites such a text into
// the one spelling that `parse.ts` reads. Every line stays where it was, so that a message can name it. Where there are
// two readings, it keeps the plain one and warns.
import type { ChapterWarning } from "../../chapter.ts";
import { type Block, blocksIn, plainSpaces } from "./blocks.ts";
import { tidyFence } from "./fences.ts";
import { tidySettings } from "./settings.ts";

export type Warn = (line: number, text: string) => void;

/** Three hyphens, or the dash that a word processor makes of them. */
const FRONT_RULE = /^(?:-{3,}|[-–—]*[–—][-–—]*)$/;

/** A label that opens a quote, perhaps in bold, numbered, after an emoji, or as one of GitHub's alerts. */
const LABEL =
  /^ {0,3}>\s*(?:\p{Extended_Pictographic}\uFE0F?\s*)?(?:[*_]*(hint|task|coach)(?: ?\d+)?[*_]*\s*[:：](?:[*_]+(?=\s|$))?|\[!(hint)\]|[*_]{2}(hint)[*_]{2})\s*/iu;

export function tidyChapter(markdown: string): { text: string; warnings: ChapterWarning[] } {
  const warnings: ChapterWarning[] = [];
  const warn: Warn = (line, text) => void warnings.push({ line, text });
  const rows = markdown.split("\n");
  const head = tidyFrontMatter(rows, warn);
  if (!head) return { text: markdown, warnings };

  const setting = (name: string): string =>
    (new RegExp(`^${name}: *(.*)`, "m").exec(head.join("\n"))?.[1] ?? "").replace(/^["']|["']$/g, "");
  const blocks = blocksIn(rows, head.length);
  const isFormatOne = setting("format") === "1";
  const hasEpochHeadings = blocks.some((block) => block.is === "text" && /^##\s/.test(block.text));
  const body = blocks.map((block, at) => {
    if (block.is === "fence") return tidyFence(block, { blocks, at, isFormatOne, warn }).join("\n");
    const text = tidyLine(block.text);
    warnOfLine(text, block.line, isFormatOne, warn);
    const repeatsTitle = /^# /.test(text) && text.slice(2).trim().toLowerCase() === setting("title").toLowerCase();
    return repeatsTitle || (hasEpochHeadings && isRuleUnderText(text, blocks[at - 1])) ? "" : text;
  });
  return { text: [...head, ...body].join("\n"), warnings };
}

/** The rows up to the end of the front matter, or `undefined` if there is none. A heading above it is dropped. */
function tidyFrontMatter(rows: readonly string[], warn: Warn): string[] | undefined {
  const isRule = (row: string | undefined): boolean => FRONT_RULE.test(plainSpaces(row ?? "").trim());
  const start = rows.findIndex((row) => !/^(#\s.*)?$/.test(plainSpaces(row).trim()));
  const end = rows.findIndex((row, at) => at > start && isRule(row));
  if (!isRule(rows[start]) || end < 0) return undefined;
  const settings = tidySettings(rows.slice(start + 1, end), "front matter", start + 2, warn);
  return [...rows.slice(0, start).map(() => ""), "---", ...settings, "---"];
}

function tidyLine(typed: string): string {
  const plain = plainSpaces(typed);
  if (/^ {0,3}(#{1,4} |#{2,4}\p{L})/u.test(plain)) return plain.replace(/^ *(#+) */, "$1 ");
  const [label, ...words] = LABEL.exec(plain) ?? [];
  const word = words.find(Boolean)?.toLowerCase();
  return label && word ? `> ${word[0]?.toUpperCase()}${word.slice(1)}: ${plain.slice(label.length)}` : typed;
}

/** Markdown takes hyphens under a paragraph for the underline of a heading. Among `##` headings they are only a rule. */
function isRuleUnderText(text: string, above: Block | undefined): boolean {
  return /^ {0,3}-{2,}\s*$/.test(text) && above?.is === "text" && /[.!?:;,)`*"”…]\s*$/.test(above.text);
}

function warnOfLine(text: string, line: number, isFormatOne: boolean, warn: Warn): void {
  if (/^[*_]*hint[*_]*\s*:/i.test(text)) warn(line, 'This shows as text. To make it a hint, start its line with "> ".');
  if (/^\s*>[\s>]*(```|~~~)+\s*\w+\s+\S+\.\w+\s*$/.test(text))
    warn(line, "A fence inside a quote is only an example, and edits no file.");
  if (isFormatOne && /^(> Task:|#+ (right|wrong|ahead) answer\b)/i.test(text))
    warn(line, 'In format 1 this shows as text. Change the first setting to "format: 2".');
}
