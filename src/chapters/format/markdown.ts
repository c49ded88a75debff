// Splits Markdown into tokens, within limits. The lexer's time grows steeply with nesting, and a link of a few hundred
// characters can unpack to enough of it to freeze the page.
import { Lexer, type Token } from "marked";
import { LIMITS } from "../../workspace/limits.ts";
import { ChapterError } from "../chapter.ts";

const TOO_DEEP = `Lists and quotes are nested more than ${LIMITS.markdownDepth} deep, which is the limit.`;
const TOO_MANY_CELLS = `A table has more than ${LIMITS.tableCells.toLocaleString("en")} cells, which is the limit.`;

const MARKER = /[ \t]*(>|[-*+](?=\s)|\d{1,9}[.)](?=\s))/y;
const RULE = /^[-*_\s]*$/;
const TABLE_RULE = /^[\s>]*[|:-][|:\s-]*$/;

/** A quick look, line by line, that finds the usual ways past a limit before the lexer spends any time on them. */
function requireWithinLimits(markdown: string, firstLine: number): void {
  /** The column of each list marker that is still open. */
  const open: number[] = [];
  let fence: string | undefined;
  let [columns, cells] = [0, 0];
  for (const [offset, row] of markdown.split("\n").entries()) {
    const ticks = /^ {0,3}(```+(?=[^`]*$)|~~~+)/.exec(row)?.[1];
    if (ticks && (fence === undefined || ticks.startsWith(fence))) fence = fence === undefined ? ticks : undefined;
    else if (fence !== undefined) continue;

    if (row.trim() === "") columns = 0;
    else if (columns === 0 && row.includes("|") && TABLE_RULE.test(row)) columns = row.split("|").length - 1;
    cells += columns;
    if (cells > LIMITS.tableCells) throw new ChapterError(firstLine + offset, TOO_MANY_CELLS);

    let quotes = 0;
    MARKER.lastIndex = 0;
    for (let found = !RULE.test(row) && MARKER.exec(row); found; found = MARKER.exec(row)) {
      const column = MARKER.lastIndex - (found[1]?.length ?? 0);
      if (found[1] === ">") quotes++;
      else open.splice(open.findLastIndex((earlier) => earlier < column - 1) + 1, open.length, column);
      if (open.length + quotes > LIMITS.markdownDepth) throw new ChapterError(firstLine + offset, TOO_DEEP);
    }
  }
}

/** Counts the nesting as the lexer itself sees it, for whatever the quick look missed. */
class BoundedLexer extends Lexer {
  #depth = -1;
  readonly #line: number;

  constructor(line: number) {
    super();
    this.#line = line;
  }

  override blockTokens<List extends Token[]>(source: string, tokens?: List, isClipped?: boolean): List {
    return this.#deeper(() => super.blockTokens(source, tokens, isClipped) as List, TOO_DEEP);
  }

  override inlineTokens(source: string, tokens?: Token[]): Token[] {
    return this.#deeper(
      () => super.inlineTokens(source, tokens),
      TOO_DEEP.replace("Lists and quotes", "Styles and links"),
    );
  }

  #deeper<T>(read: () => T, refusal: string): T {
    if (++this.#depth > LIMITS.markdownDepth) throw new ChapterError(this.#line, refusal);
    const result = read();
    this.#depth--;
    return result;
  }
}

/** The text's blocks, with nothing inside a paragraph read yet. `line` is where the text starts, for a refusal. */
export function blocksOf(markdown: string, line: number): Token[] {
  requireWithinLimits(markdown, line);
  return new BoundedLexer(line).blockTokens(markdown, []);
}

export function tokensOf(markdown: string, line: number): Token[] {
  requireWithinLimits(markdown, line);
  return new BoundedLexer(line).lex(markdown);
}
