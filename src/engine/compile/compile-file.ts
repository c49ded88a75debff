import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { type Position, parse } from "acorn";
import type { Message, TransformOptions, TransformResult } from "esbuild";
import { analyze, type Scope } from "eslint-scope";
import type { Problem } from "../../reports/run-report.ts";
import type { SourceLocation } from "../../xunit/fault.ts";
import { freeNamesOf, usesCommonJs, usesSpecGlobals } from "./free-names.ts";
import { mentionsOf } from "./mentions.ts";
import { type Compiled, FILE_SCHEME } from "./module.ts";
import { outlineClasses } from "./outline.ts";
import { ModuleRewrite, type Parsed } from "./rewrite.ts";

/** esbuild's `transform`: the WebAssembly build in a browser, the native one in Node. */
export type Transform = (source: string, options: TransformOptions) => Promise<TransformResult>;

/** The editor's type checker has the same class fields, so that the two agree. */
const OPTIONS: TransformOptions = {
  target: "es2022",
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: true } },
  supported: { "import-attributes": true },
  keepNames: true,
  charset: "utf8",
  sourcemap: "external",
  sourcesContent: false,
  logLevel: "silent",
  logOverride: { "assign-to-import": "error" },
};

function languageOf(path: string): TransformOptions {
  if (path.endsWith(".json")) return { loader: "json", format: "esm" };
  return { loader: /\.[cm]?ts$/.test(path) ? "ts" : "js" };
}

function syntaxProblem(file: string, { text, location }: Message): Problem {
  // esbuild counts columns in bytes.
  const before = new TextEncoder().encode(location?.lineText).subarray(0, location?.column);
  const column = new TextDecoder().decode(before).length + 1;
  return { kind: "syntax", message: text, location: { file, line: location?.line ?? 1, column } };
}

/** Compiles one file. Mistakes in it come back as problems, and only a broken compiler throws. */
export async function compileFile(transform: Transform, path: string, source: string): Promise<Compiled> {
  let output: TransformResult;
  try {
    output = await transform(source, { ...OPTIONS, ...languageOf(path), sourcefile: path });
  } catch (error) {
    const messages = (error as { errors?: Message[] }).errors?.filter((message) => message.location);
    if (!messages?.length) throw error;
    return { problems: messages.map((message) => syntaxProblem(path, message)) };
  }

  const map = new TraceMap(output.map);
  const locate = (position: Position | undefined): SourceLocation => {
    const found = position && originalPositionFor(map, position);
    return { file: path, line: found?.line ?? 1, column: (found?.column ?? 0) + 1 };
  };

  let parsed: Parsed;
  try {
    parsed = parseFile(path, output.code, (node) => locate(node.loc?.start));
  } catch (error) {
    // esbuild lets some mistakes through: a bad pattern, or what only strict mode forbids.
    if (!(error instanceof SyntaxError)) throw error;
    const message = error.message.replace(/ \(\d+:\d+\)$/, "");
    return { problems: [{ kind: "syntax", message, location: locate(Reflect.get(error, "loc")) }] };
  }

  const { text, links, exports, isAsync, isCommonJs } = new ModuleRewrite(parsed);
  const address = FILE_SCHEME + encodeURIComponent(path).replace(/[()']/g, (c) => `%${c.charCodeAt(0).toString(16)}`);
  return {
    module: {
      ...links,
      path,
      isAsync,
      isCommonJs,
      exports,
      usesSpecGlobals: usesSpecGlobals(parsed),
      freeNames: freeNamesOf(parsed),
      mentions: mentionsOf(parsed.program),
      code: `${text}\n//# sourceURL=${address}`,
      classes: outlineClasses(parsed, source, new Set(exports.values())),
      maps: [text.generateMap({ hires: "boundary", source: "js" }).toString(), output.map],
    },
  };
}

/** A JavaScript file is CommonJS if it is named so, or if it uses CommonJS's names and no syntax of a module's. */
function parseFile(path: string, code: string, locate: Parsed["locate"]): Parsed {
  function parseAs(isSloppy: boolean): Parsed {
    const sourceType = isSloppy ? "commonjs" : "module";
    const program = parse(code, { ecmaVersion: "latest", sourceType, locations: true, ranges: true });
    const scopes = analyze(program as never, { ecmaVersion: 2022, sourceType, ignoreEval: true });
    return { code, program, isSloppy, locate, scope: scopes.globalScope?.childScopes[0] as Scope };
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
