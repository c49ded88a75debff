// Reads past decorators, which the parser does not know and which esbuild turns into calls.
import type * as js from "acorn";
import { simple } from "acorn-walk";
import { endOf, type Token, tokensOf } from "../advice/tokens.ts";
import { textOf } from "./free-names.ts";
import { calledName } from "./mentions.ts";

/** The source with spaces in place of its decorators, so that the rest keeps its place. `words` are what those held. */
export function withoutDecorators(source: string): { text: string; words: string[] } {
  const words: string[] = [];
  let [text, done] = ["", 0];
  for (const token of source.includes("@") ? tokensOf(source) : []) {
    if (token.start < done) {
      if (token.kind !== "sign") words.push(token.kind === "text" ? token.text.slice(1, -1) : token.text);
    } else if (token.text === "@") {
      const end = endOf(lastOfDecorator(token));
      text += source.slice(done, token.start) + source.slice(token.start, end).replace(/[^\n]/g, " ");
      done = end;
    }
  }
  return { text: text + source.slice(done), words };
}

/** A decorator is `@a`, `@a.b`, `@a<T>(b)` or `@(a)`. */
function lastOfDecorator(sign: Token): Token {
  let last = sign;
  for (let next = last.next; next; next = last.next) {
    if (next.text === "(" && next.closer) last = next.closer;
    else if (next.text === "<") last = closingAngle(next);
    else if (next.text === "." || next.text === "!" || /^[@.]$/.test(last.text)) last = next;
    else break;
  }
  return last;
}

function closingAngle(opening: Token): Token {
  let [at, depth] = [opening, 1];
  while (depth > 0 && at.next) {
    at = at.next;
    depth += Number(at.text === "<") - Number(at.text === ">");
  }
  return at;
}

/** The members that are handed to a decorator, which may call them. `program` is what esbuild made of the file. */
export function decoratedNames(program: js.Program): string[] {
  const names: string[] = [];
  simple(program, {
    CallExpression(node) {
      const name = /^__decorate(Class|Element)\d*$/.test(calledName(node) ?? "") && textOf(node.arguments[2]);
      if (name) names.push(name);
    },
  });
  return names;
}
