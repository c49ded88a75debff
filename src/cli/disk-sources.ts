// Gives the engine its files from the disk. Tests are found first, and any other file is read when something imports it.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { isScript, listOfEndings } from "../languages/file-names.ts";
import { holdsTests, isBuildOutput, programsAmong, SCRIPT_ENDINGS } from "../languages/languages.ts";
import { decodeText } from "../workspace/decode.ts";
import { isSkipped } from "../workspace/files.ts";
import { LIMITS } from "../workspace/limits.ts";
import type { Search, Sources } from "../workspace/sources.ts";
import { causeOf, UsageError } from "./usage.ts";

/** A file's text, or `undefined` if there is no file at that path. */
export function readText(path: string): string | undefined {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    if (/^(ENOENT|ENOTDIR|EISDIR)$/.test((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw new Error(`${path} cannot be read: ${causeOf(error)}.`);
  }
  return decodeText(bytes, path);
}

/** The files for one run, by their paths from the current folder. Each is read once. */
export class DiskSources implements Sources {
  readonly paths: string[];
  /** The files that the run itself has read, and not just the search for tests. */
  readonly loaded: Record<string, string> = {};
  readonly search: Search;
  readonly #texts = new Map<string, string | undefined>();

  constructor(targets: readonly string[]) {
    const seen = new Set<string>();
    const found = targets.flatMap((target) => filesAt(target, seen));
    const named = targets.filter((target) => found.includes(target)).map(fromHere);
    const paths = withoutBuiltCopies([...new Set(found.map(fromHere))].sort(), named);
    const peek = (path: string): string | undefined => this.#textIfReadable(path);
    this.search = {
      found: paths,
      named,
      peek,
      scriptsIn: (folder) =>
        filesIn(folder || ".", new Set())
          .map(fromHere)
          .sort(),
    };
    const tests = paths.filter((path) => holdsTests(path, peek));
    const programs = programsAmong(paths);
    if (tests.length === 0 && programs.length > 1) {
      throw new UsageError(`There are several programs here: ${programs.join(", ")}. Run one at a time.`);
    }
    // Other files are compiled only if these import them, so a project's unrelated code is left alone.
    this.paths = tests.length > 0 ? tests : programs;
  }

  /** Every file that the run has looked for. */
  get asked(): string[] {
    return [...this.#texts.keys()];
  }

  read(path: string): string | undefined {
    const text = this.#text(path);
    if (text !== undefined) this.loaded[path] = text;
    return text;
  }

  /** What an import may have been meant for: the scripts beside the run's files, then the others that were found. */
  nearby(): Record<string, string> {
    const folders = new Set(Object.keys(this.loaded).map(dirname));
    const beside = [...folders].flatMap((folder) => readdirSync(folder).map((name) => fromHere(join(folder, name))));
    const paths = [...new Set([...beside, ...this.search.found].filter(isScript))].slice(0, LIMITS.files);
    return Object.fromEntries(paths.map((path) => [path, this.#textIfReadable(path) ?? ""]));
  }

  #text(path: string): string | undefined {
    if (!this.#texts.has(path)) this.#texts.set(path, readText(path));
    return this.#texts.get(path);
  }

  /** The file's text if it has been read. */
  known(path: string): string | undefined {
    return this.#texts.get(path);
  }

  #textIfReadable(path: string): string | undefined {
    try {
      return this.#text(path);
    } catch {
      return undefined;
    }
  }
}

function fromHere(path: string): string {
  return relative(".", resolve(path)).replaceAll(sep, "/");
}

/** A test that a build has copied would run twice, and the copy may be stale. */
function withoutBuiltCopies(paths: string[], named: readonly string[]): string[] {
  const stemOf = (path: string): string => basename(path).replace(/\.\w+$/, "");
  const manifests = [...new Set(paths.flatMap((path) => /^(.*\/)(dist|build|out)\//.exec(path)?.[1] ?? []))]
    .map((folder) => `${folder}package.json`)
    .filter(existsSync);
  const all = [...paths, ...manifests];
  const built = new Set(paths.filter((path) => !named.includes(path) && isBuildOutput(path, all)));
  const sources = new Set(paths.filter((path) => !built.has(path)).map(stemOf));
  return paths.filter((path) => !built.has(path) || !sources.has(stemOf(path)));
}

function filesAt(target: string, seen: Set<string>): string[] {
  try {
    if (statSync(target).isDirectory()) return filesIn(target, seen);
  } catch (error) {
    throw new UsageError(`${(error as NodeJS.ErrnoException).path ?? target} cannot be read: ${causeOf(error)}.`);
  }
  if (!isScript(target)) throw new UsageError(`${target} is not a ${listOfEndings(SCRIPT_ENDINGS)} file.`);
  return [target];
}

/** `seen` keeps a link to a folder above from leading round in circles. */
function filesIn(folder: string, seen: Set<string>): string[] {
  const real = realpathSync(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (isSkipped(entry.name)) return [];
    const path = join(folder, entry.name);
    const kind = entry.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : entry;
    if (kind?.isDirectory()) return filesIn(path, seen);
    // A test that is a broken link is kept, so that the run names it.
    // One with JSX cannot run, and is kept for the same reason.
    return isScript(path.replace(/x$/, "")) && (kind?.isFile() ?? holdsTests(path, {})) ? [path] : [];
  });
}
