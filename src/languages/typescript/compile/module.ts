// What compiling a file gives, as plain data. It passes from the compiler to `link/`, and on to the runner's `loader/`.

import type { Problem } from "../../../reports/run-report.ts";
import type { SourceLocation } from "../../../xunit/fault.ts";

/** The settings of a tsconfig.json that change what code does, by their names there. */
export interface CompileSettings {
  useDefineForClassFields: boolean;
  experimentalDecorators?: boolean;
  verbatimModuleSyntax?: boolean;
  preserveValueImports?: boolean;
  importsNotUsedAsValues?: "preserve";
}

/** One `from "..."`. An `import("...")` or a `require("...")` is `dynamic`: it loads when the code gets to it. */
export interface ImportRequest {
  specifier: string;
  dynamic: boolean;
  /** Whether `require` asks for it. A package.json may give that another file than `import` gets. */
  isRequire?: boolean;
  /** Whether `jest.mock` or the like names it. */
  isMocked?: boolean;
  location: SourceLocation;
}

/** `import { name as alias }`, or `export { name as alias } from`. A name of `*` is the whole module. */
export interface Binding {
  specifier: string;
  name: string;
  alias: string;
  location: SourceLocation;
  /** Whether TypeScript only passes it on. One file alone cannot tell whether such a name is a value or a type. */
  mayBeType?: boolean;
}

/** One method or field of a class. A `function field` is a field whose value is a function, as in `a = () => {}`. */
export interface MemberOutline {
  name: string;
  location: SourceLocation;
  kind: "method" | "field" | "function field";
  isStatic: boolean;
  hasParameters: boolean;
  /** Whether it calls an assertion, itself or through another member of its class. */
  asserts: boolean;
}

/** Whether it is written like `testAdds = () => {}`, which looks like a test and is not one. */
export function isTestAsField({ name, kind, isStatic }: MemberOutline): boolean {
  return kind === "function field" && !isStatic && /^test[A-Z_\d]/.test(name);
}

/** What the source says about a class that the running class cannot. */
export interface ClassOutline {
  name: string;
  location: SourceLocation;
  /** The names after `extends`. There are several in `extends Logging(TestCase)`. */
  parents: string[];
  members: MemberOutline[];
  /** The top-level variable that holds it, if one does. */
  variable?: string;
  /** Set for a declaration that no `export` can reach, since it stands inside one of these. */
  hiddenIn?: "namespace" | "function" | "block";
  isAbstract: boolean;
  isExported: boolean;
  /** Whether the rest of its file uses it. */
  isUsed: boolean;
}

/** What a module takes from others. */
export interface ModuleLinks {
  requests: ImportRequest[];
  imports: Binding[];
  reexports: Binding[];
  /** The specifiers of its `export *` statements. */
  stars: string[];
}

/** One file, ready for the runner's loader. */
export interface CompiledModule extends ModuleLinks {
  path: string;
  /** An expression for a `ModuleBody`. */
  code: string;
  classes: ClassOutline[];
  /** The local name of each export that the file itself declares, by its exported name. */
  exports: Map<string, string>;
  /** The names that it may export as types, with `ANY_NAME` if they cannot be listed. */
  typeNames: string[];
  /** Whether its tsconfig.json keeps the imports that only its types use. */
  keepsUnusedImports: boolean;
  /** The names that it uses and neither declares nor imports. */
  freeNames: string[];
  /** The names by which it may call a method, with `ANY_NAME` if it works one out as it runs. */
  mentions: string[];
  /** Whether its exports are whatever it puts in `module.exports`. */
  isCommonJs: boolean;
  /** Whether it awaits at its top level, and so cannot be required. */
  isAsync: boolean;
  /** Whether it has calls such as `jest.mock`, which run in a step of their own before its imports load. */
  hasHoisted: boolean;
  /** Whether it calls `describe`, `expect` or the like without importing them. */
  usesSpecGlobals: boolean;
  /** Source maps, to be followed in this order from `code` back to the file. */
  maps: string[];
}

export type Compiled = { module: CompiledModule; problems?: undefined } | { module?: undefined; problems: Problem[] };

/** Values by name, each read afresh so that bindings stay live. */
export type Getters = Record<string, () => unknown>;

export interface ModuleContext {
  declare(exports: Getters, classes: Getters): void;
  import(specifier: unknown): Promise<unknown>;
  meta: object;
  commonJs(): Record<(typeof COMMON_JS_NAMES)[number], unknown>;
}

/** Any file that uses these is given them, so that `import` and `require` can be mixed. */
export const COMMON_JS_NAMES = ["require", "module", "exports", "__filename", "__dirname"] as const;

/** Runs in two halves, as an ES module does: up to its `yield` it only declares its exports. */
export type ModuleBody = (imports: object, context: ModuleContext) => Generator<undefined> | AsyncGenerator<undefined>;

/** The names of a `ModuleBody`'s parameters. */
export const IMPORTS = "__imports";
export const CONTEXT = "__module";

/** Stands in a list of names for those that reading the file cannot tell. */
export const ANY_NAME = "*";

/** The name in the outline of a class that has none. */
export const ANONYMOUS = "(anonymous class)";

/** Starts the address that a file has in stack traces. */
export const FILE_SCHEME = "workspace:///";
