// The workspace as the language service sees it at one moment, by our paths and not by its file names.

import { candidatesFor, isRelative } from "../../../languages/typescript/link/resolve.ts";
import type { Edit } from "../change.ts";
import {
  type Checker,
  type FileChanges,
  type LanguageService,
  type NameSymbol,
  type Node,
  type Program,
  type SourceFile,
  type StringLiteral,
  ts,
} from "./syntax.ts";

export const FORMAT = { ...ts.getDefaultFormatCodeSettings("\n"), indentSize: 2, tabSize: 2 };

export const PREFERENCES = { importModuleSpecifierPreference: "shortest" };

export class Project {
  readonly service: LanguageService;
  readonly program: Program;
  readonly checker: Checker;
  /** The workspace's scripts, by path. */
  readonly sources = new Map<string, SourceFile>();
  readonly #paths = new Map<string, string>();

  constructor(service: LanguageService, names: readonly (readonly [path: string, fileName: string])[]) {
    this.service = service;
    this.program = service.getProgram();
    this.checker = this.program.getTypeChecker();
    for (const [path, fileName] of names) {
      const source = this.program.getSourceFile(fileName);
      if (!source) continue;
      this.sources.set(path, source);
      this.#paths.set(fileName, path);
    }
  }

  source(path: string): SourceFile {
    const source = this.sources.get(path);
    if (!source) throw new Error(`The type checker has no file ${path}.`);
    return source;
  }

  /** It is `undefined` for the library and the built-ins. */
  pathOf(where: Node | string): string | undefined {
    return this.#paths.get(typeof where === "string" ? where : where.getSourceFile().fileName);
  }

  /** The script that an import means. A relative path is followed as a run follows it. */
  resolve(specifier: StringLiteral): string | undefined {
    if (isRelative(specifier.text))
      return candidatesFor(specifier.text, this.pathOf(specifier) ?? "").find((path) => this.sources.has(path));
    const module = this.checker.getSymbolAtLocation(specifier)?.declarations?.[0];
    return module && this.pathOf(module);
  }

  /** What a name would mean at a place, as a value or as a type. */
  lookUp(name: string, at: Node): NameSymbol | undefined {
    const { Value, Type, Namespace, Alias } = ts.SymbolFlags;
    return this.checker.resolveName(name, at, Value | Type | Namespace | Alias, false);
  }

  /** What an imported name stands for. Any other stands for itself. */
  original(symbol: NameSymbol): NameSymbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  isOwn(symbol: NameSymbol): boolean {
    return symbol.declarations?.some((each) => this.pathOf(each) !== undefined) ?? false;
  }

  /** The service's edits as ours, unless one of them is outside the workspace. */
  editsOf(changes: readonly FileChanges[]): Edit[] | undefined {
    const edits = changes.flatMap(({ fileName, textChanges }) =>
      textChanges.map(({ span, newText }) => ({
        path: this.pathOf(fileName) ?? "",
        start: span.start,
        end: span.start + span.length,
        text: newText,
      })),
    );
    return edits.every(({ path }) => path !== "") ? edits : undefined;
  }
}

export function insertion(path: string, at: number, text: string): Edit {
  return { path, start: at, end: at, text };
}
