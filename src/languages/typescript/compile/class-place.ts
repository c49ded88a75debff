// Where a class stands in its file, and whether anything there exports it or uses it.
import type * as js from "acorn";
import { simple } from "acorn-walk";
import type { Scope, Variable } from "eslint-scope";
import { keyName } from "./mentions.ts";
import type { ClassOutline } from "./module.ts";
import type { Parsed } from "./rewrite.ts";

type Place = Pick<ClassOutline, "variable" | "hiddenIn" | "isExported" | "isUsed">;

/** `ancestors` lead from the file down to the class itself. */
export function placeOfClass(parsed: Parsed, node: js.Class, ancestors: readonly js.AnyNode[]): Place {
  const around = ancestors.slice(0, -1);
  const parent = around.at(-1);
  const isDeclaration = node.type === "ClassDeclaration";
  const id = isDeclaration ? node.id : parent?.type === "VariableDeclarator" ? parent.id : undefined;
  const variable = id?.type === "Identifier" ? variableOf(id, parsed.scope) : undefined;
  // A class that no variable holds is a value in some expression, which uses it.
  if (!variable) return { isExported: parent?.type === "ExportDefaultDeclaration", isUsed: true };

  const uses = variable.references.flatMap(({ identifier, init }) => (init ? [] : [identifier as unknown as js.Node]));
  const outside = uses.filter(({ start }) => start < node.start || start >= node.end);
  if (variable.scope === parsed.scope) {
    const listed = listedExports(parsed);
    const isExported = around.some(({ type }) => type.startsWith("Export")) || uses.some((use) => listed.has(use));
    return { variable: variable.name, isExported, isUsed: outside.some((use) => !listed.has(use)) };
  }
  // A class inside a method is that method's helper, and not a test that was meant to run.
  if (around.some(({ type }) => type === "ClassBody")) return { isExported: false, isUsed: true };
  const functions = around.filter(({ type }) => type.includes("Function"));
  if (functions.length === 0 || !functions.every((each) => isNamespace(parsed, each))) {
    return { hiddenIn: functions.length > 0 ? "function" : "block", isExported: false, isUsed: outside.length > 0 };
  }
  return { hiddenIn: "namespace", isExported: false, isUsed: isUsedBeyondNamespace(parsed, variable.name, outside) };
}

function variableOf(id: js.Identifier, scope: Scope): Variable | undefined {
  const variable = scope.set.get(id.name);
  if (variable?.identifiers.some((each) => (each as unknown) === id)) return variable;
  const inner = scope.childScopes.find(({ block }) => {
    const { start, end } = block as unknown as js.Node;
    return start <= id.start && id.end <= end;
  });
  return inner && variableOf(id, inner);
}

/** The identifiers in the file's `export { a, b }` statements. */
function listedExports({ program }: Parsed): Set<js.Node> {
  const specifiers = program.body.flatMap((node) => (node.type === "ExportNamedDeclaration" ? node.specifiers : []));
  return new Set(specifiers.map(({ local }) => local));
}

/** esbuild prints `namespace N { ... }` as `((N2) => { ... })(N || (N = {}))`. */
function isNamespace({ code }: Parsed, { end }: js.Node): boolean {
  return /^\)\([^\n]+ \|\| \([^\n]+ = \{\}\)\);/.test(code.slice(end, end + 300));
}

/** `export class A` in a namespace becomes `N2.A = A`. That is no use of it, and any other `N.A` is one. */
function isUsedBeyondNamespace({ program }: Parsed, name: string, uses: readonly js.Node[]): boolean {
  const exporting = new Set<js.Node>();
  const named: js.MemberExpression[] = [];
  simple(program, {
    MemberExpression: (node) => named.push(node),
    AssignmentExpression({ left, right }) {
      if (left.type === "MemberExpression" && uses.includes(right)) exporting.add(left).add(right);
    },
  });
  const keyOf = ({ property, computed }: js.MemberExpression): string | undefined => keyName(property, computed);
  return [...uses, ...named.filter((node) => keyOf(node) === name)].some((node) => !exporting.has(node));
}
