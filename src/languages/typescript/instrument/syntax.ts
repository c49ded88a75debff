// Instrumenting works on the user's own text, so every place is exact and every line keeps its number.
import type * as t from "@babel/types";
import MagicString from "magic-string";
import type { Span } from "../../../engine/probe/sites.ts";
import { childrenOf, nameOf, parseSource } from "../compile/syntax-tree.ts";

/** A node, and the way down to it. */
export interface Path<Node extends t.Node = t.Node> {
  node: Node;
  parent: Path | undefined;
  /** The parent's field that holds it. */
  key: string;
}

/** What is only a type, or must stay a constant. */
const INERT =
  /^(ImportDeclaration|ExportAllDeclaration|Decorator|TS(?!(As|Satisfies|NonNull|Instantiation)Expression|TypeAssertion|ParameterProperty|Module|ExportAssignment))/;

/** Whether it is a statement that does something when its turn comes. A block only holds others. */
export function isAction({ node, parent, key }: Path): boolean {
  const action = node.type === "ExportNamedDeclaration" ? node.declaration : node;
  if (!action || ("declare" in action && action.declare)) return false;
  // A label must stay in front of its loop, so the two count as one.
  if (parent?.node.type === "LabeledStatement" || parent?.node.type === "ExportNamedDeclaration") return false;
  if (action.type === "VariableDeclaration") return key !== "init" && key !== "left";
  return action.type.endsWith("Statement") && action.type !== "BlockStatement" && action.type !== "EmptyStatement";
}

/** The expression inside any parentheses and type assertions, which change nothing when the code runs. */
export function unwrap(node: t.Node): t.Node {
  const isWrapper = /^(Parenthesized|TS(As|Satisfies|NonNull))Expression$|^TSTypeAssertion$/.test(node.type);
  return isWrapper ? unwrap((node as t.ParenthesizedExpression).expression) : node;
}

export function spanOf({ loc }: t.Node): Span {
  const { start, end } = loc as t.SourceLocation;
  return { line: start.line, column: start.column + 1, endLine: end.line, endColumn: end.column + 1 };
}

/** A file's text, into which code is spliced around its nodes. */
export class Source {
  readonly #text: string;
  readonly #edited: MagicString;
  readonly #program: t.Program;

  constructor(path: string, text: string) {
    this.#text = text;
    this.#edited = new MagicString(text);
    this.#program = parseSource(path, text).program;
  }

  /** Visits each node that will run, a parent before its children. `isSkipped` leaves out top-level statements. */
  walk(visit: (path: Path) => void, isSkipped: (statement: t.Statement) => boolean = () => false): void {
    function descend(path: Path): void {
      const { node } = path;
      if (INERT.test(node.type) || ("declare" in node && node.declare)) return;
      visit(path);
      for (const [key, child] of childrenOf(node)) descend({ node: child, parent: path, key });
    }
    const parent = { node: this.#program, parent: undefined, key: "" };
    for (const node of this.#program.body) if (!isSkipped(node)) descend({ node, parent, key: "body" });
  }

  textOf({ start, end }: t.Node): string {
    return this.#text.slice(start as number, end as number);
  }

  /** The place of the `token` that follows a node, past any spaces and comments. */
  spanAfter(node: t.Node, token: string): Span {
    const gap = /(\s|\/\/.*|\/\*[\s\S]*?\*\/)*/y;
    gap.lastIndex = node.end as number;
    const lines = (gap.exec(this.#text)?.[0] ?? "").split(/\r\n?|[\n\u2028\u2029]/);
    const { endLine, endColumn } = spanOf(node);
    const line = endLine + lines.length - 1;
    const column = (lines.length > 1 ? 1 : endColumn) + (lines.at(-1) as string).length;
    return { line, column, endLine: line, endColumn: column + token.length };
  }

  /** A later call's text goes inside an earlier one's. */
  wrap({ start, end }: t.Node, before: string, after: string): void {
    this.#edited.appendRight(start as number, before).prependLeft(end as number, after);
  }

  /** Puts code in front of a statement, with braces around both where only one statement may stand. */
  precede({ node, parent, key }: Path, code: string): void {
    const isInList = Array.isArray(Reflect.get(parent?.node ?? {}, key));
    this.wrap(node, isInList ? code : `{${code}`, isInList ? "" : "}");
  }

  /** Puts code at the start and the end of a body, whether that is a block or one statement. */
  surround(body: t.Statement, first: string, last = ""): void {
    if (body.type !== "BlockStatement") this.wrap(body, `{${first}`, `;${last}}`);
    else this.#edited.appendLeft((body.start as number) + 1, first).prependRight((body.end as number) - 1, `;${last}`);
  }

  /** Puts code after a position, such as a `case`'s colon. */
  insert(at: number, code: string): void {
    this.#edited.appendLeft(at, code);
  }

  toString(): string {
    return this.#edited.toString();
  }
}

/** In a file that holds both, whether a top-level statement is a part of the tests and not of the code. */
export function isPartOfTests(statement: t.Statement): boolean {
  const node = "declaration" in statement ? statement.declaration : statement;
  if (node?.type === "ClassDeclaration") {
    const isTest = (member: t.Node): boolean => "key" in member && /^test/.test(nameOf(member.key) ?? "");
    return /Test/.test(nameOf(node.superClass) ?? "") || node.body.body.some(isTest);
  }
  if (node?.type !== "VariableDeclaration") return node?.type !== "FunctionDeclaration";
  return node.declarations.some(({ init }) => init?.type === "CallExpression" || init?.type === "NewExpression");
}
