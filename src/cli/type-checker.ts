// Type checks for `greenbar verify`, with the TypeScript that is inside Monaco.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { TypeProblem } from "../chapters/judge.ts";
import {
  compilerOptionsFor,
  type Diagnoser,
  declarationsOf,
  diagnose,
  flattenMessage,
  pickSpecTypes,
  type SpecTypes,
  specTypesFor,
} from "../chapters/type-rules.ts";
import { CheckerWorker } from "../editor/checker-worker.ts";
import type { Files } from "../workspace/files.ts";

function readDeclarations(folder: string): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".d.ts"));
  return Object.fromEntries(
    paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(join(folder, path), "utf8")]),
  );
}

/**
 * The editor's own checker, with no editor, so that a chapter's type errors read here as they do in the page.
 * The declarations for newer built-ins, and if need be for `describe` and `expect`, are read from beside the library's.
 */
export function createTypeChecker(typesFolder: string): (files: Files) => Promise<TypeProblem[]> {
  const library = readDeclarations(typesFolder);
  const checkers = new Map<string, Diagnoser>();
  let code: [path: string, text: string][] = [];
  let version = 0;
  const getMirrorModels = () =>
    code.map(([path, text]) => ({
      uri: { path: `/${path}`, toString: () => `file:///${path}` },
      version,
      getValue: () => text,
    }));

  function createChecker(compilerOptions: object, specs: SpecTypes): Diagnoser {
    const read = (name: string) => JSON.parse(readFileSync(join(typesFolder, "..", name), "utf8"));
    const packages = {
      ...read("built-in-types.json"),
      ...(specs !== "none" && pickSpecTypes(read("spec-types.json"), specs)),
    };
    const libs = declarationsOf(library, packages).map(({ filePath, content }) => [filePath, { content, version: 1 }]);
    return new CheckerWorker({ getMirrorModels }, { compilerOptions, extraLibs: Object.fromEntries(libs) });
  }

  return async (files) => {
    const rules = [compilerOptionsFor(files), specTypesFor(files)] as const;
    const checker = checkers.get(JSON.stringify(rules)) ?? createChecker(...rules);
    checkers.set(JSON.stringify(rules), checker);
    code = Object.entries(files).filter(([path]) => /\.[cm]?[jt]s$/.test(path));
    version++;
    const problems: TypeProblem[] = [];
    for (const [file, text] of code) {
      for (const { start, messageText } of await diagnose(checker, `file:///${file}`)) {
        const lines = text.slice(0, start ?? 0).split("\n");
        const location = { file, line: lines.length, column: (lines.at(-1) as string).length + 1 };
        problems.push({ message: flattenMessage(messageText), location });
      }
    }
    return problems;
  };
}
