import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { type Listing, listingOf } from "../../src/chapters/catalogue.ts";
import { loadChapter } from "../../src/chapters/expand.ts";
import { readIndex } from "../../src/chapters/site-index.ts";
import { decodeText } from "../../src/engine/decode.ts";
import type { Made } from "./virtual-module.ts";

/** What the home page lists. A chapter with a mistake fails the build. */
export async function makeCatalogue(): Promise<Made> {
  const inputs: string[] = [];
  function read(name: string): string {
    const path = resolve("public/chapters", name);
    inputs.push(path);
    return decodeText(readFileSync(path), name);
  }

  const list = (id: string): Promise<Listing> =>
    loadChapter(read(`${id}.md`), async (other) => read(`${other}.md`)).then(
      (chapter) => listingOf({ ...chapter, id }),
      (error: Error) => Promise.reject(new Error(`${id}.md: ${error.message}`)),
    );
  return { value: await readIndex(read("index.json"), list), inputs };
}
