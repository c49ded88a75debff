// The compiler's second half: it takes the JavaScript that esbuild printed, and replaces its imports and exports with
// calls that `loader/` answers.

import type * as js from "acorn";
import { simple } from "acorn-walk";
import type { Scope } from "eslint-scope";
import MagicString from "magic-string";
import type { SourceLocation } from "../../../xunit/fault.ts";
import { awaitsAtTopLevel, requiresOf, textOf, usesCommonJs } from "./free-names.ts";
import { dropNamingHelper } from "./kept-names.ts";
import { hoistMockCalls } from "./mock-calls.ts";
import { COMMON_JS_NAMES, CONTEXT, IMPORTS, type ModuleLinks } from "./module.ts";

/** A JavaScript module as esbuild printed it, parsed. */
export interface Parsed {
  code: string;
  program: js.Program;
  scope: Scope;
  /** Whether it runs as Node runs a CommonJS file: not strict, unless it says so. */
  isSloppy: boolean;
  isTypeScript: boolean;
  /** Where a node stands in the user's file. */
  locate(node: js.Node): SourceLocation;
}

const nameOf = (node: js.Identifier | js.Literal): string => (node.type === "Identifier" ? node.name : `${node.value}`);

function saysUseStrict({ body }: js.Program): boolean {
  return body.some((node) => node.type === "ExpressionStatement" && node.directive === "use strict");
}

function getters(locals: Map<string, string>): string {
  return `{${[...locals].map(([name, local]) => `[${JSON.stringify(name)}]:()=>${local}`).join()}}`;
}

/**
 * Turns an ES module into a `ModuleBody`, since a sandboxed worker cannot load modules itself.
 *
 *     import { a } from "./a";        (function* (__imports, __module) {
 *     export const b = a();      ->     __module.declare({ b: () => b }, {}); yield;
 *                                       const b = (0, __imports.a)(); })
 */
export class ModuleRewrite {
  readonly links: ModuleLinks = { requests: [], imports: [], reexports: [], stars: [] };
  readonly text: MagicString;
  /** Local names by exported name. */
  readonly exports = new Map<string, string>();
  readonly isAsync: boolean;
  readonly isCommonJs: boolean;
  readonly hasHoisted: boolean;
  readonly #parsed: Parsed;
  /** The identifiers that do nothing but export a name, as `a` does in `export { a }` and `export default a`. */
  readonly #passedOn = new Set<js.Node>();

  /** The loader is given a way to read each of `classVariables`. */
  constructor(parsed: Parsed, classVariables: readonly string[]) {
    this.#parsed = parsed;
    this.text = new MagicString(parsed.code.replace(/^#!/, "//"));
    this.#rewriteExpressions();
    dropNamingHelper(parsed, this.text);
    for (const statement of parsed.program.body) this.#rewriteStatement(statement);
    this.#passOnImports();
    const classes = new Map(classVariables.filter((name) => parsed.scope.set.has(name)).map((name) => [name, name]));
    const declare = `${CONTEXT}.declare(${getters(this.exports)},${getters(classes)})`;
    const hasCommonJs = usesCommonJs(parsed);
    const { reexports, stars, requests } = this.links;
    const mockCalls = hoistMockCalls(parsed, this.text);
    this.hasHoisted = mockCalls.hasHoisted;
    requests.push(...mockCalls.requests, ...requiresOf(parsed));
    this.isAsync = awaitsAtTopLevel(parsed);
    this.isCommonJs = parsed.isSloppy || (hasCommonJs && this.exports.size + reexports.length + stars.length === 0);
    const strictness = parsed.isSloppy && !saysUseStrict(parsed.program) ? "" : '"use strict";';
    this.text.prepend(
      `${this.isAsync ? "async " : ""}function*(${IMPORTS},${CONTEXT}){${strictness}${declare};yield;\n`,
    );
    this.text.append("\n}");
    if (hasCommonJs || this.isCommonJs) {
      // An outer function holds these names, so that the file may declare one of them itself.
      const call = `.call(${parsed.isSloppy ? "exports" : "undefined"},${IMPORTS},${CONTEXT})`;
      this.text.prepend(`(${IMPORTS},${CONTEXT})=>{let{${COMMON_JS_NAMES}}=${CONTEXT}.commonJs();return `);
      this.text.append(`${call}}`);
    }
    this.text.prepend("(").append(")");
  }

  #rewriteExpressions(): void {
    const shorthands = new Set<js.Node>();
    simple(this.#parsed.program, {
      Property: (node) => node.shorthand && shorthands.add(node.value),
      MetaProperty: (node) => node.meta.name === "import" && this.text.update(node.start, node.end, `${CONTEXT}.meta`),
      ImportExpression: (node) => {
        if (textOf(node.source) !== undefined) this.#request(node.source, true);
        this.text.appendRight(node.start, `${CONTEXT}.`);
      },
    });
    for (const { name, defs, references } of this.#parsed.scope.variables) {
      if (defs[0]?.type !== "ImportBinding") continue;
      for (const node of new Set(references.map(({ identifier }) => identifier as unknown as js.Node))) {
        // The comma keeps the imports from becoming the `this` of a call.
        this.text.update(node.start, node.end, `${shorthands.has(node) ? `${name}:` : ""}(0,${IMPORTS}.${name})`);
      }
    }
  }

  #rewriteStatement(node: js.Statement | js.ModuleDeclaration): void {
    switch (node.type) {
      case "ImportDeclaration":
        this.#import(node);
        break;
      case "ExportAllDeclaration":
        this.#exportAll(node);
        break;
      case "ExportNamedDeclaration":
        if (node.declaration) this.#exportDeclaration(node, node.declaration);
        else this.#exportList(node);
        break;
      case "ExportDefaultDeclaration":
        this.#exportDefault(node);
    }
  }

  /** `import { a } from "./a"; export { a };` means the same as `export { a } from "./a"`. */
  #passOnImports(): void {
    const { scope, isTypeScript } = this.#parsed;
    for (const binding of this.links.imports) {
      const uses = scope.set.get(binding.alias)?.references.map(({ identifier }) => identifier as unknown as js.Node);
      const isOnlyPassedOn = uses?.length !== 0 && uses?.every((node) => this.#passedOn.has(node));
      if (isTypeScript && isOnlyPassedOn) binding.mayBeType = true;
      for (const [alias, local] of this.exports) {
        if (local !== binding.alias) continue;
        this.exports.delete(alias);
        this.links.reexports.push({ ...binding, alias });
      }
    }
  }

  #request(source: js.Expression, dynamic = false): string {
    const specifier = textOf(source) as string;
    this.links.requests.push({ specifier, dynamic, location: this.#parsed.locate(source) });
    return specifier;
  }

  #import(node: js.ImportDeclaration): void {
    const specifier = this.#request(node.source);
    for (const item of node.specifiers) {
      const whole = item.type === "ImportDefaultSpecifier" ? "default" : "*";
      const name = item.type === "ImportSpecifier" ? nameOf(item.imported) : whole;
      this.links.imports.push({ specifier, name, alias: item.local.name, location: this.#parsed.locate(item) });
    }
    this.text.remove(node.start, node.end);
  }

  #exportAll(node: js.ExportAllDeclaration): void {
    const specifier = this.#request(node.source);
    const location = this.#parsed.locate(node);
    if (node.exported) this.links.reexports.push({ specifier, name: "*", alias: nameOf(node.exported), location });
    else this.links.stars.push(specifier);
    this.text.remove(node.start, node.end);
  }

  #exportDeclaration(node: js.Node, declaration: js.Declaration): void {
    for (const { name, identifiers } of this.#parsed.scope.variables) {
      const starts = identifiers.map((identifier) => (identifier as unknown as js.Node).start);
      if (starts.some((start) => start >= node.start && start < node.end)) this.exports.set(name, name);
    }
    this.text.remove(node.start, declaration.start);
  }

  #exportList(node: js.ExportNamedDeclaration): void {
    const specifier = node.source && this.#request(node.source);
    for (const item of node.specifiers) {
      const [name, alias] = [nameOf(item.local), nameOf(item.exported)];
      const location = this.#parsed.locate(item);
      if (specifier)
        this.links.reexports.push({ specifier, name, alias, location, mayBeType: this.#parsed.isTypeScript });
      else this.exports.set(alias, name);
      this.#passedOn.add(item.local);
    }
    this.text.remove(node.start, node.end);
  }

  #exportDefault(node: js.ExportDefaultDeclaration): void {
    const { declaration } = node;
    const id = declaration.type.endsWith("Declaration") && "id" in declaration ? declaration.id : undefined;
    this.#passedOn.add(declaration);
    this.exports.set("default", id?.name ?? "__default");
    this.text.update(node.start, node.start + "export default".length, id ? "" : "const __default =");
    this.text.appendLeft(node.end, ";");
  }
}
