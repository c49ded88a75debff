// Collects the declarations of `describe`, `expect` and `assert`, for the editor and for `greenbar verify`.
import { readdirSync, readFileSync } from "node:fs";

const OWN = "src/spec/editor-types";

/** The libraries' own declarations, by where the editor's checker looks for them. */
const BORROWED = {
  "@vitest/expect/index.d.ts": "@vitest/expect/dist/index.d.ts",
  "@vitest/spy/index.d.ts": "@vitest/spy/dist/index.d.ts",
  "@vitest/spy/optional-types.d.ts": "@vitest/spy/optional-types.d.ts",
  "jasmine/globals.d.ts": "@types/jasmine/index.d.ts",
  "chai/index.d.ts": "@types/chai/index.d.ts",
  "assertion-error/index.d.ts": "assertion-error/index.d.ts",
  "node/assert.d.ts": "@types/node/assert.d.ts",
  "node/assert-strict.d.ts": "@types/node/assert/strict.d.ts",
};

/** Those for Node's modules and for Jest's "expect" package. */
const OF_PACKAGES = "src/languages/typescript/node-modules/editor-types";

/** These are declared without `node:`, and answer to it too. */
const NODE_MODULES = ["fs", "fs/promises", "path", "url", "util", "os", "buffer", "process"];
const withPrefix = (/** @type {string} */ name) =>
  `declare module "node:${name}" { import all = require("${name}"); export = all; }`;

const ALIASES = { vitest: "vitest", "@jest/globals": "jest", mocha: "jest" };

/**
 * The declarations for tests in the styles of Jest, Vitest and Mocha, by their paths in a node_modules folder.
 * @returns {{ value: Record<string, string>, inputs: string[] }}
 */
export function specTypes() {
  const sources = [
    ...readdirSync(OWN).map((name) => ({ path: `greenbar-spec/${name}`, file: `${OWN}/${name}` })),
    { path: "node/stand-ins.d.ts", file: `${OF_PACKAGES}/node.d.ts` },
    { path: "expect/index.d.ts", file: `${OF_PACKAGES}/expect.d.ts` },
    ...Object.entries(BORROWED).map(([path, file]) => ({ path, file: `node_modules/${file}` })),
  ];
  const texts = [
    ...sources.map(({ path, file }) => [path, readFileSync(file, "utf8")]),
    ["node/prefixed.d.ts", NODE_MODULES.map(withPrefix).join("\n")],
    ...Object.entries(ALIASES).map(([name, own]) => [`${name}/index.d.ts`, `export * from "greenbar-spec/${own}";`]),
  ];
  return { value: Object.fromEntries(texts), inputs: sources.map(({ file }) => file) };
}
