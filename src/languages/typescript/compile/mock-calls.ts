// `jest.mock` and `vi.mock` must run before the imports above them. This moves them up, as Jest and Vitest do, and
// notes the modules that they name, so that those are compiled too.

import type * as js from "acorn";
import { ancestor } from "acorn-walk";
import type MagicString from "magic-string";
import { textOf } from "./free-names.ts";
import type { ImportRequest } from "./module.ts";
import type { Parsed } from "./rewrite.ts";

const NAMES_A_MODULE =
  /^(mock|unmock|doMock|doUnmock|dontMock|setMock|unstable_mockModule|(require|import)(Actual|Mock)|(create|gen)MockFromModule)$/;
const TOOLS: Record<string, Tool> = { jest: "jest", vi: "vi", vitest: "vi" };

type Tool = "jest" | "vi";

export interface MockCalls {
  requests: ImportRequest[];
  /** Whether the body now has a second `yield`, after the statements that were moved to its top. */
  hasHoisted: boolean;
}

/** Call it once the file's other expressions have been rewritten. */
export function hoistMockCalls(parsed: Parsed, text: MagicString): MockCalls {
  const { code, program } = parsed;
  const requests: ImportRequest[] = [];
  if (!/\b(jest|vi|vitest)\b/.test(code)) return { requests, hasHoisted: false };
  const tools = toolsIn(parsed);
  /** The statements to move, by the block whose top they go to. */
  const moves = new Map<js.Node, Set<js.Node>>();
  const hoist = (statement: js.Node, block: js.Node): unknown =>
    moves.set(block, (moves.get(block) ?? new Set()).add(statement));

  ancestor(program, {
    CallExpression(call, _, ancestors) {
      const { callee } = call;
      const tool = toolOf(call, tools);
      if (!tool || callee.type !== "MemberExpression" || callee.property.type !== "Identifier") return;
      const method = callee.property.name;
      const [first, factory] = call.arguments;
      const specifier = first && NAMES_A_MODULE.test(method) ? specifierIn(first) : undefined;
      if (first && specifier !== undefined) {
        requests.push({ specifier, dynamic: true, isMocked: true, location: parsed.locate(first) });
        if (textOf(first) === undefined) text.overwrite(first.start, first.end, JSON.stringify(specifier));
      }
      const at = ancestors.findLastIndex(({ type }) => /^(ExpressionStatement|VariableDeclaration)$/.test(type));
      const [block, statement] = [ancestors[at - 1], ancestors[at]];
      const isInFunction = ancestors.slice(at).some(({ type }) => type.includes("Function"));
      if (!statement || !block || isInFunction || !/^(Program|BlockStatement)$/.test(block.type)) return;
      if (method === "hoisted" && tool === "vi" && block === program) hoist(statement, program);
      if (!/^(un)?mock$/.test(method) || statement.type !== "ExpressionStatement") return;
      // Vitest moves a call to the top of its file, and Jest to the top of its block.
      hoist(statement, tool === "vi" ? program : block);
      if (tool === "jest" && factory) for (const constant of constantsIn(factory, parsed)) hoist(constant, program);
    },
  });
  for (const [block, statements] of moves) moveUp([...statements], block, parsed, text);
  return { requests, hasHoisted: moves.has(program) };
}

/** Each use of `jest` or `vi` that means the tool's: the global, or an import by whatever name. */
function toolsIn({ scope, code }: Parsed): Map<unknown, Tool> {
  const tools = new Map<unknown, Tool>();
  for (const { identifier } of scope.through) {
    if (/^(jest|vi)$/.test(identifier.name)) tools.set(identifier, identifier.name as Tool);
  }
  for (const { name, defs, references } of scope.variables) {
    const declaration = defs[0]?.parent as js.Node | undefined;
    if (!declaration || !/"(vitest|jest|@jest\/globals)"/.test(code.slice(declaration.start, declaration.end)))
      continue;
    const imported: string = Object(defs[0]?.node).imported?.name ?? name;
    const tool = Object.hasOwn(TOOLS, imported) ? TOOLS[imported] : undefined;
    // A `jest` that is required is not there before its own line, so calls on it stay where they are.
    if (tool && declaration.type === "ImportDeclaration")
      for (const each of references) tools.set(each.identifier, tool);
  }
  return tools;
}

/** Jest's calls can be chained, as in `jest.mock("./a").mock("./b")`. */
function toolOf({ callee }: js.CallExpression, tools: Map<unknown, Tool>): Tool | undefined {
  if (callee.type !== "MemberExpression") return undefined;
  return callee.object.type === "CallExpression" ? toolOf(callee.object, tools) : tools.get(callee.object);
}

/** Vitest also takes `import("./a")`, which gives the factory its types and loads nothing. */
function specifierIn(node: js.AnyNode): string | undefined {
  if (node.type === "AwaitExpression") return specifierIn(node.argument);
  return textOf(node.type === "ImportExpression" ? node.source : node);
}

/** Jest moves up a plain constant that a factory reads, unless its name starts with "mock". */
function constantsIn(factory: js.Node, { program, scope }: Parsed): js.Node[] {
  return program.body.filter((statement) => {
    if (statement.type !== "VariableDeclaration" || statement.kind !== "const") return false;
    return statement.declarations.every(({ id, init }) => {
      if (id.type !== "Identifier" || /^mock/i.test(id.name) || !isPlain(init)) return false;
      const starts = scope.set
        .get(id.name)
        ?.references.map(({ identifier }) => (identifier as unknown as js.Node).start);
      return starts?.some((start) => start >= factory.start && start < factory.end);
    });
  });
}

/** Whether working the value out runs no code and reads no variable. */
function isPlain(node: js.AnyNode | null | undefined): boolean {
  if (node?.type === "ArrayExpression") return node.elements.every(isPlain);
  if (node?.type === "ObjectExpression") return node.properties.every(isPlain);
  if (node?.type === "Property") return !node.computed && isPlain(node.value);
  if (node?.type === "UnaryExpression") return isPlain(node.argument);
  return /^Literal$|FunctionExpression$/.test(node?.type ?? "") || textOf(node ?? undefined) !== undefined;
}

function moveUp(statements: js.Node[], block: js.Node, { code, program }: Parsed, text: MagicString): void {
  // The helpers that esbuild puts first stay first.
  const helper = program.body[program.body.findIndex(({ start }) => !code.startsWith("var __", start)) - 1];
  statements.sort((a, b) => a.start - b.start);
  let top = block === program ? (helper?.end ?? 0) : block.start + 1;
  for (const { start, end } of statements) {
    if (start === top) top = end;
    else text.move(start, end, top);
  }
  if (block === program) text.appendLeft(statements.at(-1)?.end ?? 0, "yield;");
}
