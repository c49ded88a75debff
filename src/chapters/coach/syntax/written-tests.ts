// The tests that a file holds, read from its syntax tree. Unlike a run, this works while the bar is amber.
import type * as t from "@babel/types";
import { childrenOf, isFunction, isLoop } from "../../../languages/typescript/compile/syntax-tree.ts";
import { isAssertion, isHollow } from "./assertions.ts";
import { type Declaration, declarationsIn, definitionOf, helperNamedBy, withHelpers } from "./declarations.ts";
import { localsIn } from "./names.ts";
import { numberedLocals, shapeOf } from "./shape.ts";
import { descendants, isCall, isMember, literalOf, plainName, type SyntaxTree, unwrap } from "./tree.ts";

export interface WrittenTest {
  /** The method's name, or the title of an `it`. */
  name: string;
  declaration: Declaration;
  /** Its body, with no comments, layout or names of its own. */
  shape: string;
  /** The shape of each assertion that can fail, its helpers' included. */
  assertions: string[];
  /** How many assertions it makes. One in a loop counts as many. */
  weight: number;
  /** The names that it uses and does not declare. */
  names: Set<string>;
  /** Those names, and the values in it. */
  words: Set<string>;
}

/** The weight of an assertion in a loop. */
export const MANY = 100;
const NO_TEST = /^(constructor|setUp|tearDown)$/;

/** The methods, functions and `it` calls that could be tests, whatever their names. */
function candidatesIn(tree: SyntaxTree): Declaration[] {
  const isRunnable = ({ node, name }: Declaration): boolean => isFunction(definitionOf(node)) && !NO_TEST.test(name);
  const specs = descendants(tree.program).flatMap((node): Declaration[] => {
    if (!isCall(node) || !/^(it|test)$/.test(node.callee.type === "Identifier" ? node.callee.name : "")) return [];
    const [title, body] = node.arguments;
    const name = title && literalOf(title);
    if (typeof name !== "string" || !body || !isFunction(body)) return [];
    return [{ fullName: name, name, tree, node: body, traits: new Set(), parents: [] }];
  });
  return [...declarationsIn(tree).filter(isRunnable), ...specs];
}

/** The assertions that running it makes, each with how often. A `throw` is a check written by hand. */
function assertionsOf(from: Declaration, callers: Declaration[] = []): { shape: string; times: number }[] {
  const anonymous = new Map([...numberedLocals(from.node).keys()].map((node) => [node, "_"]));
  function visit(node: t.Node, times: number, isGuarded: boolean): { shape: string; times: number }[] {
    const helper = isCall(node) ? helperNamedBy(unwrap(node.callee), from) : undefined;
    const own = { shape: "", times };
    const isHelped = helper && !callers.includes(helper) && assertionsOf(helper, [...callers, from]).length > 0;
    const isCheck = isHelped || (isAssertion(node) && !helper && !isHollow(node));
    if (isCheck || (node.type === "ThrowStatement" && isGuarded)) own.shape = shapeOf(node, anonymous);
    if (isHelped) own.times *= Math.max(1, weightOf(assertionsOf(helper, [...callers, from])));
    const repeats = isLoop(node) || (isCall(node) && isMember(node.callee) && plainName(node.callee) === "forEach");
    const guards = isGuarded || /^(If|Try|Switch)Statement$/.test(node.type);
    const inner = childrenOf(node).flatMap(([, child]) => visit(child, repeats ? MANY : times, guards));
    return own.shape === "" ? inner : [own, ...inner];
  }
  return visit(from.node, 1, false);
}

function weightOf(assertions: readonly { times: number }[]): number {
  return assertions.reduce((sum, { times }) => sum + times, 0);
}

function describeTest(declaration: Declaration): WrittenTest {
  const definition = definitionOf(declaration.node) as t.Function;
  const found = assertionsOf(declaration);
  const [names, words] = [new Set<string>(), new Set<string>()];
  for (const { node } of withHelpers(declaration)) {
    const locals = localsIn(node);
    const inner = definitionOf(node);
    for (const each of descendants(isFunction(inner) ? inner.body : inner)) {
      const name =
        isMember(each) || (each.type === "Identifier" && !locals.has(each.name)) ? plainName(each) : undefined;
      if (name !== undefined) names.add(name);
      if ((name ?? literalOf(each)) !== undefined) words.add(name ?? JSON.stringify(literalOf(each)));
    }
  }
  const shape = shapeOf(definition.body, numberedLocals(definition));
  const assertions = found.map((each) => each.shape);
  return { name: declaration.name, declaration, shape, assertions, weight: weightOf(found), names, words };
}

const known = new WeakMap<SyntaxTree, WrittenTest[]>();

function routinesIn(tree: SyntaxTree): WrittenTest[] {
  const routines = known.get(tree) ?? candidatesIn(tree).map(describeTest);
  known.set(tree, routines);
  return routines;
}

/** The classes that a test of another class uses, and their parents. These are samples, whose methods are not tests. */
function samplesIn(tree: SyntaxTree): Set<string> {
  const classes = declarationsIn(tree).filter(({ traits }) => traits.has("class"));
  const isUsedBy = (sample: Declaration, { name, names, declaration: { owner } }: WrittenTest): boolean =>
    /test/i.test(name) && names.has(sample.name) && owner !== undefined && owner !== sample;
  const samples = new Set(classes.filter((each) => routinesIn(tree).some((test) => isUsedBy(each, test))));
  for (const { parents } of samples) for (const each of classes) if (parents.includes(each.name)) samples.add(each);
  return new Set([...samples].map(({ name }) => name));
}

/** A test is an `it`, or has a name that starts with `test`, or asserts and is asked for by name in a text. */
export function testsIn(trees: readonly SyntaxTree[]): WrittenTest[] {
  return trees.flatMap((tree) => {
    const texts = new Set(descendants(tree.program).map(literalOf));
    return ownRoutinesIn(tree).filter(
      ({ name, weight, declaration }) =>
        declaration.traits.size === 0 || name.startsWith("test") || (weight > 0 && texts.has(name)),
    );
  });
}

/** Every method and function of a test file but its samples', described as if it were a test. */
export function ownRoutinesIn(tree: SyntaxTree): WrittenTest[] {
  const samples = samplesIn(tree);
  return routinesIn(tree).filter(({ declaration }) => !samples.has(declaration.owner?.name ?? ""));
}
