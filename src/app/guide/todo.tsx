import type { JSX } from "preact";
import { Notices } from "../base/notices.ts";
import { useService } from "../base/services.ts";
import type { Lesson } from "../lesson/lesson.ts";
import type { ListedItem } from "../lesson/todo-list.ts";
import { IconButton } from "../ui/icon.tsx";

export function Todo({ lesson: { open, step } }: { lesson: Lesson }): JSX.Element {
  const notices = useService(Notices);
  const list = open.todo;

  function add(event: SubmitEvent): void {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    const text = String(new FormData(form).get("item")).trim();
    if (text !== "") list.set({ text, done: false, isOwn: true });
    form.reset();
  }

  function remove(item: ListedItem): void {
    list.remove(item.text);
    notices.offerUndo(`Removed "${item.text}".`, () => list.set(item));
  }

  return (
    <details class="fold" open>
      <summary>To-do list</summary>
      <ul class="todo">
        {list.itemsAt(step).map((item) => (
          <li key={item.text}>
            <label>
              <input
                type="checkbox"
                checked={item.done}
                disabled={item.isSettled}
                onChange={() => list.set({ ...item, done: !item.done })}
              />
              {item.done ? <s>{item.text}</s> : item.text}
            </label>
            {item.isOwn && <IconButton icon="cross" label={`Remove ${item.text}`} onClick={() => remove(item)} />}
          </li>
        ))}
      </ul>
      <form class="todo-form" onSubmit={add}>
        <input
          name="item"
          aria-label="Add a to-do item"
          placeholder="Add your own…"
          maxLength={200}
          autocomplete="off"
        />
        <IconButton icon="plus" label="Add the item" type="submit" />
      </form>
    </details>
  );
}
