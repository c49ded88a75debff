// Looks for a piece of code in a syntax tree, so layout, comments, quotes and brackets never matter.
//
//     this.amount * $_      `$_` is any expression or name, and `$a` is the same one each time it is used
//     rate($$)              `$$` is any number of arguments or statements
//     <loop>                a kind of code, from FORMS below
import type * as t from "@babel/types";
import { isLoop, parseSource } from "../../../languages/typescript/compile/syntax-tree.ts";
import { isAssertion } from "./assertions.ts";
import { type Declaration, helperNamedBy } from "./declarations.ts";
import { fieldsOf, shapeOf } from "./shape.ts";
import { isCall, isMember, literalOf, plainName, unwrap } from "./tree.ts";

/** Where a pattern is looked for. */
export interface Context {
  declaration: Declaration;
  /** The numbers and texts in the learner's tests. */
  testValues: ReadonlySet<unknown>;
  /** If this is given, a variable also matches whatever its first value matches. */
  initialValue?(name: string): t.Node | undefined;
}

export type Pattern = (node: t.Node, context: Context) => boolean;

function ofType(types: RegExp): Pattern {
  return ({ type }) => types.test(type);
}

const FORMS: Record<string, Pattern> = {
  if: ofType(/^(If|Switch)Statement$|^ConditionalExpression$/),
  loop: (node) => isLoop(node) || (isCall(node) && /^(forEach|map|flatMap)$/.test(plainName(node.callee) ?? "")),
  try: ofType(/^TryStatement$/),
  catch: ofType(/^CatchClause$/),
  finally: (node) => node.type === "TryStatement" && Boolean(node.finalizer),
  throw: ofType(/^ThrowStatement$/),
  return: ofType(/^ReturnStatement$/),
  variable: ofType(/^VariableDeclarator$/),
  assignment: ofType(/^(Assignment|Update)Expression$/),
  cast: ofType(/^TS(AsExpression|TypeAssertion)$/),
  any: ofType(/^TSAnyKeyword$/),
  "class type": ofType(/^TS(ConstructorType|ConstructSignatureDeclaration|TypeQuery)$/),
  unknown: ofType(/^TSUnknownKeyword$/),
  "non-null": (node) => node.type === "TSNonNullExpression" || Reflect.get(node, "definite") === true,
  number: ofType(/^NumericLiteral$/),
  string: ofType(/^(String|Template)Literal$/),
  assertion: isAssertion,
  helper: (node, { declaration }) => isCall(node) && helperNamedBy(unwrap(node.callee), declaration) !== undefined,
  // These three are too common to have been copied from a test.
  "test value": (node, { testValues }) =>
    ![0, 1, ""].includes(literalOf(node) as number) && testValues.has(literalOf(node)),
};

/** Throws a SyntaxError if the text is no pattern. */
export function readPattern(text: string): Pattern {
  const form = /^<([a-z -]+)>$/.exec(text.trim())?.[1];
  if (form !== undefined) {
    if (Object.hasOwn(FORMS, form)) return FORMS[form] as Pattern;
    throw new SyntaxError(`There is no <${form}>. There are <${Object.keys(FORMS).join(">, <")}>`);
  }
  // With a semicolon in front, a text alone is an expression and no directive.
  const [, statement, ...more] = parseSource("pattern.ts", `;${text}`).program.body;
  if (!statement || more.length > 0) throw new SyntaxError("A pattern is one expression or one statement");
  const root = statement.type === "ExpressionStatement" ? statement.expression : statement;
  // Whatever is inside a wrapper, or is a variable's first value, is met on its own as the tree is walked.
  return (node, context) =>
    (unwrap(node) === node || unwrap(root) !== root) &&
    (node.type !== "Identifier" || root.type === "Identifier") &&
    node.type !== "PrivateName" &&
    new Match(context).node(root, node);
}

const EITHER_WAY = new Set(["*", "+", "==", "!=", "&&", "||"]);
/** A pattern that says nothing of these takes any. */
const OPTIONAL_FIELD = /^(typeAnnotation|returnType|typeParameters|typeArguments|optional|kind|param|finalizer)$/;

/** The operator and both sides of `a * b` or `a *= b`. */
function operationOf(node: t.Node): [string, t.Node, t.Node] | undefined {
  if (node.type === "AssignmentExpression" && node.operator !== "=")
    return [node.operator.slice(0, -1), node.left, node.right];
  const isOperation = node.type === "BinaryExpression" || node.type === "LogicalExpression";
  return isOperation ? [node.operator.replace(/^(.)==$/, "$1="), node.left, node.right] : undefined;
}

function isAnyNumber(node: t.Node | undefined): boolean {
  const inner = node?.type === "ExpressionStatement" ? node.expression : node;
  return inner?.type === "Identifier" && inner.name === "$$";
}

/** One attempt to match, which remembers what each `$name` stood for. */
class Match {
  readonly #context: Context;
  #bound = new Map<string, string>();

  constructor(context: Context) {
    this.#context = context;
  }

  node(pattern: t.Node, wrapped: t.Node): boolean {
    if (pattern.type === "ParenthesizedExpression") return this.node(pattern.expression, wrapped);
    const node = unwrap(pattern) === pattern ? unwrap(wrapped) : wrapped;
    if (this.#attempt(() => this.#same(pattern, node))) return true;
    const value = node.type === "Identifier" ? this.#context.initialValue?.(node.name) : undefined;
    return value !== undefined && this.#attempt(() => this.#same(pattern, unwrap(value)));
  }

  #attempt(match: () => boolean): boolean {
    const before = new Map(this.#bound);
    if (match()) return true;
    this.#bound = before;
    return false;
  }

  #same(pattern: t.Node, node: t.Node): boolean {
    if (pattern.type === "Identifier") return this.#name(pattern.name, node);
    if (literalOf(pattern) !== undefined) return literalOf(pattern) === literalOf(node);
    if (pattern.type === "ImportDeclaration") return node.type === "ImportDeclaration" && imports(pattern, node);
    if (isMember(pattern)) {
      if (!isMember(node) || pattern.computed !== node.computed) return false;
      return this.node(pattern.object, node.object) && this.node(pattern.property, node.property);
    }
    if (isCall(pattern))
      return isCall(node) && this.#callee(pattern, node) && this.#list(pattern.arguments, node.arguments);
    const [wanted, found] = [operationOf(pattern), operationOf(node)];
    if (wanted) {
      if (wanted[0] !== found?.[0]) return false;
      const sides = (left: t.Node, right: t.Node): boolean =>
        this.#attempt(() => this.node(wanted[1], left) && this.node(wanted[2], right));
      return sides(found[1], found[2]) || (EITHER_WAY.has(wanted[0]) && sides(found[2], found[1]));
    }
    return (
      pattern.type === node.type &&
      fieldsOf(pattern).every(([key, value]) => {
        const isFree = OPTIONAL_FIELD.test(key) && (!value || key === "kind");
        return isFree || this.#field(value, Reflect.get(node, key));
      })
    );
  }

  #name(name: string, node: t.Node): boolean {
    if (!name.startsWith("$")) return /^(Identifier|PrivateName)$/.test(node.type) && plainName(node) === name;
    if (name === "$_") return true;
    const shape = shapeOf(node);
    if (!this.#bound.has(name)) this.#bound.set(name, shape);
    return this.#bound.get(name) === shape;
  }

  /** `times(3)` is a call of that name on anything, or on nothing. */
  #callee({ callee }: t.CallExpression, node: t.CallExpression): boolean {
    return (callee.type === "Identifier" && plainName(node.callee) === callee.name) || this.node(callee, node.callee);
  }

  #field(pattern: unknown, value: unknown): boolean {
    if (Array.isArray(pattern)) return Array.isArray(value) && this.#list(pattern, value);
    if (typeof pattern !== "object" || pattern === null) return (pattern ?? false) === (value ?? false);
    if (!("type" in pattern)) return JSON.stringify(pattern) === JSON.stringify(value);
    return Boolean(value) && this.node(pattern as t.Node, value as t.Node);
  }

  #list(patterns: readonly t.Node[], nodes: readonly t.Node[]): boolean {
    const [first, ...rest] = patterns;
    if (patterns.length === 0) return nodes.length === 0;
    if (!isAnyNumber(first))
      return nodes.length > 0 && this.#field(first, nodes[0]) && this.#list(rest, nodes.slice(1));
    return [...nodes.keys(), nodes.length].some((at) => this.#attempt(() => this.#list(rest, nodes.slice(at))));
  }
}

/** Whether the import has these names from that file, among any others. */
function imports(pattern: t.ImportDeclaration, node: t.ImportDeclaration): boolean {
  const fileOf = ({ source }: t.ImportDeclaration): string => source.value.replace(/\.[jt]s$/, "");
  const namesOf = ({ specifiers }: t.ImportDeclaration): string[] => specifiers.map(({ local }) => local.name);
  return fileOf(pattern) === fileOf(node) && namesOf(pattern).every((name) => namesOf(node).includes(name));
}
