// The questions that advice asks about a run's files: what each declares and exports, and how one would import it.
import type { Mode } from "../../../reports/run-report.ts";
import type { ClassOutline, CompiledModule, MemberOutline } from "../compile/module.ts";
import type { LinkedModule } from "../link/module-graph.ts";
import { folderOf } from "../link/resolve.ts";
import { testClassesOf } from "../link/unrun-tests.ts";
import type { RunFacts } from "./on-demand.ts";
import { classAround, type Token, tokensOf } from "./tokens.ts";

/** A file that has a name at its top level. `declaration` is such as `class Dollar`. */
export interface Home {
  path: string;
  exportedAs: "name" | "default" | undefined;
  declaration: string | undefined;
}

export class Project {
  readonly mode: Mode;
  readonly modules: LinkedModule[];
  readonly classes: ClassOutline[];
  readonly testClasses: Set<ClassOutline>;
  readonly #facts: RunFacts;
  readonly #tokens = new Map<string, Token[]>();
  #nearby: Record<string, string> | undefined;

  constructor(facts: RunFacts, mode: Mode) {
    this.#facts = facts;
    this.mode = mode;
    this.modules = [...facts.graph.modules.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
    this.classes = this.modules.flatMap(({ classes }) => classes);
    this.testClasses = testClassesOf(this.modules);
  }

  /** Every script that an import could have meant, whether or not the run loaded it. */
  get paths(): string[] {
    this.#nearby ??= this.#facts.sources.nearby?.() ?? {};
    const loaded = this.modules.map(({ path }) => path);
    return [...new Set([...loaded, ...this.#facts.sources.paths, ...Object.keys(this.#nearby)])];
  }

  module(path = ""): LinkedModule | undefined {
    return this.#facts.graph.modules.get(path);
  }

  text(path: string | undefined): string {
    return path === undefined ? "" : (this.#nearby?.[path] ?? this.#facts.sources.read(path) ?? "");
  }

  tokens(path: string): Token[] {
    const tokens = this.#tokens.get(path) ?? tokensOf(this.text(path));
    this.#tokens.set(path, tokens);
    return tokens;
  }

  /** Such as `class Dollar` or `async function load`, if the file declares the name at its top level. */
  declarationOf(name: string, path: string): string | undefined {
    const isKeyword = (token: Token | undefined): boolean =>
      /^(abstract|async|class|const|enum|function|let|var)$/.test(token?.text ?? "");
    const found = this.tokens(path).find(
      ({ text, inside, previous }) => text === name && !inside && isKeyword(previous),
    );
    if (!found) return undefined;
    const keywords = [found.previous?.previous, found.previous].filter(isKeyword);
    return [...keywords, found].map((token) => token?.text).join(" ");
  }

  /** The file other than `user` that has this name. One that exports it comes first. */
  async homeOf(name: string, user: string): Promise<Home | undefined> {
    let unexported: Home | undefined;
    for (const path of this.paths.filter((each) => each !== user && this.text(each).includes(name))) {
      const module = this.module(path) ?? (await this.#facts.compile(path, this.text(path))).module;
      if (!module || module.isCommonJs) continue;
      const home = { path, exportedAs: exportOf(name, module), declaration: this.declarationOf(name, path) };
      if (home.exportedAs) return home;
      if (home.declaration) unexported ??= home;
    }
    return unexported;
  }

  /** The class that a name means in a file. */
  classNamed(name: string, module: LinkedModule): ClassOutline | undefined {
    const binding = module.imports.find(({ alias }) => alias === name);
    const home = binding ? this.module(module.targets.get(binding.specifier)) : module;
    const local = binding ? home?.exports.get(binding.name) : name;
    return home?.classes.find((outline) => outline.name === local);
  }

  /** The class that the token is written in. */
  classAt(token: Token | undefined, module: LinkedModule): ClassOutline | undefined {
    const name = classAround(token)?.className;
    return module.classes.find((outline) => outline.name === name);
  }

  /** A class's own members, then those that it inherits from the run's other classes. */
  membersOf(outline: ClassOutline | undefined): MemberOutline[] {
    const lineage = new Set(outline ? [outline] : []);
    for (const { parents, location } of lineage) {
      const module = this.module(location.file);
      for (const parent of parents.flatMap((name) => (module && this.classNamed(name, module)) ?? []))
        lineage.add(parent);
    }
    return [...lineage].flatMap(({ members }) => members);
  }
}

function exportOf(name: string, { exports }: CompiledModule): Home["exportedAs"] {
  if (exports.has(name)) return "name";
  return exports.get("default") === name ? "default" : undefined;
}

/** How the file `importer` would name the file `path` in an import. */
export function specifierFor(path: string, importer: string): string {
  const from = folderOf(importer).split("/").filter(Boolean);
  const to = path.replace(/\.[jt]s$/, "").split("/");
  while (from.length > 0 && to.length > 1 && from[0] === to[0]) {
    from.shift();
    to.shift();
  }
  return ("../".repeat(from.length) || "./") + to.join("/");
}

/** The line that imports a name. */
export function importLine(name: string, specifier: string, exportedAs: Home["exportedAs"] = "name"): string {
  return `import ${exportedAs === "name" ? `{ ${name} }` : name} from "${specifier}";`;
}
