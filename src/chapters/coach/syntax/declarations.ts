// The things that a file declares, each with what can be said of it: exported, private, empty and so on.
import type * as t from "@babel/types";
import { isFunction, nameOf } from "../../../languages/typescript/compile/syntax-tree.ts";
import type { Trait } from "../../checks.ts";
import { localsIn } from "./names.ts";
import { descendants, isMember, plainName, type SyntaxTree, unexported, unwrap } from "./tree.ts";

export interface Declaration {
  /** `Dollar`, `Dollar.times` or `isLeapYear`. A whole file goes by its path. */
  fullName: string;
  name: string;
  tree: SyntaxTree;
  node: t.Node;
  /** The class or interface of a member. */
  owner?: Declaration;
  traits: Set<Trait>;
  /** What a class or an interface extends or implements. */
  parents: string[];
}

const known = new WeakMap<SyntaxTree, Declaration[]>();

/** A file's top-level classes, interfaces, functions and variables, each followed by its members. */
export function declarationsIn(tree: SyntaxTree): Declaration[] {
  const declarations = known.get(tree) ?? tree.program.body.flatMap((statement) => declaredBy(statement, tree));
  known.set(tree, declarations);
  return declarations;
}

export function wholeFile(tree: SyntaxTree): Declaration {
  const traits = new Set<Trait>(tree.program.body.length === 0 ? ["empty"] : []);
  return { fullName: tree.path, name: tree.path, tree, node: tree.program, traits, parents: [] };
}

/** What the declaration stands for: the value of a variable or field that holds a function or class, or else itself. */
export function definitionOf(node: t.Node): t.Node {
  const value = node.type === "VariableDeclarator" ? node.init : "value" in node ? (node.value as t.Node) : undefined;
  const inner = value && unwrap(value);
  return inner && (isFunction(inner) || inner.type === "ClassExpression") ? inner : node;
}

export function parametersOf(node: t.Node): t.Node[] | undefined {
  const definition = definitionOf(node);
  return Reflect.get(definition, "params") ?? Reflect.get(definition, "parameters");
}

function declaredBy(statement: t.Statement, tree: SyntaxTree): Declaration[] {
  const inner = unexported(statement);
  return (inner.type === "VariableDeclaration" ? inner.declarations : [inner]).flatMap((node) => {
    const name = nameOf(Reflect.get(node, "id"));
    if (name === undefined) return [];
    const definition = definitionOf(node);
    const members = membersOf(definition);
    const traits = traitsOf(node);
    if (inner !== statement || isExportedApart(name, tree)) traits.add("exported");
    if (members?.length === 0) traits.add("empty");
    const owner: Declaration = { fullName: name, name, tree, node, traits, parents: parentsOf(definition) };
    return [owner, ...(members ?? []).flatMap((member) => memberOf(owner, member))];
  });
}

function isExportedApart(name: string, { program }: SyntaxTree): boolean {
  return program.body.some((statement) =>
    statement.type === "ExportNamedDeclaration"
      ? !statement.source && statement.specifiers.some((each) => "local" in each && each.local.name === name)
      : statement.type === "ExportDefaultDeclaration" && nameOf(statement.declaration) === name,
  );
}

function membersOf(node: t.Node): t.Node[] | undefined {
  if (node.type === "TSInterfaceDeclaration") return node.body.body;
  if (node.type === "TSTypeAliasDeclaration")
    return node.typeAnnotation.type === "TSTypeLiteral" ? node.typeAnnotation.members : undefined;
  if (node.type !== "ClassDeclaration" && node.type !== "ClassExpression") return undefined;
  const fieldsOf = (member: t.Node): t.Node[] =>
    parametersOf(member)?.filter(({ type }) => type === "TSParameterProperty") ?? [];
  return node.body.body.flatMap((member) => [member, ...fieldsOf(member)]);
}

function parentsOf(node: t.Node): string[] {
  const listed: t.TSExpressionWithTypeArguments[] =
    Reflect.get(node, "implements") ?? Reflect.get(node, "extends") ?? [];
  const parents = [Reflect.get(node, "superClass"), ...listed.map(({ expression }) => expression)];
  return parents.flatMap((parent) => plainName(parent) ?? []);
}

/** The part of a parameter that has its name and its type. */
export function bareParameter(node: t.Node): t.Node {
  if (node.type === "TSParameterProperty") return bareParameter(node.parameter);
  return node.type === "AssignmentPattern" ? node.left : node;
}

function memberOf(owner: Declaration, node: t.Node): Declaration[] {
  const key: t.Node | undefined = node.type === "TSParameterProperty" ? bareParameter(node) : Reflect.get(node, "key");
  const name = plainName(key);
  if (name === undefined) return [];
  const traits = traitsOf(node);
  traits.add(key?.type === "PrivateName" ? "private" : (Reflect.get(node, "accessibility") ?? "public"));
  return [{ fullName: `${owner.name}.${name}`, name, tree: owner.tree, node, owner, traits, parents: [] }];
}

function traitsOf(node: t.Node): Set<Trait> {
  const definition = definitionOf(node);
  const flags = ["readonly", "static", "abstract", "override", "optional", "async"] as const;
  const traits = new Set<Trait>(flags.filter((flag) => Reflect.get(node, flag) || Reflect.get(definition, flag)));
  const parameters = parametersOf(node);
  const isOfClass = "key" in node || node.type === "TSParameterProperty";
  if (/^Class(Declaration|Expression)$/.test(definition.type)) traits.add("class");
  else if (/^TS(Interface|TypeAlias)Declaration$/.test(node.type)) traits.add("interface");
  else if (Reflect.get(node, "kind") === "get") traits.add("getter");
  else if (parameters) traits.add(isOfClass ? "method" : "function");
  else if (isOfClass) traits.add("field");
  if (parameters?.some((each) => each.type === "AssignmentPattern" || Reflect.get(each, "optional")))
    traits.add("optional");
  if (isFunction(definition) && definition.body.type === "BlockStatement" && definition.body.body.length === 0)
    traits.add("empty");
  return traits;
}

/** The helper that a node names: a function or variable of the same file, or a method of `this` or of its own class. */
export function helperNamedBy(node: t.Node, from: Declaration): Declaration | undefined {
  const all = declarationsIn(from.tree);
  if (node.type === "Identifier") {
    const isHelper = ({ owner, traits }: Declaration): boolean =>
      !owner && !traits.has("class") && !traits.has("interface");
    return all.find((each) => each.name === node.name && each !== from && isHelper(each));
  }
  if (!isMember(node) || !from.owner) return undefined;
  const object = unwrap(node.object);
  if (object.type !== "ThisExpression" && nameOf(object) !== from.owner.name) return undefined;
  const classes = [from.owner.name, ...from.owner.parents];
  const name = plainName(node);
  return all.find(
    (each) =>
      each.name === name && each !== from && !each.traits.has("field") && classes.includes(each.owner?.name ?? ""),
  );
}

/** The declaration, and every helper that it leans on. */
export function withHelpers(declaration: Declaration): Declaration[] {
  const reached = new Set([declaration]);
  for (const next of reached) {
    const nodes = descendants(next.node);
    const memberNames = new Set(nodes.flatMap((node) => (isMember(node) && !node.computed ? node.property : [])));
    const locals = next.node.type === "Program" ? new Set() : localsIn(next.node);
    for (const node of nodes.filter((each) => each.type !== "Identifier" || !locals.has(each.name))) {
      const helper = memberNames.has(node as t.Identifier) ? undefined : helperNamedBy(node, next);
      if (helper) reached.add(helper);
    }
  }
  return [...reached];
}
