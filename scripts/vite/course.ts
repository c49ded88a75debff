import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Plugin } from "vite";
import { type Listing, listingOf } from "../../src/chapters/catalogue.ts";
import type { Chapter } from "../../src/chapters/chapter.ts";
import { loadChapter } from "../../src/chapters/expand.ts";
import { packChapter } from "../../src/chapters/packed.ts";
import { readIndex } from "../../src/chapters/site-index.ts";
import { decodeText } from "../../src/engine/decode.ts";
import { virtualModule } from "./virtual-module.ts";

const pathOf = (name: string): string => resolve("public/chapters", name);
const read = (name: string): string => decodeText(readFileSync(pathOf(name)), name);

function readChapter(id: string): Promise<Chapter> {
  return loadChapter(read(`${id}.md`), async (other) => read(`${other}.md`)).then(
    (chapter) => ({ ...chapter, id }),
    (error: Error) => Promise.reject(new Error(`${id}.md: ${error.message}`)),
  );
}

/**
 * The built-in chapters: `virtual:catalogue` lists them, and `course/<id>.json` is each one worked out.
 * A chapter with a mistake fails the build.
 */
export function course(): Plugin[] {
  const chapters = new Map<string, Chapter>();
  async function list(id: string): Promise<Listing> {
    const chapter = await readChapter(id);
    chapters.set(id, chapter);
    return listingOf(chapter);
  }
  const catalogue = virtualModule("catalogue", async () => ({
    value: await readIndex(read("index.json"), list),
    inputs: ["index.json", ...[...chapters.keys()].map((id) => `${id}.md`)].map(pathOf),
  }));
  const jsonOf = (chapter: Chapter): string => JSON.stringify(packChapter(chapter));
  const packed: Plugin = {
    name: "packed-chapters",
    generateBundle() {
      for (const [id, chapter] of chapters)
        this.emitFile({ type: "asset", fileName: `course/${id}.json`, source: jsonOf(chapter) });
    },
    configureServer({ middlewares }) {
      middlewares.use("/course/", ({ url = "" }, response, next) => {
        const id = decodeURIComponent(url).replace(/^\/|\.json$/g, "");
        if (chapters.has(id)) readChapter(id).then((chapter) => response.end(jsonOf(chapter)), next);
        else next();
      });
    },
  };
  return [catalogue, packed];
}
