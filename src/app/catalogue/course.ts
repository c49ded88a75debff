// The chapters that the site has. Built-in ones come ready made from `course/`, and a site's own as Markdown.
import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { type Listing, listingOf, type Part } from "../../chapters/catalogue.ts";
import type { Chapter } from "../../chapters/chapter.ts";
import { unpackChapter } from "../../chapters/format/packed.ts";
import type { Material } from "../../chapters/material.ts";
import { decodeText } from "../../workspace/decode.ts";

/** The book's number for a chapter that follows one of the book's. */
export function numberOf(id: string): string | undefined {
  return /^(?:money|xunit|patterns)-(\d+)$/.exec(id)?.[1];
}

const loadReader = () => import("./markdown-reader.ts");

async function fetchText(name: string, folder = "chapters"): Promise<string | undefined> {
  const response = await fetch(`${folder}/${encodeURIComponent(name)}`, { cache: "no-cache" });
  // Some hosts answer with their home page for a file that they lack.
  if (response.status === 404 || (response.ok && response.headers.get("content-type")?.includes("html")))
    return undefined;
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return decodeText(new Uint8Array(await response.arrayBuffer()), name);
}

const fetchMarkdown = (id: string): Promise<string | undefined> => fetchText(`${id}.md`);

export class Course {
  /** These are as built until the site's own index has been read. */
  readonly parts: Signal<readonly Part[]>;
  readonly listings: ReadonlySignal<readonly Listing[]> = computed(() =>
    this.parts.value.flatMap((part) => part.chapters),
  );
  /** What is wrong with an index that the site's owner has edited. */
  readonly indexMistake = signal<string | undefined>(undefined);
  readonly #builtInParts: readonly Part[];
  #isIndexRead = false;

  constructor(builtInParts: readonly Part[]) {
    this.#builtInParts = builtInParts;
    this.parts = signal(builtInParts);
  }

  listingAfter(id: string): Listing | undefined {
    const at = this.listings.value.findIndex((listing) => listing.id === id);
    return at < 0 ? undefined : this.listings.value[at + 1];
  }

  fetchMarkdown(id: string): Promise<string | undefined> {
    return fetchMarkdown(id);
  }

  /** The chapter, or `undefined` if the material names one that the site lacks. */
  async load(material: Material): Promise<Chapter | undefined> {
    if (material.is === "listed") return this.#fetchChapter(material.id);
    return (await loadReader()).chapterOf(material, fetchMarkdown);
  }

  /** The chapter with its checks. Those of a built-in chapter are in a file of their own. */
  async withCoaching(chapter: Chapter): Promise<Chapter> {
    if (!this.#builtIn(chapter.id)) return chapter;
    const json = await fetchText(`${chapter.id}.checks.json`, "course");
    if (json === undefined) throw new Error("The site has no checks for this chapter.");
    return { ...chapter, coaching: JSON.parse(json) };
  }

  /** Gives a way to the chapter that goes on from this one. It is fetched once, and only if asked for. */
  sequelOf(id: string): () => Promise<Chapter | undefined> {
    const listing = this.listings.peek().find(({ earlierIds }) => earlierIds.at(-1) === id);
    let sequel: Chapter | undefined;
    return async () => {
      if (!listing || sequel) return sequel;
      sequel = await this.#fetchChapter(listing.id)
        .then((chapter) => chapter && this.withCoaching(chapter))
        .catch(() => undefined);
      return sequel;
    };
  }

  /** Reads `chapters/index.json`, in which a site can list chapters of its own with no new build. */
  async refresh(again = false): Promise<void> {
    if (this.#isIndexRead && !again) return;
    const json = await fetchText("index.json").catch(() => undefined);
    if (json === undefined) return;
    this.#isIndexRead = true;
    const asBuilt = this.#builtInParts.map(({ title, chapters }) => ({
      title,
      chapters: chapters.map(({ id }) => id),
    }));
    try {
      if (JSON.stringify(JSON.parse(json).parts) === JSON.stringify(asBuilt)) return;
      this.parts.value = await (await loadReader()).readIndex(json, (id) => this.#list(id));
    } catch (error) {
      this.indexMistake.value = `This site's chapters/index.json has a mistake. ${(error as Error).message}`;
    }
  }

  #builtIn(id: string): Listing | undefined {
    return this.#builtInParts.flatMap((part) => part.chapters).find((listing) => listing.id === id);
  }

  async #fetchChapter(id: string): Promise<Chapter | undefined> {
    if (this.#builtIn(id)) {
      const json = await fetchText(`${id}.json`, "course");
      return json === undefined ? undefined : unpackChapter(JSON.parse(json));
    }
    const [text, { loadChapter }] = await Promise.all([fetchMarkdown(id), loadReader()]);
    return text === undefined ? undefined : { ...(await loadChapter(text, fetchMarkdown)), id };
  }

  /** A chapter that cannot be read is listed with the reason. */
  async #list(id: string): Promise<Listing> {
    const unreadable = (summary: string): Listing => ({ id, title: `${id}.md`, summary, stepIds: [], earlierIds: [] });
    return (
      this.#builtIn(id) ??
      this.#fetchChapter(id).then(
        (chapter) => (chapter ? listingOf(chapter) : unreadable("The site has no such file.")),
        (error: Error) => unreadable(error.message),
      )
    );
  }
}
