// A kata's README or instructions as safe prose.

import { ChapterError, type Prose } from "../../chapters/chapter.ts";
import { proseOf } from "../../chapters/format/prose.ts";

/** Reading more would hold up typing. The whole file is in its tab. */
const MOST_CHARACTERS = 50_000;

export interface BriefText {
  title: string;
  prose: Prose;
}

/** Takes out what a README holds only for the site that it came from. Fenced code stays as it is. */
function withoutSiteMarkup(markdown: string): string {
  return markdown
    .replace(/^(~{3,}|`{3,})exercism\/\w+\n([\s\S]*?)\n\1$/gm, (_, __, note: string) => note.replace(/^/gm, "> "))
    .replace(
      /(^```[\s\S]*?^```|`[^`\n]+`)|<!--[\s\S]*?(?:-->|$(?![\s\S]))|\[!\[[^\]\n]*\]\([^)\n]*\)\]\([^)\n]*\)/gm,
      "$1",
    );
}

/** `parts` are the brief's files in order, each as its path and its text. */
export function briefTextOf(parts: readonly (readonly [path: string, text: string])[]): BriefText {
  const whole = parts.map(([, text]) => text).join("\n\n");
  const text = whole.slice(0, MOST_CHARACTERS);
  const rest: Prose = text === whole ? [] : [["p", [`The rest is in ${parts.at(-1)?.[0]}.`]]];
  const asPlainText = { title: "Brief", prose: [["pre", text], ...rest] } satisfies BriefText;
  if (!/\.(md|markdown)$/i.test(parts[0]?.[0] ?? "")) return asPlainText;
  const markdown = withoutSiteMarkup(text).trim();
  const [heading = "", title = "Brief"] =
    /^# ([^\n[<]+)(?:\n|$)/.exec(markdown) ?? /^([^\n[<]+)\n=+$/m.exec(markdown.split("\n", 2).join("\n")) ?? [];
  try {
    return { title: title.replace(/[`*]/g, "").trim(), prose: [...proseOf(markdown.slice(heading.length)), ...rest] };
  } catch (error) {
    if (error instanceof ChapterError) return asPlainText;
    throw error;
  }
}
