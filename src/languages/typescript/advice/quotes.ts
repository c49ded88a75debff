// Guesses at a quote or a comment that has no end.
import type { SourceLocation } from "../../../xunit/fault.ts";
import { type Guess, spliced } from "./guess.ts";
import { lastLineOf, type Token } from "./tokens.ts";

export function quoteGuesses(source: string, tokens: readonly Token[], error: SourceLocation): Guess[] {
  const onLine = tokens.filter(({ line }) => line === error.line);
  const curly = onLine.find(({ text }) => /^[“”‘’]$/.test(text));
  if (curly) {
    const words = `${curly.text} is a curly quote, as a word processor makes them. Type a straight one: " or '.`;
    return [{ words, at: curly, mended: source.replace(/[“”]/g, '"').replace(/[‘’]/g, "'"), isPlain: true }];
  }

  const comment = tokens.find(({ kind, text }) => kind === "unclosed" && text.startsWith("/*"));
  if (comment) {
    const words = 'The comment that starts with "/*" on this line never ends. Close it with "*/".';
    const lineEnd = comment.start + `${comment.text}\n`.indexOf("\n");
    return [lineEnd, source.length].map((end) => ({ words, at: comment, mended: spliced(source, end, 0, "*/") }));
  }

  // A backtick with no partner takes the next one for its own, however many lines away.
  const backticks = tokens.filter(
    (token) =>
      token.text[0] === "`" &&
      token.line <= error.line &&
      (token.kind === "unclosed" || lastLineOf(token) > token.line),
  );
  const isOdd = tokens.some(({ kind, text }) => kind === "unclosed" && text[0] === "`");
  const unclosed = isOdd ? backticks.slice(-2) : onLine.filter(({ kind }) => kind === "unclosed");
  return unclosed.flatMap((at) => {
    const quote = at.text[0] as string;
    const words = `A quote is missing: this line has a ${quote} with no partner. A text starts and ends with the same kind of quote.`;
    return linesWithQuote(source, at, quote).map((mended) => ({ words, at, mended, isPlain: quote !== "`" }));
  });
}

/**
 * Where on the line the quote belongs cannot be known, and the advice does not say. So the guess makes one text of all
 * that lies between the line's first quote and its closing signs, or else takes the line out.
 */
function linesWithQuote(source: string, at: Token, quote: string): string[] {
  const start = at.start - at.column + 1;
  const [line = ""] = source.slice(start).split("\n", 1);
  const before = line.slice(0, line.indexOf(quote));
  const ending = /[\s)\]}{,;]*$/.exec(line)?.[0] ?? "";
  const tries = [
    `${before}""${ending}`,
    `${before}${ending}`,
    ...(/\{\s*$/.test(line) ? ['it("", () => {', "{"] : [""]),
  ];
  return tries.map((text) => spliced(source, start, line.length, text));
}
