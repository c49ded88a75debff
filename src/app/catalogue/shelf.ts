// The shelf is what the user has beside the course: things from links and files, and chapters that they are writing.
import { signal } from "@preact/signals";
import type { Records, ShelfItem, StoredDraft } from "../../storage/records.ts";
import { chapterHref, hrefOf } from "../base/route.ts";
import { newDraft } from "../desk/arrival.ts";
import { Workspace, type WorkspaceNeeds } from "../desk/workspace.ts";

const AUTHOR_SCOPE = "author/";
/** The one file of a chapter that is being written. */
export const CHAPTER_FILE = "chapter.md";

const newestFirst = <T extends { savedAt: number }>(records: T[]): T[] => records.sort((a, b) => b.savedAt - a.savedAt);

export const isShelfKey = (id: string): boolean => id.startsWith("~");

export function shelfHref({ key, material }: ShelfItem): string {
  return material ? chapterHref(key) : hrefOf("sandbox", key);
}

export function chapterDraftHref({ key }: { key: string }): string {
  return hrefOf("author", key.split("/")[1]);
}

export class Shelf {
  /** Both are newest first, as they were at the last `load`. */
  readonly items = signal<readonly ShelfItem[]>([]);
  readonly chapterDrafts = signal<readonly StoredDraft[]>([]);
  readonly #app: WorkspaceNeeds;

  constructor(app: WorkspaceNeeds) {
    this.#app = app;
  }

  async load(): Promise<void> {
    const { savedWork } = this.#app;
    const [items, drafts] = await Promise.all([savedWork.read("shelf", ""), savedWork.read("drafts", AUTHOR_SCOPE)]);
    this.items.value = newestFirst(items);
    this.chapterDrafts.value = newestFirst(drafts);
  }

  put(item: ShelfItem): void {
    this.#app.savedWork.put("shelf", item);
  }

  async item(key: string): Promise<ShelfItem | undefined> {
    return (await this.#app.savedWork.read("shelf", key)).find((item) => item.key === key);
  }

  /** The newest chapter whose own text gives it this id. */
  async chapterNamed(id: string): Promise<ShelfItem | undefined> {
    return newestFirst(await this.#app.savedWork.read("shelf", "")).find(({ ownId }) => ownId === id);
  }

  /** Saves the text as a new chapter to write, and gives its address. */
  startChapterDraft(text: string): string {
    const files = { [CHAPTER_FILE]: text };
    const draft = newDraft(`${AUTHOR_SCOPE}${Date.now().toString(36)}/main`, files, files);
    this.#app.savedWork.saveDraft(draft);
    return chapterDraftHref(draft);
  }

  async openChapterDraft(id: string): Promise<Workspace | undefined> {
    const [draft] = await this.#app.savedWork.read("drafts", `${AUTHOR_SCOPE}${id}/`);
    return draft && new Workspace(this.#app, draft);
  }

  /** Takes a card off the home page. Work on it stays saved, and is there if its link is opened again. */
  discard<Store extends "shelf" | "drafts">(store: Store, record: Records[Store], title: string): void {
    const { savedWork, notices } = this.#app;
    savedWork.remove(store, record.key);
    void this.load();
    notices.offerUndo(`Removed "${title}".`, () => {
      savedWork.put(store, record);
      void this.load();
    });
  }
}
