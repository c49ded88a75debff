// Decides whether a fact about structure, from a step's checks, is true of a workspace.
import type * as t from "@babel/types";
import type { Fact, Trait } from "../../checks.ts";
import {
  bareParameter,
  type Declaration,
  declarationsIn,
  definitionOf,
  parametersOf,
  wholeFile,
  withHelpers,
} from "./declarations.ts";
import { readPattern } from "./pattern.ts";
import { isUsed } from "./sameness.ts";
import { descendants, initialValues, isCall, literalOf, type SyntaxTree } from "./tree.ts";
import { testsIn } from "./written-tests.ts";

/** A workspace's trees, with the tests told from the code. */
export interface Sides {
  tests: SyntaxTree[];
  code: SyntaxTree[];
}

/** `oldTests` holds the shapes of the tests that are not new. */
export function subjectsOf({ in: places }: Fact, sides: Sides, oldTests: ReadonlySet<string>): Declaration[] {
  const trees = [...sides.tests, ...sides.code];
  return places.flatMap((place) => {
    if (place === "tests" || place === "code") return sides[place].map(wholeFile);
    if (place === "new tests") {
      return testsIn(sides.tests).flatMap(({ shape, declaration }) => (oldTests.has(shape) ? [] : declaration));
    }
    const name = new RegExp(`^${place.replace(/[^\w*]/g, "\\$&").replaceAll("*", "[^.]*")}$`);
    if (/\.[cm]?[jt]s$/.test(place)) return trees.filter(({ path }) => name.test(path)).map(wholeFile);
    return trees.flatMap(declarationsIn).filter(({ fullName }) => name.test(fullName));
  });
}

/**
 * What must be found may be in a helper or behind a variable. What must be absent is looked for only in the place
 * named. With `needsResults`, a call in the code is not found if its result is thrown away.
 */
export function holds(fact: Fact, sides: Sides, oldTests: ReadonlySet<string>, needsResults = false): boolean {
  const { is, isNot = [], has, lacks = [], atMost, atLeast = atMost === undefined ? 1 : 0 } = fact;
  const trees = [...sides.tests, ...sides.code];
  const subjects = subjectsOf(fact, sides, oldTests);
  const testValues = new Set(sides.tests.flatMap(({ program }) => valuesIn(program)));
  const hasTrait = (subject: Declaration, trait: Trait): boolean =>
    trait === "there" || (trait === "used" ? isUsed(subject, trees) : subject.traits.has(trait));

  function count(texts: readonly string[], places: readonly Declaration[], isLenient: boolean): number {
    const patterns = texts.map(readPattern);
    const found = (isLenient ? places.flatMap(withHelpers) : places).flatMap((declaration) => {
      const { node, tree } = declaration;
      const context = {
        declaration,
        testValues,
        initialValue: isLenient ? initialValues(node, tree.program) : undefined,
      };
      const ignored = isLenient && needsResults && sides.code.includes(tree) ? discardedCalls(node) : [];
      return contentsOf(node).filter(
        (each) => !ignored.includes(each) && patterns.some((matches) => matches(each, context)),
      );
    });
    return new Set(found).size;
  }

  if (subjects.some((subject) => isNot.some((trait) => hasTrait(subject, trait)))) return false;
  if (count(lacks, subjects, false) > 0) return false;
  if (has && atMost !== undefined && count(has, subjects, false) > atMost) return false;
  if (subjects.length === 0 && is?.includes("gone")) return true;

  const fitting = subjects.filter(
    (subject) =>
      (is?.some((trait) => hasTrait(subject, trait)) ?? true) &&
      (fact.extends?.some((parent) => subject.parents.includes(parent)) ?? true) &&
      (fact.type?.some((type) => squeeze(type) === writtenType(subject)) ?? true) &&
      (fact.takes?.includes(parametersOf(subject.node)?.length ?? -1) ?? true),
  );
  if ((is ?? fact.extends ?? fact.type ?? fact.takes) && fitting.length === 0) return false;
  return !has || count(has, fitting, true) >= atLeast;
}

function discardedCalls(root: t.Node): t.Node[] {
  return descendants(root).flatMap((node) =>
    node.type === "ExpressionStatement" && isCall(node.expression) ? node.expression : [],
  );
}

/** The numbers and texts in a file, apart from the files that it imports. */
function valuesIn({ body }: t.Program): unknown[] {
  const nodes = body.filter(({ type }) => type !== "ImportDeclaration").flatMap(descendants);
  return nodes.map(literalOf).filter((value) => typeof value === "number" || typeof value === "string");
}

/** All that a declaration holds, but for its own name. */
function contentsOf(node: t.Node): t.Node[] {
  const name: t.Node | undefined = Reflect.get(node, "key") ?? Reflect.get(node, "id");
  const skipped = name ? descendants(name) : [];
  return descendants(node).filter((each) => !skipped.includes(each));
}

const squeeze = (type: string): string => type.replace(/\s+/g, "");

function writtenType({ node, tree }: Declaration): string | undefined {
  const definition = bareParameter(definitionOf(node));
  const holder = definition.type === "VariableDeclarator" ? definition.id : definition;
  const annotation: t.TSTypeAnnotation | undefined =
    Reflect.get(holder, "returnType") ?? Reflect.get(holder, "typeAnnotation");
  const type = annotation?.typeAnnotation;
  return type && squeeze(tree.text.slice(type.start as number, type.end as number));
}
