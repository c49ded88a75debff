import { readdirSync, readFileSync } from "node:fs";
import { sep } from "node:path";
import { expect, it } from "vitest";

const read = (path) => readFileSync(`src/app/${path}`, "utf8").replace(/\/\*.*?\*\//gs, "");

const LISTS = ["styles.css", "styles-later.css"];

const SHEETS = readdirSync("src/app", { recursive: true })
  .map((path) => path.replaceAll(sep, "/"))
  .filter((path) => path.endsWith(".css") && !LISTS.includes(path));

/** Drops what names no class of the element itself: attributes, and the arguments of `:has()` and `:not()`. */
function withoutConditions(selector) {
  const shorter = selector.replace(/\[[^\]]*\]|:(?!is\(|where\()[\w-]+\([^()]*\)/g, ":x");
  return shorter === selector ? selector : withoutConditions(shorter);
}

/** `.a :is(.b, .c), .d` gives `.a .b`, `.a .c` and `.d`. */
function alternatives(selector) {
  const [group, inside] = /:(?:is|where)\(([^()]*)\)/.exec(selector) ?? [];
  if (!group) return selector.split(",").map((one) => one.trim());
  return inside.split(",").flatMap((one) => alternatives(withoutConditions(selector.replace(group, one.trim()))));
}

/** The selectors that set something, each with its nesting written out. */
function selectorsOf(css) {
  const open = [[""]];
  const found = new Set();
  for (const [, text, end] of css.replace(/"[^"]*"/g, '""').matchAll(/([^{};]*)([{};])/g)) {
    const outer = open.at(-1);
    const nest = (one) => outer.map((parent) => (one.includes("&") ? one.replaceAll("&", parent) : `${parent} ${one}`));
    if (end === "}") open.pop();
    else if (end === ";") for (const selector of outer) found.add(selector);
    else open.push(text.trim().startsWith("@") ? outer : alternatives(withoutConditions(text)).flatMap(nest));
  }
  return [...found];
}

/**
 * The classes that a sheet styles. A rule's subject is the last element in its selector that has a class, and of that
 * element's classes the first: `card` in `.home .card.red > a`. A `shared` class gives way to the one around it.
 */
function subjectsOf(css, shared = new Set()) {
  const subjects = selectorsOf(css).map((selector) => {
    const classes = selector.split(/[\s>+~]+/).flatMap((element) => /\.([\w-]+)/.exec(element)?.[1] ?? []);
    return classes.findLast((name) => !shared.has(name)) ?? classes.at(-1);
  });
  return new Set(subjects.filter(Boolean));
}

it("finds the subject of a rule through nesting, lists and conditions", () => {
  const css = `
    .outer { .a.red:not(:has(.no)) > p { color: red; } @media (width < 9px) { :is(.b, .c) { top: 0; } } }
    .d { &:hover .icon { content: "{.no}"; } }
    [data-x=".no"] .link, #app:has(> :is(.no, .never)) { top: 0; }`;
  expect([...subjectsOf(css, new Set(["icon", "link"]))]).toEqual(["a", "b", "c", "d", "link"]);
});

it("each sheet is imported once", () => {
  const imported = [
    ...LISTS.map(read)
      .join("")
      .matchAll(/@import "\.\/(.+?)"/g),
  ].map(([, path]) => path);
  expect(imported.toSorted()).toEqual(SHEETS.toSorted());
});

it("each class is styled in one sheet", () => {
  const isShared = (path) => path.startsWith("ui/");
  const shared = subjectsOf(SHEETS.filter(isShared).map(read).join("\n"));
  const sheetsOf = new Map();
  for (const path of SHEETS)
    for (const name of subjectsOf(read(path), isShared(path) ? undefined : shared))
      sheetsOf.set(name, [...(sheetsOf.get(name) ?? []), path]);
  expect(sheetsOf.size).toBeGreaterThan(100);
  expect([...sheetsOf].filter(([, paths]) => paths.length > 1)).toEqual([]);
});
