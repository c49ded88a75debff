// What a file uses without declaring it. That tells whether it is CommonJS, and whether it needs `describe` and
// `expect`.

import type * as js from "acorn";
import { ancestor, simple } from "acorn-walk";
import { GLOBALS } from "../../../spec/names.ts";
import { COMMON_JS_NAMES, type ImportRequest } from "./module.ts";
import type { Parsed } from "./rewrite.ts";

const GLOBAL_CALL = /^(\(|\.(skip|only|todo|each|for|concurrent|sequential|failing|fails|skipIf|runIf)\b)/;

/** The identifiers that the file uses and does not declare. */
function freeIdentifiers({ scope }: Parsed): js.Identifier[] {
  return scope.through.map(({ identifier }) => identifier as unknown as js.Identifier);
}

/** The same as names, each once. */
export function freeNamesOf(parsed: Parsed): string[] {
  return [...new Set(freeIdentifiers(parsed).map(({ name }) => name))];
}

/** Whether the file uses `require`, `module` or another name that CommonJS gives it. */
export function usesCommonJs(parsed: Parsed): boolean {
  return freeIdentifiers(parsed).some(({ name }) => COMMON_JS_NAMES.some((each) => each === name));
}

/**
 * Whether it calls `describe`, `expect` or the like as a global. A `test.run()` on a misspelt variable does not count.
 */
export function usesSpecGlobals(parsed: Parsed): boolean {
  return freeIdentifiers(parsed).some(
    ({ name, end }) =>
      GLOBALS.some((each) => each === name) &&
      (/^(expect|jest|vi)$/.test(name) || GLOBAL_CALL.test(parsed.code.slice(end, end + 20))),
  );
}

/** The text of `"a"`, or of a template with nothing to fill in. */
export function textOf(node: js.AnyNode | undefined): string | undefined {
  if (node?.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  const isPlain = node?.type === "TemplateLiteral" && node.expressions.length === 0;
  return (isPlain && node.quasis[0]?.value.cooked) || undefined;
}

/** Each `require("...")`, `require.resolve("...")` or `module.require("...")` that names its module outright. */
export function requiresOf(parsed: Parsed): ImportRequest[] {
  const free = new Set<js.Node>(freeIdentifiers(parsed).filter(({ name }) => name === "require" || name === "module"));
  const requests: ImportRequest[] = [];
  if (free.size === 0) return requests;
  simple(parsed.program, {
    CallExpression({ callee, arguments: [first] }) {
      const specifier = textOf(first);
      if (!first || specifier === undefined) return;
      if (!free.has(callee.type === "MemberExpression" ? callee.object : callee)) return;
      if (!/^(require(\.resolve)?|module\.require)$/.test(parsed.code.slice(callee.start, callee.end))) return;
      requests.push({ specifier, dynamic: true, isRequire: true, location: parsed.locate(first) });
    },
  });
  return requests;
}

/** Whether it has an `await` outside every function. */
export function awaitsAtTopLevel({ code, program }: Parsed): boolean {
  let found = false;
  const note = (ancestors: js.Node[]): void => {
    found ||= !ancestors.some(({ type }) => type.includes("Function"));
  };
  if (!code.includes("await")) return false;
  ancestor(program, {
    AwaitExpression: (_node, _state, ancestors) => note(ancestors),
    ForOfStatement: (node, _state, ancestors) => node.await && note(ancestors),
  });
  return found;
}
