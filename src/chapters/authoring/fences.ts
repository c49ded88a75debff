import { fenceNameOf } from "../../languages/languages.ts";
import { hunksBetween } from "../../reports/line-diff.ts";
import { changedPaths, type Files } from "../../workspace/files.ts";
import { applyEdits } from "../format/edits.ts";

/** Each hunk must match in one place only, so a diff is tried with more and more unchanged lines. */
const CONTEXTS = [1, 2, 4, 8];

export function fence(info: string, text: string): string {
  const sign = info.includes("`") ? "~" : "`";
  const longest = (text.match(new RegExp(`${sign}+`, "g")) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const rule = sign.repeat(longest + 1);
  return `${rule}${info}\n${text === "" ? "" : `${text}\n`}${rule}`;
}

/** A fence gives a file that ends in one line break, or is empty. */
export function asFenced(files: Files): Files {
  const fenced = (text: string): string => (text.trim() === "" ? "" : `${text.replace(/\r\n?/g, "\n").trimEnd()}\n`);
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, fenced(text)]));
}

/** The fences that turn one set of files into another. Both must be `asFenced`. */
export function fencesBetween(before: Files, after: Files): string[] {
  // Deletions go first, since a new name may differ from an old one only in case.
  const paths = changedPaths(before, after).sort((a, b) => Number(a in after) - Number(b in after));
  return paths.map((path) => {
    const [old, text] = [before[path], after[path]];
    if (text === undefined) return fence(`delete ${path}`, "");
    const diff = old ? diffOf(path, old, text) : undefined;
    if (diff !== undefined) return fence(`diff ${path}`, diff);
    return fence(`${fenceNameOf(path)} ${path}`, text.slice(0, -1));
  });
}

function diffOf(path: string, before: string, after: string): string | undefined {
  for (const context of CONTEXTS) {
    const text = hunksBetween(before, after, context)
      .map((rows) => rows.join("\n"))
      .join("\n@@\n");
    try {
      if (applyEdits({ [path]: before }, [{ kind: "diff", path, text, line: 1 }])[path] === after) return text;
    } catch {
      // A hunk matches in several places.
    }
  }
  return undefined;
}
