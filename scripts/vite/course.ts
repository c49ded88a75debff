import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Plugin } from "vite";
import { type Listing, listingOf } from "../../src/chapters/catalogue.ts";
import type { Chapter } from "../../src/chapters/chapter.ts";
import { loadChapter } from "../../src/chapters/format/expand.ts";
import { packChapter, packCoaching } from "../../src/chapters/format/packed.ts";
import { readIndex } from "../../src/chapters/format/site-index.ts";
import { decodeText } from "../../src/workspace/decode.ts";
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
 * The built-in chapters: `virtual:catalogue` lists them, `course/<id>.json` is each one worked out, and
 * `course/<id>.checks.json` is what only the coach needs. A chapter with a mistake fails the build.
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
  const packers = { ".json": packChapter, ".checks.json": packCoaching };
  const packed: Plugin = {
    name: "packed-chapters",
    generateBundle() {
      for (const [id, chapter] of chapters) {
        for (const [ending, pack] of Object.entries(packers))
          this.emitFile({ type: "asset", fileName: `course/${id}${ending}`, source: JSON.stringify(pack(chapter)) });
      }
    },
    configureServer({ middlewares }) {
      middlewares.use("/course/", ({ url = "" }, response, next) => {
        const [, id = "", ending] = /^\/(.*?)((?:\.checks)?\.json)$/.exec(decodeURIComponent(url)) ?? [];
        const pack = packers[ending as keyof typeof packers];
        if (chapters.has(id)) readChapter(id).then((chapter) => response.end(JSON.stringify(pack(chapter))), next);
        else next();
      });
    },
  };
  return [catalogue, packed];
}
