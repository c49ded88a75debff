// One framework's settings as a project gives them, from its files and its command line. This hands them out by name,
// and notes each that cannot be read or followed.

import { load } from "js-yaml";
import { type ParseError, parse } from "jsonc-parser";
import picomatch from "picomatch/posix";
import type { Read } from "../../../workspace/sources.ts";
import { filesFor, joinPath } from "../link/resolve.ts";
import { camelCase } from "./commands.ts";
import { Computed, exportedValueOf, HERE, MORE } from "./plain-value.ts";
import type { SetUp, Unsupported } from "./test-settings.ts";

/** A folder with a package.json or a framework's settings. */
export interface Project {
  root: string;
  manifest: Record<string, unknown>;
  read: Read;
  /** All the scripts in it. */
  list(): readonly string[];
}

/** What Greenbar does by itself, or has no need of: compiling, source maps and polyfills. */
const NOT_NEEDED =
  /^(ts-node|tsx|esm|sucrase|jiti|@?babel[\w/-]*|@swc(-node)?\/register|esbuild-(register|runner)|tsconfig-paths|source-map-support|core-js|regenerator-runtime)(\/|$)/;

/** Such a value stands for defaults that Greenbar has already, or for the paths of tsconfig.json. */
const KNOWN_ALREADY = /\b(configDefaults|defaults|defaultExclude|create\w+Preset|pathsToModuleNameMapper)\b/;

/** The value of a settings file in JSON, YAML or code. It throws if the file cannot be parsed. */
function valueIn(path: string, text: string): unknown {
  if (/\.ya?ml$/.test(path)) return text.trim() === "" ? {} : load(text);
  return /\.[cm]?[jt]s$/.test(path) ? exportedValueOf(path, text) : parseJsonc(text);
}

export class Given {
  readonly unsupported: Unsupported[] = [];
  /** The folder that paths start from. */
  base: string;
  readonly #project: Project;
  /** By name, each with the file that gave it. A later one comes before an earlier. */
  readonly #values = new Map<string, { value: unknown; file: string }[]>();

  constructor(project: Project) {
    this.#project = project;
    this.base = project.root;
  }

  get manifestPath(): string {
    return joinPath(this.#project.root, "package.json");
  }

  /** Adds the first of these files that exists, and gives its path. `pick` takes the settings from a larger whole. */
  addFile(names: readonly unknown[], pick = (whole: Record<string, unknown>): unknown => whole): string | undefined {
    const { root, read } = this.#project;
    const paths = names.flatMap((name) => (typeof name === "string" ? joinPath(root, name) : []));
    const file = paths.find((path) => read(path) !== undefined);
    if (file === undefined) return undefined;
    try {
      this.add(pick(Object(valueIn(file, read(file) ?? ""))), file);
    } catch (error) {
      this.#note(file, "", `${file} cannot be read (${(error as Error).message.split("\n")[0]}). Mend it.`, false);
    }
    return file;
  }

  add(settings: unknown, file = this.manifestPath): void {
    const entries = settings instanceof Computed ? [[MORE, settings] as const] : Object.entries(Object(settings));
    for (const [written, value] of entries) {
      const name = camelCase(written);
      this.#values.set(name, [...(this.#values.get(name) ?? []), { value, file }]);
      if (name === MORE) this.#plain(name, value, file);
    }
  }

  /** The file that gives any of these settings. */
  fileOf(...names: string[]): string | undefined {
    return names.map((name) => this.#values.get(name)?.at(-1)?.file).find(Boolean);
  }

  value(name: string): unknown {
    const last = this.#values.get(name)?.at(-1);
    return last && this.#plain(name, last.value, last.file);
  }

  /** Every text that is given under these names, alone or in a list. */
  texts(...names: string[]): string[] {
    return names
      .flatMap((name) => (this.#values.get(name) ?? []).map((given) => ({ name, ...given })))
      .flatMap(({ name, value, file }) => [value].flat().map((each) => this.#plain(name, each, file)))
      .filter((each) => typeof each === "string");
  }

  /** The pairs of a setting that is an object, less those that are computed. */
  pairs(name: string): [string, unknown][] {
    const file = this.fileOf(name) ?? "";
    return Object.entries(Object(this.value(name) || {})).filter(
      ([, each]) => this.#plain(name, each, file) !== undefined,
    );
  }

  /** A path or a glob of the settings, from the workspace's root. */
  path(written: string): string {
    return joinPath(this.base, written.replace(/^<rootDir>/, "").replace(HERE, ""));
  }

  /** Whether a path fits any of the globs, and none of those that start with `!`. */
  matcher(globs: readonly string[], folder = ""): (path: string) => boolean {
    const base = this.path(folder);
    const within = (path: string): string | undefined =>
      base === "" ? path : path.startsWith(`${base}/`) ? path.slice(base.length + 1) : undefined;
    const plain = (glob: string): string => joinPath("", glob.replace(/^!?(<rootDir>|<here>)?/, "")) || "**";
    const isNegated = (glob: string): boolean => /^!(?!\()/.test(glob);
    const fits = picomatch(globs.filter((glob) => !isNegated(glob)).map(plain), {
      dot: true,
      ignore: globs.filter(isNegated).map(plain),
    });
    return (path) => fits(within(path) ?? "");
  }

  /** The regular expressions of a setting. One that is broken is noted. */
  patterns(name: string, sources: readonly string[]): RegExp[] {
    return sources.flatMap((source) => {
      try {
        return new RegExp(source);
      } catch {
        this.#note(
          this.fileOf(name) ?? this.manifestPath,
          name,
          `"${source}" is no regular expression. Mend it.`,
          false,
        );
        return [];
      }
    });
  }

  /** The files and packages that these settings say to load first. */
  loadedFirst(...names: string[]): Pick<SetUp, "files" | "packages"> {
    const loaded = { files: [] as string[], packages: [] as string[] };
    for (const name of names) {
      for (const written of this.texts(name)) {
        const path = this.path(written);
        const file = filesFor(path, "").find((each) => this.#project.read(each) !== undefined);
        if (file !== undefined) loaded.files.push(file);
        else if (/^[.<]/.test(written))
          this.#note(this.fileOf(name) ?? "", written, `There is no set-up file ${path}.`, false);
        else if (!NOT_NEEDED.test(written)) loaded.packages.push(written);
      }
    }
    return loaded;
  }

  /** Notes each of these settings that is switched on. A minor one cannot make a failing test pass. */
  refuse(names: string, isMinor = false): void {
    for (const name of names.split(" ")) {
      const { value, file = "" } = this.#values.get(name)?.at(-1) ?? {};
      if (!value || (Array.isArray(value) && value.length === 0)) continue;
      const shown = typeof value === "string" ? `"${name}": "${value}"` : `"${name}"`;
      const effect = isMinor ? "and the tests ran without it" : "and the tests could pass without it and fail with it";
      this.#note(file, name, `The setting ${shown} in ${file} is not supported, ${effect}.`, isMinor);
    }
  }

  #plain(name: string, value: unknown, file: string): unknown {
    if (!(value instanceof Computed)) return value;
    const [start = ""] = value.source.split("\n");
    const what = name === MORE ? `What ${start.slice(0, 60)} adds to ${file}` : `The setting "${name}" in ${file}`;
    const message = `${what} cannot be read, since Greenbar does not run that file. Write the value out.`;
    if (!KNOWN_ALREADY.test(value.source)) this.#note(file, start, message, false);
    return undefined;
  }

  #note(file: string, words: string, message: string, isMinor: boolean): void {
    if (this.unsupported.some((noted) => noted.message === message)) return;
    const plain = (text: string): string => text.replaceAll("-", "").toLowerCase();
    const at = (this.#project.read(file) ?? "").split("\n").findIndex((line) => plain(line).includes(plain(words)));
    this.unsupported.push({ message, isMinor, location: { file, line: Math.max(at, 0) + 1, column: 1 } });
  }
}

function parseJsonc(text: string): unknown {
  const mistakes: ParseError[] = [];
  const value = parse(text, mistakes, { allowTrailingComma: true });
  if (mistakes.length > 0) throw new Error("it is not valid JSON");
  return value;
}

/** The names that a settings script may have. */
export const scriptsNamed = (stem: string): string[] =>
  ["js", "ts", "mjs", "mts", "cjs", "cts"].map((ending) => `${stem}.${ending}`);

/** A limit in milliseconds, from a number or from a text such as "2s". */
export function millisecondsIn(value: unknown): number | undefined {
  const [, amount, unit] = /^([\d.]+) ?(ms|s|m)?$/.exec(String(value)) ?? [];
  return amount === undefined ? undefined : Number(amount) * (unit === "m" ? 60_000 : unit === "s" ? 1000 : 1);
}
