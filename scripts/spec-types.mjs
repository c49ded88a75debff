// Collects the declarations of `describe`, `expect` and `assert`, for the editor and for `greenbar verify`.
import { readdirSync, readFileSync } from "node:fs";

const OWN = "src/spec/editor-types";

/** The libraries' own declarations, by where the editor's checker looks for them. */
const BORROWED = {
  "@vitest/expect/index.d.ts": "@vitest/expect/dist/index.d.ts",
  "@vitest/spy/index.d.ts": "@vitest/spy/dist/index.d.ts",
  "@vitest/spy/optional-types.d.ts": "@vitest/spy/optional-types.d.ts",
  "chai/index.d.ts": "@types/chai/index.d.ts",
  "assertion-error/index.d.ts": "assertion-error/index.d.ts",
  "node/assert.d.ts": "@types/node/assert.d.ts",
  "node/assert-strict.d.ts": "@types/node/assert/strict.d.ts",
};

const ALIASES = { vitest: "vitest", "@jest/globals": "jest", mocha: "jest" };

/**
 * The declarations for tests in the styles of Jest, Vitest and Mocha, by their paths in a node_modules folder.
 * @returns {{ value: Record<string, string>, inputs: string[] }}
 */
export function specTypes() {
  const sources = [
    ...readdirSync(OWN).map((name) => ({ path: `greenbar-spec/${name}`, file: `${OWN}/${name}` })),
    ...Object.entries(BORROWED).map(([path, file]) => ({ path, file: `node_modules/${file}` })),
  ];
  const texts = [
    ...sources.map(({ path, file }) => [path, readFileSync(file, "utf8")]),
    ...Object.entries(ALIASES).map(([name, own]) => [`${name}/index.d.ts`, `export * from "greenbar-spec/${own}";`]),
  ];
  return { value: Object.fromEntries(texts), inputs: sources.map(({ file }) => file) };
}
