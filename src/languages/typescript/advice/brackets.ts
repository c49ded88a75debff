// Guesses at a missing or extra bracket. The compiler notices one late, but indentation shows where it went wrong.
import { type Guess, spliced } from "./guess.ts";
import { endOf, headOf, isCloser, isOpener, PARTNERS, startsLine, type Token } from "./tokens.ts";

const MOST_GUESSES = 8;

const partnerOf = ({ text }: Token): string => PARTNERS[text] as string;

/** The brackets that lack a partner, by count alone: `["{", "{"]` if two `}` are missing. */
export function unpairedBrackets(tokens: readonly Token[]): string[] {
  const count = (sign: string): number => tokens.filter(({ text }) => text === sign).length;
  return Object.entries(PARTNERS).flatMap(([sign, partner]) =>
    Array<string>(Math.max(0, count(sign) - count(partner))).fill(sign),
  );
}

/** The likeliest first. `stop` is the token at which the compiler stopped, unless it reached the end. */
export function bracketGuesses(source: string, tokens: readonly Token[], stop: Token | undefined): Guess[] {
  const unpaired = unpairedBrackets(tokens);
  const isSurplus = ({ text }: Token): boolean => unpaired.includes(text);
  const guesses: Guess[] = [];
  const suspected = new Set<Token>();

  for (const token of tokens) {
    const open = token.inside;
    const isMismatch = isCloser(token) && open?.closer !== token;
    if (open && isSurplus(open) && !suspected.has(open) && (isMismatch || shouldBeClosedBefore(token, open))) {
      suspected.add(open);
      if (isMismatch && isSurplus(token)) guesses.push(wrongCloser(source, token, open));
      guesses.push(...leftOpen(source, open, token.previous as Token));
    }
    if (isCloser(token) && isSurplus(token) && (isMismatch || (open && comesTooEarly(token, open)))) {
      guesses.push(...notOpened(source, token, stop));
    }
    if (guesses.length >= MOST_GUESSES) break;
  }

  const open = tokens.findLast((token) => isOpener(token) && !token.closer);
  if (open && !suspected.has(open)) guesses.push(...leftOpenAtEnd(source, open, tokens.at(-1) as Token));
  // As in `for (const [a, b of list)`, the compiler may have stopped at the very place.
  if (stop?.previous && stop.inside?.line === stop.line && isSurplus(stop.inside)) {
    guesses.push(closedAfter(source, stop.inside, stop.previous));
  }
  return guesses;
}

/** The indentation of the statement that a bracket belongs to, which may have begun some lines above. */
function indentOf(open: Token): number {
  return Math.min(open.indent, ...(open.text === "{" ? headOf(open).map(({ indent }) => indent) : []));
}

/** Whether the lines inside the bracket are indented at all. If not, indentation tells nothing about it. */
function isIndented(open: Token): boolean {
  return !open.next || !startsLine(open.next) || open.next.indent > indentOf(open);
}

function shouldBeClosedBefore(token: Token, open: Token): boolean {
  if (open.text !== "{" && token.text === ";") return open.previous?.text !== "for";
  if (!startsLine(token)) return false;
  if (token === open.closer) return token.indent < indentOf(open);
  // An empty block has no line to indent, but its own indentation shows that the file has some.
  return token.indent <= indentOf(open) && (isIndented(open) || (token === open.next && open.indent > 0));
}

/** Whether a closing bracket is indented past its partner, or ends a block of several lines in mid-line. */
function comesTooEarly(closer: Token, open: Token): boolean {
  return startsLine(closer) ? closer.indent > indentOf(open) : closer.text === "}" && closer.line > open.line;
}

/** `class Dollar`, `times` or `the "if"`, or nothing for a bracket that opens no block. */
function blockName(open: Token): string | undefined {
  if (open.className) return `class ${open.className}`;
  const head = open.text === "{" ? headOf(open) : [];
  const name = head.find(({ kind, next }) => kind === "word" && next?.text === "(")?.text;
  return name && /^(if|for|while|switch|catch|function)$/.test(name) ? `the "${name}"` : name;
}

function closedAfter(source: string, open: Token, last: Token): Guess {
  const closer = partnerOf(open);
  const name = blockName(open);
  const what = name ? `the "{" of ${name}` : `a "${open.text}"`;
  const isBlock = open.text === "{" && open.next?.line !== open.line;
  const cure = `Add a "${closer}" ${isBlock ? "after" : "on"} line ${last.line}.`;
  const words = `A "${closer}" is missing: ${what} on line ${open.line} is never closed. ${cure}`;
  return { words, at: open, mended: spliced(source, endOf(last), 0, closer) };
}

/** `last` is the last token that seems to belong inside the bracket. */
function leftOpen(source: string, open: Token, last: Token): Guess[] {
  const restOfLine: Token[] = [];
  for (let at = open.next; at?.line === open.line; at = at.next) if (at.inside === open) restOfLine.push(at);
  // As in `if (a {`, `times(n: number: Dollar {` and `import { A from "./a"`, the closer may belong in mid-line.
  const inMidLine = restOfLine
    .filter(({ text }) => (open.text === "{" ? /^(from|=)$/ : /^([{:=]|=>)$/).test(text))
    .slice(-2)
    .reverse()
    .map((token) => closedAfter(source, open, token.previous as Token));
  const isBlock = open.text === "{" && restOfLine.length === 0;
  const atEnd = closedAfter(source, open, (!isBlock && /^[;,]$/.test(last.text) && last.previous) || last);

  const isDoubled = [open.previous, open.next].some((other) => other?.text === open.text && other.line === open.line);
  if (!isDoubled) return [...inMidLine, atEnd];
  const words = `There is one "${open.text}" too many on this line. Take it away.`;
  const extra = { words, at: open, mended: spliced(source, open.start, 1, "") };
  // `((` and `[[` are often meant, and `{{` hardly ever.
  return open.text === "{" ? [extra, ...inMidLine, atEnd] : [...inMidLine, atEnd, extra];
}

function leftOpenAtEnd(source: string, open: Token, last: Token): Guess[] {
  const guesses = leftOpen(source, open, last);
  if (isIndented(open)) return guesses;
  const words = `A "${partnerOf(open)}" is missing somewhere below this line. Indent the code to see where.`;
  return guesses.map((guess) => ({ ...guess, words }));
}

function wrongCloser(source: string, closer: Token, open: Token): Guess {
  const cure = `Write "${partnerOf(open)}" instead.`;
  const words = `This "${closer.text}" does not match the "${open.text}" on line ${open.line}. ${cure}`;
  return { words, at: closer, mended: spliced(source, closer.start, 1, partnerOf(open)) };
}

/** Either the closing bracket is one too many, or its opening one was forgotten. */
function notOpened(source: string, closer: Token, stop: Token | undefined): Guess[] {
  const opener = partnerOf(closer);
  const without = spliced(source, closer.start, 1, "");
  const guesses: Guess[] = [];
  const head = startsLine(closer) ? headLineOf(closer) : undefined;
  if (head) {
    const words = `A "${opener}" is missing at the end of this line, to match the "${closer.text}" on line ${closer.line}.`;
    guesses.push({ words, at: head, mended: spliced(source, endOf(head), 0, opener) });
  }
  if (closer.text === "}" && (startsLine(closer) || closer.previous?.text === "}")) {
    // The extra one could be any that is above, unless those line up with their partners.
    const block = closer.inside ?? (closer.previous?.text === "}" ? closer.previous.inside : undefined);
    const words =
      block && isIndented(block)
        ? 'There is one "}" too many. Take this one away.'
        : 'There is one "}" too many, on this line or above it. Each "}" needs a "{" of its own.';
    return [...guesses, { words, at: closer, mended: without }];
  }

  // A forgotten opening bracket belongs where the compiler stopped, or a token or two before that.
  const places = [stop, stop?.previous, stop?.previous?.previous].flatMap((token) =>
    token?.line === closer.line ? spliced(source, token.start, 0, opener) : [],
  );
  const words = `A "${closer.text}" on this line has no "${opener}" to match it. Add the "${opener}", or take the "${closer.text}" away.`;
  return [...guesses, ...[without, ...places].map((mended) => ({ words, at: closer, mended }))];
}

/** The end of the line that a closing bracket lines up with, if that line opens no block. */
function headLineOf(closer: Token): Token | undefined {
  let at = closer.previous;
  while (at && at.indent > closer.indent) at = at.previous;
  return at && at.indent === closer.indent && !/^[{};]$/.test(at.text) && !isOpener(at) ? at : undefined;
}
