import { resolve } from "node:path";
import type { Plugin } from "vite";

/** A value, and the files that it was made from. */
export interface Made {
  value: unknown;
  inputs: string[];
}

/** Serves `virtual:<name>` as a module whose default export `make` works out at build time. */
export function virtualModule(name: string, make: () => Promise<Made>): Plugin {
  const id = `virtual:${name}`;
  return {
    name: id,
    resolveId: (source) => (source === id ? `\0${id}` : undefined),
    async load(source) {
      if (source !== `\0${id}`) return undefined;
      const { value, inputs } = await make();
      for (const input of inputs) this.addWatchFile(resolve(input));
      return `export default ${JSON.stringify(value)};`;
    },
  };
}
