import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { marked } from "marked";
import { expect, it } from "vitest";
import { SCENES } from "./pictures/scenes.mjs";

const PAGES = [".", "docs"].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".md"))
    .map((name) => posix.join(folder, name)),
);

function tokensOf(page, type) {
  const found = [];
  marked.walkTokens(
    marked.lexer(readFileSync(page, "utf8")),
    (token) => void (token.type === type && found.push(token)),
  );
  return found;
}

/** The links or images of every page that lead to a file of the project. */
const references = (type) =>
  PAGES.flatMap((page) =>
    tokensOf(page, type)
      .filter(({ href }) => !/^[a-z]+:/.test(href))
      .map(({ href, text }) => {
        const [path, anchor] = href.split("#");
        return { page, text, file: path ? posix.join(posix.dirname(page), path) : page, anchor };
      }),
  );

/** The anchors that GitHub gives to a page's headings. A repeated one gets a number. */
function anchorsOf(page) {
  const slugs = tokensOf(page, "heading").map(({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return slugs.map((slug, at) => {
    const earlier = slugs.slice(0, at).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

it("each link in the docs leads to a file, and to a heading that is there", () => {
  const links = references("link");
  expect(links.length).toBeGreaterThan(PAGES.length);
  const anchors = new Map(PAGES.map((page) => [page, anchorsOf(page)]));
  const isBroken = ({ file, anchor }) => !existsSync(file) || (anchor && anchors.get(file)?.includes(anchor) === false);
  expect(links.filter(isBroken)).toEqual([]);
});

it("the docs show the pictures that the script takes and no others, each with a description", () => {
  const taken = Object.keys(SCENES)
    .map((name) => `docs/pictures/${name}.png`)
    .sort();
  const shown = references("image");
  expect([...new Set(shown.map(({ file }) => file))].sort()).toEqual(taken);
  expect(readdirSync("docs/pictures").map((name) => `docs/pictures/${name}`)).toEqual(expect.arrayContaining(taken));
  expect(shown.filter(({ text }) => text.trim() === "")).toEqual([]);
});
