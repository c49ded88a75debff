// Keeps compiled files between runs, so that an edit compiles only the file that it changed.

import type { Compile } from "../link/module-graph.ts";
import type { Compiled } from "./module.ts";

/** How much source stays compiled beside the last run's, so that other runs do not push the learner's files out. */
const SPARE_CHARACTERS = 200_000;

export class CompileCache {
  readonly #compile: Compile;
  /** By path, settings and text, the most recently used last. */
  readonly #files = new Map<string, Promise<Compiled>>();

  constructor(compile: Compile) {
    this.#compile = compile;
  }

  /** Lends `build` a compiler that uses the cache. Afterwards, the oldest files that it did not ask for are dropped. */
  async during<T>(build: (compile: Compile) => Promise<T>): Promise<T> {
    const used = new Set<string>();
    const built = await build((path, source, settings) => {
      const key = `${path}\0${JSON.stringify(settings)}\0${source}`;
      const compiled = this.#files.get(key) ?? this.#compile(path, source, settings);
      this.#files.delete(key);
      this.#files.set(key, compiled);
      compiled.catch(() => this.#files.delete(key));
      used.add(key);
      return compiled;
    });
    let room = SPARE_CHARACTERS;
    for (const key of [...this.#files.keys()].reverse().filter((each) => !used.has(each))) {
      room -= key.length;
      if (room < 0) this.#files.delete(key);
    }
    return built;
  }
}
