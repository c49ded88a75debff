// Turns one file into a module that the runner can load. esbuild strips the types, `rewrite.ts` replaces the imports
// and exports, and `outline.ts` notes the classes. No other file is read, so an edit compiles only the file that it
// changed.

import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { type Position, parse } from "acorn";
import type { Message, TransformOptions, TransformResult } from "esbuild";
import { analyze, type Scope } from "eslint-scope";
import type { Problem } from "../../../reports/run-report.ts";
import type { SourceLocation } from "../../../xunit/fault.ts";
import { isDeclarations, isTypeScript } from "../link/resolve.ts";
import { decoratedNames, withoutDecorators } from "./decorators.ts";
import { freeNamesOf, usesCommonJs, usesSpecGlobals } from "./free-names.ts";
import { mentionsOf } from "./mentions.ts";
import { type Compiled, type CompileSettings, FILE_SCHEME } from "./module.ts";
import { isStackOverflow, nestingProblem, overflowProblem } from "./nesting.ts";
import { outlineClasses } from "./outline.ts";
import { ModuleRewrite, type Parsed } from "./rewrite.ts";
import { typeNamesOf } from "./type-names.ts";

/** esbuild's `transform`: the WebAssembly build in a browser, the native one in Node. */
export type Transform = (source: string, options: TransformOptions) => Promise<TransformResult>;

/** The editor's type checker has the same settings, so that the two agree. */
const OPTIONS: TransformOptions = {
  target: "es2022",
  supported: { "import-attributes": true },
  keepNames: true,
  charset: "utf8",
  sourcemap: "external",
  sourcesContent: false,
  logLevel: "silent",
  logOverride: { "assign-to-import": "error" },
};

/** For a file with no tsconfig.json. */
const DEFAULT_SETTINGS: CompileSettings = { useDefineForClassFields: true };

/** The helpers that esbuild adds when it turns decorators or `using` into older JavaScript. */
const LOWERING = /^var __(decorate(Class|Element)|using)\d* = /m;

function optionsFor(path: string, settings: CompileSettings): TransformOptions {
  const language: TransformOptions = path.endsWith(".json")
    ? { loader: "json", format: "esm" }
    : { loader: isTypeScript(path) ? "ts" : "js" };
  return { ...OPTIONS, ...language, sourcefile: path, tsconfigRaw: { compilerOptions: settings } };
}

function syntaxProblem(file: string, { text, location }: Message): Problem {
  // esbuild counts columns in bytes.
  const before = new TextEncoder().encode(location?.lineText).subarray(0, location?.column);
  const column = new TextDecoder().decode(before).length + 1;
  return { kind: "syntax", message: text, location: { file, line: location?.line ?? 1, column } };
}

/** Compiles one file. Mistakes in it come back as problems, and only a broken compiler throws. */
export async function compileFile(
  transform: Transform,
  path: string,
  source: string,
  settings = DEFAULT_SETTINGS,
): Promise<Compiled> {
  const tooDeep = nestingProblem(path, source);
  if (tooDeep) return { problems: [tooDeep] };
  return compile(transform, path, source, settings).catch((error: unknown) => {
    if (isStackOverflow(error)) return { problems: [overflowProblem(path)] };
    throw error;
  });
}

async function compile(
  transform: Transform,
  path: string,
  source: string,
  settings: CompileSettings,
): Promise<Compiled> {
  let output: TransformResult;
  try {
    output = await transform(isDeclarations(path) ? "" : source, optionsFor(path, settings));
  } catch (error) {
    const messages = (error as { errors?: Message[] }).errors?.filter((message) => message.location);
    if (!messages?.length) throw error;
    return { problems: messages.map((message) => syntaxProblem(path, message)) };
  }

  const locate = locatorFor(path, output);
  let parsed: Parsed;
  try {
    parsed = parseFile(path, output.code, locate);
  } catch (error) {
    // esbuild lets some mistakes through: a bad pattern, or what only strict mode forbids.
    if (!(error instanceof SyntaxError) || isStackOverflow(error)) throw error;
    const message = error.message.replace(/ \(\d+:\d+\)$/, "");
    return { problems: [{ kind: "syntax", message, location: locate(Reflect.get(error, "loc")) }] };
  }

  const isLowered = LOWERING.test(output.code) || (!settings.useDefineForClassFields && source.includes("class"));
  const written = (isLowered && (await parseAsWritten(transform, path, source))) || { parsed, inDecorators: [] };
  const classes = outlineClasses(written.parsed, source, written.inDecorators);
  const classVariables = classes.flatMap(({ variable }) => variable ?? []);
  const { text, links, exports, isAsync, isCommonJs, hasHoisted } = new ModuleRewrite(parsed, classVariables);
  const address = FILE_SCHEME + encodeURIComponent(path).replace(/[()']/g, (c) => `%${c.charCodeAt(0).toString(16)}`);
  return {
    module: {
      ...links,
      path,
      isAsync,
      isCommonJs,
      hasHoisted,
      exports,
      classes,
      typeNames: typeNamesOf(path, source),
      keepsUnusedImports: Boolean(settings.verbatimModuleSyntax || settings.preserveValueImports),
      usesSpecGlobals: usesSpecGlobals(parsed),
      freeNames: freeNamesOf(parsed),
      mentions: [...mentionsOf(written.parsed.program), ...written.inDecorators, ...decoratedNames(parsed.program)],
      code: `${text}\n//# sourceURL=${address}`,
      maps: [text.generateMap({ hires: "boundary", source: "js" }).toString(), output.map],
    },
  };
}

/**
 * For decorators, `using` and older fields, esbuild takes classes apart. This compiles the file once more, only to be
 * read: with no decorators, and with the rest left as it is. It gives `undefined` if that cannot be done.
 */
async function parseAsWritten(
  transform: Transform,
  path: string,
  source: string,
): Promise<{ parsed: Parsed; inDecorators: string[] } | undefined> {
  const { text, words } = withoutDecorators(source);
  const supported = { ...OPTIONS.supported, using: true };
  try {
    const output = await transform(text, { ...optionsFor(path, DEFAULT_SETTINGS), supported });
    return { parsed: parseFile(path, output.code, locatorFor(path, output)), inDecorators: words };
  } catch {
    return undefined;
  }
}

/** Gives the place in the user's file for a place in what esbuild printed. */
function locatorFor(path: string, output: TransformResult): (position: Position | undefined) => SourceLocation {
  const map = new TraceMap(output.map);
  return (position) => {
    const found = position && originalPositionFor(map, position);
    return { file: path, line: found?.line ?? 1, column: (found?.column ?? 0) + 1 };
  };
}

/** A JavaScript file is CommonJS if it is named so, or if it uses CommonJS's names and no syntax of a module's. */
function parseFile(path: string, code: string, locate: ReturnType<typeof locatorFor>): Parsed {
  function parseAs(isSloppy: boolean): Parsed {
    const sourceType = isSloppy ? "commonjs" : "module";
    const program = parse(code, { ecmaVersion: "latest", sourceType, locations: true, ranges: true });
    const scopes = analyze(program as never, { ecmaVersion: 2022, sourceType, ignoreEval: true });
    const scope = scopes.globalScope?.childScopes[0] as Scope;
    return {
      code,
      program,
      scope,
      isSloppy,
      isTypeScript: isTypeScript(path),
      locate: (node) => locate(node.loc?.start),
    };
  }

  const isNamedSo = path.endsWith(".cjs");
  if (isNamedSo || (path.endsWith(".js") && /\b(require|module|exports)\b/.test(code))) {
    try {
      const script = parseAs(true);
      if (isNamedSo || usesCommonJs(script)) return script;
    } catch {
      // It is a module, or it has a mistake that parsing it as one will name.
    }
  }
  return parseAs(false);
}
