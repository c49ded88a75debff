// A rough reading of source text that need not compile: its words and signs, and which brackets each stands inside.
import type { SourceLocation } from "../../../xunit/fault.ts";

export interface Token {
  text: string;
  /** A `text` is a string, a template or a pattern. An `unclosed` is a quote or a `/*` that has no end. */
  kind: "word" | "text" | "sign" | "unclosed";
  /** Its offset in the source. */
  start: number;
  line: number;
  column: number;
  /** The indentation of its line. */
  indent: number;
  previous: Token | undefined;
  next?: Token;
  /** The innermost bracket that is open before it. For a closing bracket, that is its partner. */
  inside: Token | undefined;
  /** On an opening bracket: the bracket that closes it. */
  closer?: Token;
  /** On the `{` of a class: that class's name. */
  className?: string;
}

export const PARTNERS: Readonly<Record<string, string>> = {
  "(": ")",
  "[": "]",
  "{": "}",
  ")": "(",
  "]": "[",
  "}": "{",
};

export const isOpener = ({ text }: Token): boolean => /^[([{]$/.test(text);
export const isCloser = ({ text }: Token): boolean => /^[)\]}]$/.test(text);
export const endOf = ({ start, text }: Token): number => start + text.length;
export const startsLine = ({ previous, line }: Token): boolean => !previous || lastLineOf(previous) < line;
export const lastLineOf = ({ line, text }: Token): number => line + text.split("\n").length - 1;

const BLANK = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
const PATTERN = /\/(?![*/])(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
const KINDS: [Token["kind"], RegExp][] = [
  ["word", /#?[\p{ID_Continue}$]+/uy],
  ["text", /"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\[\s\S])*'|`(?:[^`\\]|\\[\s\S])*`/y],
  ["unclosed", /["'`].*|\/\*[\s\S]*/y],
  ["sign", /=>|[\s\S]/uy],
];

/** A `/` after one of these starts a pattern, and after anything else it divides. */
const BEFORE_PATTERN = /^([(,=:[!&|?{;]|=>|return|)$/;

export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  const indents = source.split("\n").map((text) => /^[ \t]*/.exec(text.replaceAll("\t", "  "))?.[0].length ?? 0);
  let [start, line, lineStart] = [0, 1, 0];
  let inside: Token | undefined;

  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = start;
    return pattern.exec(source)?.[0];
  };

  function readToken(): string {
    const previous = tokens.at(-1);
    const kinds: typeof KINDS = BEFORE_PATTERN.test(previous?.text ?? "") ? [["text", PATTERN], ...KINDS] : KINDS;
    const [kind, pattern] = kinds.find(([, each]) => match(each)) as (typeof KINDS)[number];
    const text = match(pattern) as string;
    const column = start - lineStart + 1;
    const token: Token = { text, kind, start, line, column, indent: indents[line - 1] ?? 0, previous, inside };
    if (previous) previous.next = token;
    tokens.push(token);
    if (text === "{") token.className = classOpenedBy(token);
    if (isOpener(token)) inside = token;
    else if (inside && text === PARTNERS[inside.text]) {
      inside.closer = token;
      inside = inside.inside;
    }
    return text;
  }

  while (start < source.length) {
    const text = match(BLANK) ?? readToken();
    if (text.includes("\n")) {
      line += text.split("\n").length - 1;
      lineStart = start + text.lastIndexOf("\n") + 1;
    }
    start += text.length;
  }
  return tokens;
}

/** The token at a place, or the first one after it on its line. */
export function tokenAt(tokens: readonly Token[], { line, column }: SourceLocation): Token | undefined {
  return tokens.find((token) => token.line === line && token.column + token.text.length > column);
}

/** The tokens that lead up to a `{`, such as `testA ( )` or `class A extends B`, less what is inside brackets. */
export function headOf(brace: Token): Token[] {
  const head: Token[] = [];
  for (let at = brace.previous; at && !/^[{};]$/.test(at.text) && !isOpener(at); at = at.previous) {
    head.unshift(at);
    if (isCloser(at) && at.inside) {
      at = at.inside;
      head.unshift(at);
    }
    if (startsLine(at) && !/^(extends|implements)$/.test(at.text)) break;
  }
  return head;
}

function classOpenedBy(brace: Token): string | undefined {
  const name = headOf(brace).find(({ text, next }) => text === "class" && next?.kind === "word")?.next;
  return name?.text;
}

/** The `{` of the innermost class that the token is in. */
export function classAround(token: Token | undefined): Token | undefined {
  let around = token?.inside;
  while (around && around.className === undefined) around = around.inside;
  return around;
}

/** The name of the method that the token is in. */
export function methodAround(token: Token): string | undefined {
  let body = token.inside;
  while (body && body.inside?.className === undefined) body = body.inside;
  const head = body ? headOf(body) : [];
  return head.find(({ kind, next }) => kind === "word" && next?.text === "(")?.text;
}
