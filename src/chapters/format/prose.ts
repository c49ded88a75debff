import type { MarkedToken, Token, Tokens } from "marked";
import type { Prose, ProseNode } from "../chapter.ts";
import { tokensOf } from "./markdown.ts";

const WRAPPERS = {
  paragraph: "p",
  blockquote: "blockquote",
  heading: "h3",
  list_item: "li",
  strong: "strong",
  em: "em",
  del: "del",
} as const;

/** Markdown as a tree. HTML stays text, an image becomes its description, and a link must be to the web or the site. */
export function proseOf(markdown: string, line = 1): Prose {
  return nodesOf(tokensOf(markdown, line));
}

function nodesOf(tokens: readonly Token[] = []): Prose {
  return tokens.flatMap((token) => nodesFor(token as MarkedToken));
}

function nodesFor(token: MarkedToken): Prose {
  if (token.type in WRAPPERS && "tokens" in token)
    return [[WRAPPERS[token.type as keyof typeof WRAPPERS], nodesOf(token.tokens)]];
  switch (token.type) {
    case "text":
      return token.tokens ? nodesOf(token.tokens) : [token.text];
    case "codespan":
      return [["code", token.text]];
    case "code":
      return [["pre", [["code", token.text]]]];
    case "list":
      return [token.ordered ? ["ol", nodesOf(token.items), { start: token.start || 1 }] : ["ul", nodesOf(token.items)]];
    case "link":
      return linkOf(token);
    case "table":
      return [tableOf(token)];
    case "br":
    case "hr":
      return [[token.type, []]];
    case "space":
    case "def":
      return [];
    case "escape":
    case "image":
      return [["span", token.text]];
    default:
      return [["span", token.raw]];
  }
}

function linkOf({ href, tokens }: Tokens.Link): Prose {
  if (href.startsWith("#/")) return [["a", nodesOf(tokens), { href }]];
  return /^https?:\/\//i.test(href)
    ? [["a", nodesOf(tokens), { href, target: "_blank", rel: "noreferrer" }]]
    : nodesOf(tokens);
}

function tableOf({ header, rows }: Tokens.Table): ProseNode {
  const rowOf = (tag: "th" | "td", cells: Tokens.TableCell[]): ProseNode => [
    "tr",
    cells.map(({ tokens }) => [tag, nodesOf(tokens)]),
  ];
  return [
    "table",
    [
      ["thead", [rowOf("th", header)]],
      ["tbody", rows.map((cells) => rowOf("td", cells))],
    ],
  ];
}
