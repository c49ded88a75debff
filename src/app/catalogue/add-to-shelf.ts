// Puts chapters, exercises and code on the shelf.
import { type Chapter, ChapterError } from "../../chapters/chapter.ts";
import { loadChapter } from "../../chapters/format/expand.ts";
import type { FaultyVersion } from "../../chapters/kata/reference.ts";
import type { Material, Shared } from "../../chapters/material.ts";
import type { ShelfItem } from "../../storage/records.ts";
import { fingerprint, hashesOf } from "../../workspace/fingerprint.ts";
import type { Course } from "./course.ts";
import type { Shelf } from "./shelf.ts";

/** The two places that a chapter can come from. */
export interface Catalogue {
  course: Course;
  shelf: Shelf;
}

const hashOf = (...parts: unknown[]): string => hashesOf(JSON.stringify(parts)).join("");

/** A revised chapter keeps its key, and so the learner's progress, for as long as it keeps its id and title. */
export function materialKey(material: Material, { id, title }: Chapter): string {
  if (material.is !== "exercise") return `~${id}-${hashesOf(title)[0]}`;
  const { brief, files, readOnly, hidden, solution } = material;
  const versions = [solution?.faulty, solution?.open].map((all) =>
    all?.map(({ says, hint, splices }: FaultyVersion) => [says, hint, splices]),
  );
  // An exercise with no solution has the key that it always had.
  const solved = solution ? [fingerprint(solution.files), versions] : [];
  return `~${hashOf(title, brief, fingerprint(files), readOnly, hidden, ...solved)}`;
}

/** The chapter of some material that came from outside. It throws, with the cause, if there is none. */
export async function requireChapter(course: Course, material: Material): Promise<Chapter> {
  const chapter = await course.load(material).catch((error: unknown) => {
    throw error instanceof ChapterError ? new Error(`Its chapter has a mistake. ${error.message}`) : error;
  });
  if (chapter) return chapter;
  throw new Error(`It belongs to the chapter "${"id" in material ? material.id : ""}", which this site does not have.`);
}

/** Code gets a key of its own, so that it never takes the place of the user's work on the same chapter. */
export function addToShelf(shelf: Shelf, { material, code }: Shared, chapter: Chapter | undefined): ShelfItem {
  const ownKey = material && chapter && materialKey(material, chapter);
  const step = chapter?.steps.find(({ id }) => id === code?.stepId);
  const paths = Object.keys(code?.files ?? {}).join(", ");
  const item: ShelfItem = {
    key: code || !ownKey ? `~${hashOf(ownKey, code?.stepId, fingerprint(code?.files ?? {}))}` : ownKey,
    title: chapter ? `${chapter.title}${code ? " (shared code)" : ""}` : "Shared code",
    summary: code ? (step ? `At "${step.title}": ${paths}` : paths) : (chapter?.summary ?? ""),
    stepIds: chapter?.steps.map(({ id }) => id) ?? [],
    ownId: material?.is === "written" && !code ? chapter?.id : undefined,
    savedAt: Date.now(),
    material,
    code,
  };
  shelf.put(item);
  return item;
}

/** The id to open some material by. What the site lacks goes on the shelf. */
export async function chapterIdFor({ course, shelf }: Catalogue, material: Material): Promise<string> {
  return material.is === "listed"
    ? material.id
    : addToShelf(shelf, { material }, await requireChapter(course, material)).key;
}

/**
 * Reads a chapter's Markdown. What it goes on from is looked for `beside` it, then on the site, then
 * on the shelf, and comes along unless the site has it. A mistake throws a ChapterError.
 */
export async function readMarkdown(
  { course, shelf }: Catalogue,
  text: string,
  beside: (id: string) => string | undefined = () => undefined,
): Promise<{ material: Material; chapter: Chapter }> {
  const earlier = new Map<string, string>();
  async function find(id: string): Promise<string | undefined> {
    const own = beside(id);
    const listed = own === undefined ? await course.fetchMarkdown(id).catch(() => undefined) : undefined;
    if (listed !== undefined) return listed;
    const shelved = own === undefined ? (await shelf.chapterNamed(id))?.material : undefined;
    if (own !== undefined) earlier.set(id, own);
    else if (shelved?.is === "written") {
      for (const entry of Object.entries({ ...shelved.earlier, [id]: shelved.text })) earlier.set(...entry);
    }
    return earlier.get(id);
  }
  const chapter = await loadChapter(text, async (id) => earlier.get(id) ?? find(id));
  return { chapter, material: { is: "written", text, earlier: Object.fromEntries(earlier) } };
}
