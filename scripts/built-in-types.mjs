// Declarations for the built-ins that browsers run, but that are newer than the TypeScript inside Monaco.
import { readFileSync } from "node:fs";

/** The project's own TypeScript is newer, and keeps its declarations in a package for each platform. */
const FOLDER = `node_modules/@typescript/typescript-${process.platform}-${process.arch}/lib`;

const LIBS = [
  "es2025.intl",
  "es2025.regexp",
  "es2026.collection",
  "es2026.iterator",
  "es2026.json",
  "es2026.math",
  "es2026.typedarrays",
  "esnext.date",
  "esnext.intl",
  "esnext.iterator",
  "esnext.temporal",
];

/**
 * The declarations, by their paths in a node_modules folder.
 * @returns {{ value: Record<string, string>, inputs: string[] }}
 */
export function builtInTypes() {
  const sources = LIBS.map((name) => ({ path: `newer-built-ins/${name}.d.ts`, file: `${FOLDER}/lib.${name}.d.ts` }));
  // They refer to each other by names that Monaco does not know. It is given them all, so it needs no references.
  const texts = sources.map(({ path, file }) => [path, readFileSync(file, "utf8").replace(/^\/\/\/ <ref.*/gm, "")]);
  return { value: Object.fromEntries(texts), inputs: sources.map(({ file }) => file) };
}
