// Mends the YAML of front matter and step fences where people type what YAML does not mean: a capital in a name, no
// space after its colon, a tab, curly quotes, or a colon or a # inside a title.
import { frontMatter, stepSettings } from "../settings.ts";
import { plainSpaces } from "./blocks.ts";
import type { Warn } from "./tidy.ts";

const NAMES = {
  "front matter": Object.keys(frontMatter.entries),
  step: [...Object.keys(stepSettings.entries), "add", "done"],
};

/** Other tools put these in front matter, and they mean nothing here. */
const METADATA =
  /^(authors?|date|updated|created|tags|keywords|categor(y|ies)|licen[cs]e|lang(uage)?|layout|slug|draft|description|course|week|version|permalink|weight|order|aliases)$/i;

/** Their values are a few fixed words. */
const KEYWORDS = ["phase", "expect", "types", "stack"];
/** Their values are free text, or lists of it. */
const TEXTS = ["title", "summary", "typeError", "output", "failing", "add", "done"];

/** Gives as many rows as it is given. `firstLine` is the line of the first. */
export function tidySettings(
  rows: readonly string[],
  place: keyof typeof NAMES,
  firstLine: number,
  warn: Warn,
): string[] {
  const known = (typed: string): string | undefined =>
    NAMES[place].find((name) => name.toLowerCase() === typed.toLowerCase().replace(/[-_ ]/g, ""));
  const plain = rows.map((row) =>
    plainSpaces(row)
      .replace(/^\s+/, (indent) => indent.replaceAll("\t", "  "))
      .trimEnd(),
  );
  const depthOf = (row: string | undefined): number => row?.search(/\S/) ?? -1;
  let current = "";
  /** Rows that are indented further than this go on with a value, and are left alone or dropped. */
  let passing: { depth: number; isDropped: boolean } | undefined;

  return plain.map((row, at) => {
    const depth = depthOf(row);
    const [, bullet, item = ""] = /^(\s*- +)(.*)$/.exec(row) ?? [];
    if (passing && (depth < 0 || depth > passing.depth || (bullet && passing.isDropped)))
      return passing.isDropped ? "" : row;
    passing = undefined;
    const goesOn = depthOf(plain[at + 1]) > depth;
    if (bullet) return TEXTS.includes(current) && !goesOn ? bullet + asText(item) : row;

    const [, indent = "", typed = "", value = ""] = /^(\s*)([A-Za-z][\w -]*?) *[:：] *(.*)$/.exec(row) ?? [];
    const name = known(typed);
    current = name ?? "";
    if (name === undefined) {
      if (place !== "front matter" || !METADATA.test(typed)) return row;
      passing = { depth, isDropped: true };
      return "";
    }
    if (goesOn && value !== "" && !/^[[{]/.test(value)) passing = { depth, isDropped: false };
    warnOfComma(name, value, firstLine + at, warn);
    return `${indent}${name}: ${passing ? value : tidyValue(name, value, known)}`.trimEnd();
  });
}

function tidyValue(name: string, value: string, known: (typed: string) => string | undefined): string {
  if (name === "format") return straightened(value).replace(/^["']?v?(\d+)(\.0+)?["']?$/i, "$1");
  if (KEYWORDS.includes(name)) return straightened(value).toLowerCase();
  const isList = name !== "title" && name !== "summary" && /^[[{]/.test(value);
  if (TEXTS.includes(name) && !isList) return asText(value);
  return straightened(value).replace(/([{,]\s*)(\w+):\s*(?=\[)/g, (all, before, key) =>
    known(key) ? `${before}${known(key)}: ` : all,
  );
}

/** With straight quotes in place of the curly ones around a whole value, or a whole item of a list. */
function straightened(value: string): string {
  if (value.includes('"')) return value;
  return value.replace(
    /(^|[[,]\s*)[“„‘]([^“”]*?)[”“’](?=\s*(?:$|[,\]]))/g,
    (_, before, text) => before + JSON.stringify(text),
  );
}

/** Free text in quotes, so that YAML takes all of it. A `#` starts a comment only with a space on both sides. */
function asText(value: string): string {
  if (/^([|>][-+]?|".*"|'.*')?(\s+#.*)?$/.test(value)) return value;
  const text = value.replace(/\s+#(\s.*)?$/, "");
  return JSON.stringify(/^[“„‘]([^“”]*)[”“’]$/.exec(text)?.[1] ?? text);
}

/** Between brackets a comma ends an item. A sentence that goes on in lower case was probably meant as one. */
function warnOfComma(name: string, value: string, line: number, warn: Warn): void {
  if (!["todo", "add", "done"].includes(name)) return;
  const unquoted = straightened(value).replace(/"[^"]*"|(?<=[[,]\s*)'[^']*'/g, '""');
  const [, first, second] = /[[,]\s*(\p{Lu}[^,[\]"]*),\s*(\p{Ll}[^,[\]"]*)/u.exec(unquoted) ?? [];
  if (first && second)
    warn(line, `The comma makes two to-do items, "${first}" and "${second.trim()}". For one item, put it in "quotes".`);
}
