// What a file of tests asks of the code, in a form that stays the same when the tests are only renamed or rearranged.
import type * as t from "@babel/types";
import { isAssertion, isHollow } from "../chapters/coach/syntax/assertions.ts";
import { definitionOf } from "../chapters/coach/syntax/declarations.ts";
import {
  descendants,
  initialValues,
  isCall,
  isMember,
  literalOf,
  plainName,
  unwrap,
} from "../chapters/coach/syntax/tree.ts";
import { childrenOf, isFunction } from "../languages/typescript/compile/syntax-tree.ts";
import { surplus } from "./surplus.ts";

export interface TestOutline {
  names: string[];
  /** How many assertions can fail. One in a loop over a table counts once for each row. */
  assertions: number;
  /** The values that are written out, as JSON. Titles and messages are not among them. */
  values: string[];
  /** How many tests assert nothing, or are never called. */
  emptyTests: number;
}

/** What these names expect without writing it out. */
const IMPLIED_VALUES = new Map([
  ["assertTrue", "true"],
  ["toBeTruthy", "true"],
  ["assertFalse", "false"],
  ["toBeFalsy", "false"],
  ["assertThrows", "throws"],
  ["toThrow", "throws"],
  ["not", "not"],
]);

export function joinOutlines(outlines: readonly TestOutline[]): TestOutline {
  return {
    names: outlines.flatMap(({ names }) => names),
    assertions: outlines.reduce((sum, { assertions }) => sum + assertions, 0),
    values: outlines.flatMap(({ values }) => values),
    emptyTests: outlines.reduce((sum, { emptyTests }) => sum + emptyTests, 0),
  };
}

/** Whether the later tests ask something new: they assert more often, or about other values. */
export function asksMore(before: TestOutline, after: TestOutline): boolean {
  if (after.assertions > before.assertions) return true;
  const gained = surplus(after.values, before.values);
  // More copies of an old value come of splitting a test, unless they took the place of another value.
  const isSwap = gained.length > 0 && surplus(before.values, after.values).length > 0;
  return isSwap || gained.some((value) => !before.values.includes(value));
}

/** The names along a call, such as `it`, `each` for `it.each(rows)(…)`. */
function chainOf(wrapped: t.Node): string[] {
  const node = unwrap(wrapped);
  if (isCall(node)) return chainOf(node.callee);
  return [...(isMember(node) ? chainOf(node.object) : []), plainName(node) ?? ""];
}

/** Whether it declares an `it` or a `describe` that will not run. */
export function isSkippedSpec(node: t.Node): boolean {
  return isCall(node) && /^(x(it|test|describe)$|(it|test|describe)\.(skip|todo))/.test(chainOf(node).join("."));
}

const isSpec = (node: t.Node): boolean =>
  isCall(node) && /^(it|test|describe)(\.only|\.each|\.for)*$/.test(chainOf(node).join("."));

const isTestMethod = (node: t.Node): node is t.ClassMethod =>
  node.type === "ClassMethod" && /^test/.test(plainName(node.key) ?? "");

export function holdsTestOrAssertion(root: t.Node): boolean {
  return descendants(root).some((node) => isAssertion(node) || isSpec(node) || isTestMethod(node));
}

/** The name of a method or function that is no test, and so runs only when something calls it. */
function helperNameOf(node: t.Node): string | undefined {
  if (isTestMethod(node) || !isFunction(definitionOf(node)) || node.type === "ObjectProperty") return undefined;
  return plainName(Reflect.get(node, "id") ?? Reflect.get(node, "key"));
}

/** `expect(a)` asserts nothing until a matcher is called on it. */
function canFail(call: t.CallExpression): boolean {
  if (chainOf(call)[0] !== "expect") return isAssertion(call) && !isHollow(call);
  let root = unwrap(call.callee);
  while (isMember(root)) root = unwrap(root.object);
  return isAssertion(root) && !isHollow(root);
}

/** An assertion's arguments without its message. */
function withoutMessage(call: t.CallExpression): t.Node[] {
  const isOfOneValue = /^(assert(True|False)?|ok|expect)$/.test(plainName(call.callee) ?? "");
  const all = call.arguments;
  return isAssertion(call) ? all.slice(0, isOfOneValue ? 1 : 2) : all;
}

/** `isProgram` is for a file that calls its own tests by name. */
export function outlineTests(program: t.Program, isProgram: boolean): TestOutline {
  const nodes = descendants(program);
  const initialValue = initialValues(program);
  const helpers = new Set(nodes.filter((node) => helperNameOf(node) && holdsTestOrAssertion(node)).map(helperNameOf));
  const methods = new Set<unknown>(nodes.filter(isTestMethod).map(({ key }) => plainName(key)));
  const namedMethods = new Set<unknown>(nodes.map(literalOf).filter((text) => methods.has(text)));

  function rowsIn(wrapped: t.Node | undefined): number {
    const node = wrapped && unwrap(wrapped);
    const table = node?.type === "Identifier" ? initialValue(node.name) : node;
    const rows = table && unwrap(table);
    return rows?.type === "ArrayExpression" ? rows.elements.length : 1;
  }

  const all = (some: readonly t.Node[], times: number): TestOutline =>
    joinOutlines(some.map((node) => visit(node, times)));

  function test(name: string, body: readonly t.Node[], times: number, isCalled = true): TestOutline {
    const inside = all(body, 1);
    if (inside.assertions === 0 || !isCalled) return { ...joinOutlines([]), names: [name], emptyTests: 1 };
    return { ...inside, names: [name], assertions: inside.assertions * times };
  }

  function spec(call: t.CallExpression, times: number): TestOutline {
    const [title, ...body] = call.arguments;
    const table = isCall(call.callee) ? call.callee.arguments : [];
    const repeats = times * rowsIn(table[0]);
    const name = String((title && literalOf(title)) ?? "");
    return joinOutlines([
      all(table, 0),
      chainOf(call)[0] === "describe" ? all(body, repeats) : test(name, body, repeats),
    ]);
  }

  /** `times` is how often the node runs, as far as tables tell. It is 0 in a helper, whose calls count instead. */
  function visit(node: t.Node, times: number): TestOutline {
    if (/^(ImportDeclaration|TSTypeAnnotation)$/.test(node.type) || isSkippedSpec(node)) return joinOutlines([]);
    if (isCall(node) && isSpec(node)) return spec(node, times);
    if (isTestMethod(node)) {
      const name = plainName(node.key) as string;
      return test(name, [node.body], 1, !isProgram || namedMethods.size === 0 || namedMethods.has(name));
    }
    if (node.type === "ForOfStatement") {
      return joinOutlines([visit(node.right, times), visit(node.body, times * rowsIn(node.right))]);
    }
    if (isCall(node)) {
      const { callee } = node;
      if (chainOf(node)[0] === "console" && !isProgram) return joinOutlines([]);
      const rows = isMember(callee) && plainName(callee) === "forEach" ? rowsIn(callee.object) : 1;
      const inside = joinOutlines([visit(callee, times), all(withoutMessage(node), times * rows)]);
      const asserts = canFail(node) || (plainName(callee) !== undefined && helpers.has(plainName(callee)));
      return { ...inside, assertions: inside.assertions + (asserts ? times : 0) };
    }
    const literal = literalOf(node);
    if (methods.has(literal)) return joinOutlines([]);
    const implied = node.type === "Identifier" ? IMPLIED_VALUES.get(node.name) : undefined;
    const value = literal === undefined ? implied : JSON.stringify(literal);
    if (value !== undefined) return { ...joinOutlines([]), values: [value] };
    const children = childrenOf(node).map(([, child]) => child);
    return all(children, helperNameOf(node) ? 0 : times);
  }

  return visit(program, 1);
}
