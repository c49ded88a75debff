// The layout's two rules: imports run one way, and no folder is a heap.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { parse } from "@babel/parser";
import { traverseFast } from "@babel/types";
import { describe, expect, it } from "vitest";

/** Stands for the files that lie directly in a folder, where the table does not name them. */
const LOOSE_FILES = "*";

/** Each part of these folders imports only from the rows above its own. */
const ROWS = {
  src: [
    ["workspace", "tree"],
    ["xunit"],
    ["reports", "spec"],
    ["index.ts"],
    ["engine"],
    ["languages"],
    ["chapters", "insight"],
    ["cycles"],
    ["storage"],
    ["sharing"],
    ["editor", "classroom", "marking"],
    ["app", "cli"],
  ],
  "src/app": [
    ["base"],
    ["ui"],
    ["desk"],
    ["catalogue"],
    ["cycles"],
    ["timeline"],
    ["insight"],
    ["lesson"],
    ["kata"],
    ["replay"],
    ["routing"],
    ["home", "guide", "present", "sharing", "classroom", "marks"],
    ["authoring"],
    ["shell"],
    [LOOSE_FILES],
  ],
};

const MOST_FILES_IN_A_FOLDER = 22;

/** Paths have forward slashes on every system. Hidden files, which editors and file managers leave, do not count. */
function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((entry) => (entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`));
}

/** The node that holds the path, if this node names another module. */
function specifierIn(node) {
  if (node.type === "TSImportType") return node.argument;
  if (node.type === "NewExpression" && node.callee.name === "URL") return node.arguments[0];
  return node.source;
}

/** The relative paths that a module names: in imports of every kind, in re-exports and as a worker's address. */
function importsOf(text, path) {
  const plugins = path.endsWith(".tsx") ? ["typescript", "jsx"] : ["typescript"];
  const found = [];
  traverseFast(parse(text, { sourceType: "module", plugins, createImportExpressions: true }), (node) => {
    const specifier = specifierIn(node);
    const written = specifier?.value ?? specifier?.quasis?.[0].value.cooked;
    if (written?.startsWith(".")) found.push(posix.join(posix.dirname(path), written.replace(/\?.*/, "")));
  });
  return found;
}

const sources = filesIn("src").filter((path) => /\.tsx?$/.test(path) && !/\.(test|fixture|d)\.tsx?$/.test(path));
const imports = sources.flatMap((from) => importsOf(readFileSync(from, "utf8"), from).map((to) => ({ from, to })));

it.each([
  'import { a } from "../b/c.ts";',
  'import type { A } from "../b/c.ts";',
  'import "../b/c.ts";',
  'import Worker from "../b/c.ts?worker";',
  'export * from "../b/c.ts";',
  'export type { A } from "../b/c.ts";',
  'const load = () => import(\n"../b/c.ts");',
  "const load = () => import(`../b/c.ts`);",
  'type A = typeof import("../b/c.ts");',
  'new Worker(new URL("../b/c.ts", import.meta.url));',
])("sees the import in %j", (text) => {
  expect(importsOf(text, "src/a/file.ts")).toEqual(["src/b/c.ts"]);
});

describe.each(Object.entries(ROWS))("in %s", (folder, rows) => {
  const isInside = (path) => path.startsWith(`${folder}/`);
  function partOf(path) {
    const [name, ...deeper] = posix.relative(folder, path).split("/");
    return deeper.length > 0 || rows.flat().includes(name) ? name : LOOSE_FILES;
  }
  const rowOf = (path) => rows.findIndex((row) => row.includes(partOf(path)));

  it("each source file has a row", () => {
    expect(sources.filter((path) => isInside(path) && rowOf(path) < 0)).toEqual([]);
  });

  it("imports run one way", () => {
    const crossing = imports.filter(({ from, to }) => isInside(from) && isInside(to) && partOf(from) !== partOf(to));
    expect(crossing.length).toBeGreaterThan(rows.length);
    const upward = crossing.filter(({ from, to }) => rowOf(to) >= rowOf(from));
    expect(upward.map(({ from, to }) => `${from} imports ${to}`)).toEqual([]);
  });
});

it(`no folder holds more than ${MOST_FILES_IN_A_FOLDER} files`, () => {
  const folders = ["src", "e2e", "scripts", "bench"].flatMap(filesIn).map(posix.dirname);
  const sizes = [...new Set(folders)].map((folder) => [folder, folders.filter((other) => other === folder).length]);
  expect(sizes.filter(([, size]) => size > MOST_FILES_IN_A_FOLDER)).toEqual([]);
});
