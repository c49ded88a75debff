// What the user has beside the course: things from links and files, and chapters that they are writing.
import { signal } from "@preact/signals";
import type { Records, ShelfItem, StoredDraft } from "../../storage/records.ts";
import { notice } from "../base/notice.ts";
import { chapterHref, hrefOf } from "../base/route.ts";
import { savedWork } from "../base/saving.ts";
import { newDraft } from "../desk/arrival.ts";
import { Workspace } from "../desk/workspace.ts";

const AUTHOR_SCOPE = "author/";
/** The one file of a chapter that is being written. */
export const WRITING_FILE = "chapter.md";

/** Both are newest first. */
export const shelf = signal<readonly ShelfItem[]>([]);
export const writings = signal<readonly StoredDraft[]>([]);

const newestFirst = <T extends { savedAt: number }>(records: T[]): T[] => records.sort((a, b) => b.savedAt - a.savedAt);

export async function loadShelf(): Promise<void> {
  const [items, drafts] = await Promise.all([savedWork.read("shelf", ""), savedWork.read("drafts", AUTHOR_SCOPE)]);
  shelf.value = newestFirst(items);
  writings.value = newestFirst(drafts);
}

export const isShelfKey = (id: string): boolean => id.startsWith("~");

export async function shelfItem(key: string): Promise<ShelfItem | undefined> {
  return (await savedWork.read("shelf", key)).find((item) => item.key === key);
}

/** The newest chapter on the shelf whose own text gives it this id. */
export async function writtenChapter(id: string): Promise<ShelfItem | undefined> {
  return newestFirst(await savedWork.read("shelf", "")).find(({ ownId }) => ownId === id);
}

export function shelfHref({ key, material }: ShelfItem): string {
  return material ? chapterHref(key) : hrefOf("sandbox", key);
}

export function writingHref({ key }: { key: string }): string {
  return hrefOf("author", key.split("/")[1]);
}

/** Saves the text as a new chapter to write, and gives its address. */
export function startWriting(text: string): string {
  const files = { [WRITING_FILE]: text };
  const draft = newDraft(`${AUTHOR_SCOPE}${Date.now().toString(36)}/main`, files, files);
  savedWork.saveDraft(draft);
  return writingHref(draft);
}

export async function openWriting(id: string): Promise<Workspace | undefined> {
  const [draft] = await savedWork.read("drafts", `${AUTHOR_SCOPE}${id}/`);
  return draft && new Workspace(draft);
}

/** Takes a card off the home page. Work on a shelved item stays saved, and is there if its link is opened again. */
export function discard<Store extends "shelf" | "drafts">(store: Store, record: Records[Store], title: string): void {
  savedWork.remove(store, record.key);
  void loadShelf();
  function undo(): void {
    savedWork.put(store, record);
    notice.value = undefined;
    void loadShelf();
  }
  notice.value = { text: `Removed "${title}".`, action: { label: "Undo", run: undo } };
}
