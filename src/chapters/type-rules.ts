// How a workspace is type-checked. The editor and `greenbar verify` run the same checker with these same rules.

import { isScript } from "../languages/typescript/basics.ts";
import { frameworkOf } from "../languages/typescript/frameworks/framework.ts";
import { namedPaths } from "../languages/typescript/link/package-json.ts";
import { isTypeScript } from "../languages/typescript/link/resolve.ts";
import { isToolFile } from "../languages/typescript/link/tool-files.ts";
import { configFor, settingsOf } from "../languages/typescript/link/tsconfig.ts";
import { seemsToUseNode } from "../languages/typescript/node-modules/names.ts";
import { testsOnlyTypes } from "../languages/typescript/settings/looks.ts";
import { seemsToDeclareTests, seemsToUseSpec } from "../spec/detect.ts";
import { type Files, readerOf } from "../workspace/files.ts";

// Monaco's enums lag behind its TypeScript, so these are TypeScript's own numbers.
const [ESNEXT, IMPORT_OR_REQUIRE, BUNDLER, EVERY_FILE_IS_A_MODULE] = [99, 200, 100, 3];

export const COMPILER_OPTIONS = {
  target: ESNEXT,
  module: IMPORT_OR_REQUIRE,
  moduleResolution: BUNDLER,
  moduleDetection: EVERY_FILE_IS_A_MODULE,
  lib: ["lib.esnext.d.ts", "lib.webworker.d.ts", "lib.webworker.iterable.d.ts", "lib.webworker.asynciterable.d.ts"],
  strict: true,
  useDefineForClassFields: true,
  allowJs: true,
  allowImportingTsExtensions: true,
  allowNonTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};

const STRICTNESS = /^(strict\w*|noImplicit(Any|This)|useUnknownInCatchVariables)$/;

/** The checker sees no JSON file, so a path that leads to one gets this instead. */
const ANY_JSON = "file:///node_modules/any-json.d.ts";

const addressOf = (path: string): string => (path.endsWith(".json") ? ANY_JSON : `file:///${path}`);

/**
 * With no tsconfig.json, Greenbar is strict. But the checker that a kata's author had was not, if it came with
 * `// @ts-check` in JavaScript, or with a package.json that installs TypeScript.
 */
function isGreenbarsOwn(files: Files): boolean {
  const scripts = Object.keys(files).filter((path) => isScript(path) && !isToolFile(path));
  const checksJavaScript = !scripts.some(isTypeScript) && scripts.some((path) => files[path]?.includes("@ts-check"));
  return !checksJavaScript && !/"(typescript|ts-node|ts-jest)"\s*:/.test(files["package.json"] ?? "");
}

/** The rules for a workspace. Its own tsconfig.json gives the paths and settings, and may ask for less strictness. */
export function compilerOptionsFor(files: Files): typeof COMPILER_OPTIONS {
  const [nearest = ""] = Object.keys(files)
    .filter((path) => /(^|\/)[jt]sconfig\.json$/.test(path))
    .sort((a, b) => a.length - b.length);
  const config = configFor(nearest, (path) => (Object.hasOwn(files, path) ? files[path] : undefined));
  // The checker sees no package.json, so the names that one gives are passed to it as paths.
  const named = namedPaths(files["package.json"] ?? "");
  const strict = !config && isGreenbarsOwn(files);
  if (strict && Object.keys(named).length === 0) return COMPILER_OPTIONS;
  const { baseUrl, paths = {}, options = {} } = config ?? {};
  const addresses = Object.entries({ ...named, ...paths }).map(([name, targets]) => [name, targets.map(addressOf)]);
  // TypeScript no longer has the two settings that `verbatimModuleSyntax` replaced.
  const { preserveValueImports: _, importsNotUsedAsValues: __, ...settings } = settingsOf(config);
  return {
    ...COMPILER_OPTIONS,
    ...settings,
    strict,
    ...Object.fromEntries(
      Object.entries(options).filter(([key, on]) => STRICTNESS.test(key) && typeof on === "boolean"),
    ),
    ...(addresses.length > 0 && { paths: Object.fromEntries(addresses) }),
    ...(baseUrl !== undefined && { baseUrl: `file:///${baseUrl}` }),
  };
}

/** The names of `describe`, `expect` and Node are declared only where used, so that they hide no other mistake. */
function needsSpecTypes(files: Files): boolean {
  return Object.entries(files).some(([path, text]) => isScript(path) && (seemsToUseSpec(text) || seemsToUseNode(text)));
}

/** Jasmine declares `describe` and `expect` in its own way, so a workspace has either its globals or the usual ones. */
export type SpecTypes = "none" | "usual" | "jasmine";

export function specTypesFor(files: Files): SpecTypes {
  if (!needsSpecTypes(files)) return "none";
  const tests = Object.keys(files).filter((path) => isScript(path) && seemsToDeclareTests(files[path] ?? ""));
  // JavaScript is seldom checked, so it has a say only where there is nothing else.
  const [first] = [...tests.filter(isTypeScript), ...tests];
  return first && frameworkOf(first, readerOf(files), tests).name === "jasmine" ? "jasmine" : "usual";
}

/** The declarations of that kind, out of all that the build collected. */
export function pickSpecTypes(all: Record<string, string>, kind: SpecTypes): Record<string, string> {
  const unwanted = kind === "jasmine" ? "greenbar-spec/test-globals.d.ts" : "jasmine/globals.d.ts";
  return Object.fromEntries(Object.entries(all).filter(([path]) => path !== unwanted));
}

/** What code can import beside its own files, given the library's declarations and any other packages', by path. */
export function declarationsOf(
  library: Record<string, string>,
  packages: Record<string, string> = {},
): { filePath: string; content: string }[] {
  return [
    ...Object.entries(library).map(([path, content]) => ({
      filePath: `file:///node_modules/greenbar/${path}`,
      content,
    })),
    ...Object.entries(packages).map(([path, content]) => ({ filePath: `file:///node_modules/${path}`, content })),
    {
      filePath: "file:///node_modules/meta.d.ts",
      content: "interface ImportMeta { main: boolean; dirname: string; filename: string }",
    },
    { filePath: ANY_JSON, content: "declare const json: any; export = json;" },
    { filePath: "file:///node_modules/json.d.ts", content: 'declare module "*.json";' },
  ];
}

type Message = string | { messageText: string; next?: Message[] };

export interface Diagnostic {
  start: number | undefined;
  length: number | undefined;
  messageText: Message;
}

export interface Diagnoser {
  getSyntacticDiagnostics(file: string): Promise<Diagnostic[]>;
  getSemanticDiagnostics(file: string): Promise<Diagnostic[]>;
}

/** A file with a syntax error gets no other, since the rest would only be noise. */
export async function diagnose(checker: Diagnoser, file: string): Promise<Diagnostic[]> {
  // A tool's settings import that tool, which is not here. So does a test of types.
  if (isToolFile(file) || testsOnlyTypes(file, "")) return [];
  const syntactic = await checker.getSyntacticDiagnostics(file);
  return syntactic.length > 0 ? syntactic : checker.getSemanticDiagnostics(file);
}

/** The checker names a file by its address, and the learner knows it by its path. */
export function flattenMessage(message: Message): string {
  if (typeof message === "string") return message.replaceAll('"file:///', '"./');
  return [flattenMessage(message.messageText), ...(message.next ?? []).map(flattenMessage)].join(" ");
}
