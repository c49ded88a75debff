import type { Problem } from "../../reports/run-report.ts";
import type { SourceLocation } from "../../xunit/fault.ts";

/** One `from "..."`. An `import("...")` or a `require("...")` is `dynamic`: it loads when the code gets to it. */
export interface ImportRequest {
  specifier: string;
  dynamic: boolean;
  location: SourceLocation;
}

/** `import { name as alias }`, or `export { name as alias } from`. A name of `*` is the whole module. */
export interface Binding {
  specifier: string;
  name: string;
  alias: string;
  location: SourceLocation;
}

/** What the source says about a class that the running class cannot. */
export interface ClassOutline {
  name: string;
  location: SourceLocation;
  methods: { name: string; location: SourceLocation; isField: boolean }[];
  isAbstract: boolean;
  /** Neither exported nor mentioned again. */
  isUnused: boolean;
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
  /** Whether its exports are whatever it puts in `module.exports`. */
  isCommonJs: boolean;
  /** Whether it awaits at its top level, and so cannot be required. */
  isAsync: boolean;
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
  import(specifier: string): Promise<unknown>;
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

/** Starts the address that a file has in stack traces. */
export const FILE_SCHEME = "workspace:///";
