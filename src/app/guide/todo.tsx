import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Notices } from "../base/notices.ts";
import { Preferences } from "../base/preferences.ts";
import { useService } from "../base/services.ts";
import type { Lesson } from "../lesson/lesson.ts";
import type { ListedItem } from "../lesson/todo-list.ts";
import { IconButton } from "../ui/icon.tsx";
import { SCROLL_STOP } from "../ui/scroll-stop.ts";

export function Todo({ lesson: { open, step } }: { lesson: Lesson }): JSX.Element {
  const notices = useService(Notices);
  const { showsTodo } = useService(Preferences);
  const list = open.todo;
  const items = list.itemsAt(step);
  const openCount = items.filter(({ done }) => !done).length;
  const scroller = useRef<HTMLUListElement>(null);
  // A long list shows only a few items, and the last one that is open is the newest.
  useLayoutEffect(() => {
    const newest = scroller.current?.children[items.findLastIndex(({ done }) => !done)] as HTMLElement | undefined;
    // A kata brings its whole list at once, to be worked from the top.
    const first = scroller.current?.children[items.findIndex(({ done }) => !done)] as HTMLElement | undefined;
    if (step.phase === "kata" && !items.at(-1)?.isOwn) scroller.current?.scrollTo(0, first?.offsetTop ?? 0);
    else if (newest)
      scroller.current?.scrollTo(0, newest.offsetTop + newest.offsetHeight - scroller.current.clientHeight);
  }, [step, items.length, showsTodo.value]);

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
    <details
      class="fold todo-list"
      open={showsTodo.value}
      onToggle={(event) => (showsTodo.value = event.currentTarget.open)}
    >
      <summary>To-do list {items.length > 0 && <span class="tag">{openCount} open</span>}</summary>
      <ul class="todo" ref={scroller} {...(items.length > 0 && openCount === 0 && SCROLL_STOP)}>
        {items.map((item) => (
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
