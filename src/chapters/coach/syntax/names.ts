// Which identifiers in a tree are variables, as opposed to the names of members, and which of them it declares.
import type * as t from "@babel/types";
import { childrenOf, isFunction } from "../../../languages/typescript/compile/syntax-tree.ts";
import { descendants } from "./tree.ts";

const TYPE_FIELD = /^(typeAnnotation|returnType|typeParameters|typeArguments|superTypeParameters|implements)$/;
const TYPE_ONLY = /^TS(InterfaceDeclaration|TypeAliasDeclaration|DeclareMethod|DeclareFunction|IndexSignature)$/;

/** Each identifier that names a variable, a function or a class, where it is declared and where it is used. */
export function variablesIn(root: t.Node): t.Identifier[] {
  const found: t.Identifier[] = [];
  function visit(node: t.Node): void {
    if (node.type === "Identifier") found.push(node);
    if (TYPE_ONLY.test(node.type) || /^(PrivateName|MetaProperty|TSEnumMember)$/.test(node.type)) return;
    // What `export … from` names belongs to the other file.
    if (node.type !== "ImportDeclaration" && "source" in node && node.source) return;
    for (const [key, child] of childrenOf(node)) {
      const isMemberName = (key === "key" || key === "property") && !Reflect.get(node, "computed");
      if (!isMemberName && !TYPE_FIELD.test(key) && !/^(label|imported|exported)$/.test(key)) visit(child);
    }
  }
  visit(root);
  return found;
}

/** The names that `a`, `{ a, b: [c] }` or `a = 1` declare. */
export function namesBoundBy(node: t.Node | null | undefined): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "AssignmentPattern":
      return namesBoundBy(node.left);
    case "RestElement":
      return namesBoundBy(node.argument);
    case "ArrayPattern":
      return node.elements.flatMap(namesBoundBy);
    case "ObjectPattern":
      return node.properties.flatMap((each) => namesBoundBy(each.type === "RestElement" ? each : each.value));
    default:
      return [];
  }
}

/** The variables and parameters declared anywhere under a node. A parameter that is also a field is not one. */
export function localsIn(root: t.Node): Set<string> {
  return new Set(
    descendants(root).flatMap((node) => {
      if (node.type === "VariableDeclarator") return namesBoundBy(node.id);
      if (node.type === "CatchClause") return namesBoundBy(node.param);
      return isFunction(node) ? node.params.flatMap(namesBoundBy) : [];
    }),
  );
}

/** The uses of names that the file declares nowhere, in any scope. */
export function undeclaredIn(program: t.Program): t.Identifier[] {
  const declared = localsIn(program);
  for (const node of descendants(program)) {
    const isImport = node.type.startsWith("Import");
    const binding = Reflect.get(node, isImport ? "local" : node.type === "TSParameterProperty" ? "parameter" : "id");
    for (const name of namesBoundBy(binding)) declared.add(name);
  }
  return variablesIn(program).filter(({ name }) => !declared.has(name));
}
