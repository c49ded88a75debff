import { type Signal, signal } from "@preact/signals";
import type { Chapter, Step, TodoItem } from "../../chapters/chapter.ts";
import type { TodoNote } from "../../storage/records.ts";
import type { SavedWork } from "../../storage/saved-work.ts";
import { chapterScope } from "../desk/arrival.ts";

export interface ListedItem extends TodoItem {
  /** The learner's own items can be removed. */
  isOwn: boolean;
  /** What the chapter has crossed off stays so. */
  isSettled: boolean;
}

/** The chapter's to-do list, with the learner's own items and ticks. Open items follow into the chapters after. */
export class TodoList {
  readonly #scope: string;
  readonly #store: Pick<SavedWork, "put" | "remove">;
  /** The earliest chapter's first, so that a later note on the same item stands. */
  readonly #notes: Signal<readonly TodoNote[]>;

  constructor(
    chapter: Pick<Chapter, "id" | "earlierIds">,
    notes: readonly TodoNote[],
    store: Pick<SavedWork, "put" | "remove">,
  ) {
    this.#scope = chapterScope(chapter.id);
    this.#store = store;
    const inOrder = notes.toSorted((a, b) => a.addedAt - b.addedAt);
    this.#notes = signal(
      [...chapter.earlierIds, chapter.id].flatMap((id) =>
        inOrder.filter(({ key }) => key.startsWith(chapterScope(id))),
      ),
    );
  }

  itemsAt({ todo }: Pick<Step, "todo">): ListedItem[] {
    const notes = new Map(this.#notes.value.map((note) => [note.text, note]));
    const own = [...notes.values()].filter(
      ({ key, text, done, isOwn }) =>
        isOwn && (!done || key.startsWith(this.#scope)) && !todo.some((item) => item.text === text),
    );
    return [
      ...todo.map(({ text, done }) => ({
        text,
        done: done || notes.get(text)?.done === true,
        isOwn: false,
        isSettled: done,
      })),
      ...own.map(({ text, done }) => ({ text, done, isOwn: true, isSettled: false })),
    ];
  }

  /** Adds an item, or ticks or unticks one. */
  set({ text, done, isOwn }: Omit<ListedItem, "isSettled">): void {
    const notes = this.#notes.peek();
    const key = this.#scope + text;
    const earlier = notes.find((note) => note.key === key);
    const note = { key, text, done, isOwn, addedAt: earlier?.addedAt ?? Date.now() };
    this.#notes.value = earlier ? notes.with(notes.indexOf(earlier), note) : [...notes, note];
    this.#store.put("todos", note);
  }

  remove(text: string): void {
    for (const note of this.#notes.peek()) if (note.text === text) this.#store.remove("todos", note.key);
    this.#notes.value = this.#notes.peek().filter((note) => note.text !== text);
  }
}
