// Finds a text in all the files of a workspace.
import type { Files } from "../../../workspace/files.ts";

/** A search ends here, so that a common letter in 5 MB is as quick as a rare word. */
export const MOST_MATCHES = 300;
/** How much of its line is kept on each side of a match. */
const [BEFORE, AFTER] = [14, 80];

export const byName = new Intl.Collator("en", { numeric: true }).compare;

export interface Match {
  line: number;
  column: number;
  before: string;
  text: string;
  after: string;
}

export interface FileMatches {
  file: string;
  matches: Match[];
}

export interface Search {
  found: FileMatches[];
  count: number;
  /** Whether there are more matches than these. */
  isCut: boolean;
}

/** The text is taken as it stands, and is no pattern. */
export function search(files: Files, text: string, matchesCase: boolean): Search {
  const pattern = new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), matchesCase ? "g" : "gi");
  const result: Search = { found: [], count: 0, isCut: false };
  for (const file of text === "" ? [] : Object.keys(files).sort(byName)) {
    const matches: Match[] = [];
    for (const match of matchesIn(files[file] ?? "", pattern)) {
      result.isCut = result.count === MOST_MATCHES;
      if (result.isCut) break;
      matches.push(match);
      result.count++;
    }
    if (matches.length > 0) result.found.push({ file, matches });
    if (result.isCut) break;
  }
  return result;
}

function* matchesIn(source: string, pattern: RegExp): Generator<Match> {
  let line = 1;
  let lineStart = 0;
  let lineEnd = source.indexOf("\n");
  for (const { 0: text, index } of source.matchAll(pattern)) {
    while (lineEnd !== -1 && lineEnd < index) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = source.indexOf("\n", lineStart);
    }
    const lead = source.slice(lineStart, index).trimStart();
    const end = index + text.length;
    const before = lead.length > BEFORE ? `…${lead.slice(1 - BEFORE)}` : lead;
    const after = source.slice(end, Math.min(end + AFTER, lineEnd === -1 ? source.length : lineEnd)).trimEnd();
    yield { line, column: index - lineStart + 1, before, text, after };
  }
}
