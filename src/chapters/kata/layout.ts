// Puts the reference under a learner's tests, however they have laid their files out. A name that the brief asks for
// comes from the reference, wherever it is imported from. Any other name comes from the learner's own code, and one
// that is not written yet gets a placeholder, so that it stops only the tests that use it.

import { holdsTests } from "../../languages/languages.ts";
import { isScript } from "../../languages/typescript/basics.ts";
import type { Files } from "../../workspace/files.ts";
import { specifierFrom } from "../coach/observe.ts";
import { descendants, plainName, treeOf } from "../coach/syntax/tree.ts";
import { exportsOf, type Import, importsOf } from "./exports.ts";

const MEMBER = /^(Class(Method|Property|AccessorProperty)|TSParameterProperty)$/;

const stemOf = (path: string): string => path.replace(/^.*\/|\.\w+$/g, "");

/** The members of the classes in these files. */
function membersIn(files: Files, paths: readonly string[]): { name: string; isPublic: boolean }[] {
  const nodes = paths.filter(isScript).flatMap((path) => descendants(treeOf(path, files[path] ?? "").program));
  return nodes
    .filter(({ type }) => MEMBER.test(type))
    .flatMap((node) => {
      const key = "key" in node ? node.key : Reflect.get(node, "parameter");
      const name = plainName(key.left ?? key);
      return name ? { name, isPublic: (Reflect.get(node, "accessibility") ?? "public") === "public" } : [];
    });
}

export class Layout {
  /** What the learner imports from the kata's code, and the brief does not ask for. */
  readonly ownNames = new Set<string>();
  /** Members of the learner's classes that the brief does not ask for, and the reference's private ones. */
  readonly ownMembers: ReadonlySet<string>;
  readonly #own: Files;
  readonly #reference: Files;
  /** The files of the reference that the brief speaks of. Any others are only its helpers. */
  readonly #briefPaths: string[];
  /** The learner's files, as they stand around the reference. */
  readonly #around: Record<string, string>;
  /** The exports that a file of the reference is given besides its own. */
  readonly #additions = new Map<string, string>();

  /** `start` is what the learner was given. */
  constructor(own: Files, reference: Files, start: Files) {
    this.#own = own;
    this.#reference = reference;
    this.#around = { ...own };
    const paths = Object.keys(reference).filter(isScript);
    const given = paths.filter((path) => Object.hasOwn(start, path));
    this.#briefPaths = given.length > 0 ? given : paths;

    const all = { ...own, ...reference };
    const imports = Object.keys(own)
      .filter(isScript)
      .flatMap((path) => importsOf(path, own, all));
    const codePaths = [...new Set([...paths, ...imports.map(({ target }) => target)])].filter((path) =>
      this.#serve(
        path,
        imports.filter(({ target }) => target === path),
      ),
    );
    const members = membersIn(reference, paths);
    const asked = new Set(members.filter(({ isPublic }) => isPublic).map(({ name }) => name));
    const names = [...members, ...membersIn(own, codePaths)].map(({ name }) => name);
    this.ownMembers = new Set(names.filter((name) => !asked.has(name)));
  }

  /** The learner's tests and helpers, with this version of the reference as their code. */
  around(version: Files): Files {
    const files = { ...this.#around };
    for (const [path, text] of Object.entries(version)) files[path] = text + (this.#additions.get(path) ?? "");
    return files;
  }

  /** The file of the reference that a name means, when it is imported from `path`. */
  #homeOf(name: string, path: string): string | undefined {
    const homes = this.#briefPaths.filter((home) => exportsOf(home, this.#reference).includes(name));
    return homes.find((home) => stemOf(home) === stemOf(path)) ?? (name === "default" ? undefined : homes[0]);
  }

  /** Makes the file at `path` give what is imported from it. Tells whether it stands for the kata's code. */
  #serve(path: string, imports: readonly Import[]): boolean {
    const own = this.#own;
    const isReference = Object.hasOwn(this.#reference, path);
    const hasTests = Object.hasOwn(own, path) && holdsTests(path, own);
    if (!isScript(path) || (hasTests && !isReference)) return false;
    const written = exportsOf(path, own);
    const served = isReference ? exportsOf(path, this.#reference) : [];
    // What a CommonJS file exports cannot be read, so it is taken as it is.
    if (isReference ? served.length === 0 : written.length === 0 && /\bexports\b/.test(own[path] ?? ""))
      return isReference;

    const wanted = new Set(imports.flatMap(({ name }) => (name === "*" ? written : name)));
    // A helper may wrap the kata's function under the same name.
    const wrapped = importsOf(path, own, own).flatMap(({ name, alias }) => (name === alias ? [] : name));
    const homeOf = (name: string): string | undefined =>
      isReference || wrapped.includes(name) ? undefined : this.#homeOf(name, path);
    const names = [...wanted].filter((name) => !served.includes(name));
    const isCode = isReference || names.some(homeOf);
    if (!isCode && names.every((name) => written.includes(name))) return false;

    const copy = path.replace(/\.\w+$/, ".own$&");
    const lines = names.map((name, at) => {
      const home = homeOf(name);
      if (home) return `export { ${name} } from ${specifierFrom(path, home)};`;
      const isWritten = written.includes(name);
      if (isCode || !isWritten) {
        for (const { alias } of imports.filter((each) => each.name === name)) this.ownNames.add(alias);
        this.ownNames.add(name);
      }
      if (isWritten) return `export { ${name} } from ${specifierFrom(path, copy)};`;
      const error = JSON.stringify(`${name} is not a function`);
      return `function __unwritten${at}() { throw new TypeError(${error}); } export { __unwritten${at} as ${name} };`;
    });
    // Half-written code must not keep the tests from loading, so it comes along only if they need it.
    if (hasTests || names.some((name) => written.includes(name) && !homeOf(name)))
      this.#around[copy] = own[path] as string;
    if (isReference) this.#additions.set(path, `\n${lines.join("\n")}\n`);
    else this.#around[path] = lines.join("\n");
    return isCode;
  }
}
