import catalogue from "virtual:catalogue";
import { computed, signal } from "@preact/signals";
import { type Listing, listingOf, type Part } from "../../chapters/catalogue.ts";
import type { Chapter } from "../../chapters/chapter.ts";
import { unpackChapter } from "../../chapters/format/packed.ts";
import type { Material } from "../../chapters/material.ts";
import { decodeText } from "../../workspace/decode.ts";

/** The site's chapters, as they were built until the site's own index has been read. */
export const parts = signal<readonly Part[]>(catalogue);
export const listings = computed((): readonly Listing[] => parts.value.flatMap((part) => part.chapters));
/** What is wrong with an index that the site's owner has edited. */
export const indexMistake = signal<string | undefined>(undefined);

export function listingAfter(id: string): Listing | undefined {
  const at = listings.value.findIndex((listing) => listing.id === id);
  return at < 0 ? undefined : listings.value[at + 1];
}

/** The book's number for a chapter that follows one of the book's. */
export function numberOf(id: string): string | undefined {
  return /^(?:money|xunit)-(\d+)$/.exec(id)?.[1];
}

const builtIn = (id: string): Listing | undefined =>
  catalogue.flatMap((part) => part.chapters).find((listing) => listing.id === id);

const loadReader = () => import("./written.ts");

async function fetchText(name: string, folder = "chapters"): Promise<string | undefined> {
  const response = await fetch(`${folder}/${encodeURIComponent(name)}`, { cache: "no-cache" });
  // Some hosts answer with their home page for a file that they lack.
  if (response.status === 404 || (response.ok && response.headers.get("content-type")?.includes("html")))
    return undefined;
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return decodeText(new Uint8Array(await response.arrayBuffer()), name);
}

export const fetchMarkdown = (id: string): Promise<string | undefined> => fetchText(`${id}.md`);

/** The chapter, or `undefined` if the site has none of that id. */
async function fetchChapter(id: string): Promise<Chapter | undefined> {
  if (builtIn(id)) {
    const json = await fetchText(`${id}.json`, "course");
    return json === undefined ? undefined : unpackChapter(JSON.parse(json));
  }
  const [text, { loadChapter }] = await Promise.all([fetchMarkdown(id), loadReader()]);
  return text === undefined ? undefined : { ...(await loadChapter(text, fetchMarkdown)), id };
}

export async function loadMaterial(material: Material): Promise<Chapter | undefined> {
  return material.is === "listed" ? fetchChapter(material.id) : (await loadReader()).chapterOf(material, fetchMarkdown);
}

/** The chapter with its checks. Those of a built-in chapter are in a file of their own. */
export async function withCoaching(chapter: Chapter): Promise<Chapter> {
  if (!builtIn(chapter.id)) return chapter;
  const json = await fetchText(`${chapter.id}.checks.json`, "course");
  if (json === undefined) throw new Error("The site has no checks for this chapter.");
  return { ...chapter, coaching: JSON.parse(json) };
}

/** Gives a way to the chapter that goes on from this one. It is fetched once, and only if asked for. */
export function sequelOf(id: string): () => Promise<Chapter | undefined> {
  const listing = listings.peek().find(({ earlierIds }) => earlierIds.at(-1) === id);
  let sequel: Chapter | undefined;
  return async () => {
    if (!listing || sequel) return sequel;
    sequel = await fetchChapter(listing.id)
      .then((chapter) => chapter && withCoaching(chapter))
      .catch(() => undefined);
    return sequel;
  };
}

/** A chapter that cannot be read is listed with the reason. */
async function list(id: string): Promise<Listing> {
  const unreadable = (summary: string): Listing => ({ id, title: `${id}.md`, summary, stepIds: [], earlierIds: [] });
  return (
    builtIn(id) ??
    fetchChapter(id).then(
      (chapter) => (chapter ? listingOf(chapter) : unreadable("The site has no such file.")),
      (error: Error) => unreadable(error.message),
    )
  );
}

let isIndexRead = false;

/** Reads `chapters/index.json`, in which a site can list chapters of its own with no new build. */
export async function refreshCatalogue(again = false): Promise<void> {
  if (isIndexRead && !again) return;
  const json = await fetchText("index.json").catch(() => undefined);
  if (json === undefined) return;
  isIndexRead = true;
  const asBuilt = catalogue.map(({ title, chapters }) => ({ title, chapters: chapters.map(({ id }) => id) }));
  try {
    if (JSON.stringify(JSON.parse(json).parts) === JSON.stringify(asBuilt)) return;
    parts.value = await (await loadReader()).readIndex(json, list);
  } catch (error) {
    indexMistake.value = `This site's chapters/index.json has a mistake. ${(error as Error).message}`;
  }
}
