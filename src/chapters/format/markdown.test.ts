import { Lexer } from "marked";
import { expect, it, vi } from "vitest";
import { proseOf } from "./prose.ts";

const rows = (count, rowAt) => Array.from({ length: count }, (_, at) => rowAt(at)).join("\n");

const NESTINGS = {
  "an indented list": (depth) => rows(depth, (at) => `${"  ".repeat(at)}- x`),
  "a numbered list": (depth) => rows(depth, (at) => `${"   ".repeat(at)}1. x`),
  "a list on one line": (depth) => `${"- ".repeat(depth)}x`,
  "a quote": (depth) => `${">".repeat(depth)} x`,
  "lists and quotes in turn": (depth) =>
    `${Array.from({ length: depth }, (_, at) => (at % 2 ? ">" : "*")).join(" ")} x`,
};

it.each(Object.entries(NESTINGS))("takes %s 100 deep, and refuses more before the lexer starts", (_, nested) => {
  expect(JSON.stringify(proseOf(nested(100))).match(/"(li|blockquote)"/g)).toHaveLength(100);
  const lex = vi.spyOn(Lexer.prototype, "lex");
  for (const depth of [101, 900])
    expect(() => proseOf(nested(depth))).toThrow("more than 100 deep, which is the limit");
  expect(lex).not.toHaveBeenCalled();
  lex.mockRestore();
});

it("refuses nesting that only looks as if it were in a fence, and styles inside styles", () => {
  expect(() => proseOf(`<div>\n\`\`\`\n\n${">".repeat(5000)} x`)).toThrow("more than 100 deep");
  expect(() => proseOf(`${"*a _b ".repeat(150)}c${" b_ a*".repeat(150)}`)).toThrow("Styles and links are nested more");
});

it("takes a long flat list, a long rule, and anything in a fence", () => {
  const text = `${rows(500, () => "- x")}\n\n${"* ".repeat(200)}\n\n\`\`\`\n${">".repeat(200)}\n\`\`\``;
  expect(proseOf(text).map(([tag]) => tag)).toEqual(["ul", "hr", "pre"]);
});

it("refuses a table whose short rows would each be filled out to a great width", () => {
  expect(() => proseOf(`${"|a".repeat(700)}\n${"|-".repeat(700)}\n${rows(700, () => "a")}`)).toThrow("50,000 cells");
});
