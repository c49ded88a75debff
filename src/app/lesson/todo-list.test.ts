import { expect, it } from "vitest";
import { TodoList } from "./todo-list.ts";

function course() {
  const notes = new Map();
  const store = { put: (_, note) => notes.set(note.key, note), remove: (_, key) => notes.delete(key) };
  return (id, ...earlierIds) => new TodoList({ id, earlierIds }, [...notes.values()], store);
}

const listed = (list, todo = []) => list.itemsAt({ todo }).map(({ text, done }) => (done ? `~${text}` : text));

it("a learner's open items follow into later chapters, and nowhere else", () => {
  const open = course();
  open("one").set({ text: "Euros", done: false, isOwn: true });
  open("one").set({ text: "Yen", done: true, isOwn: true });
  expect([listed(open("one")), listed(open("two", "one")), listed(open("other"))]).toEqual([
    ["Euros", "~Yen"],
    ["Euros"],
    [],
  ]);
  open("two", "one").set({ text: "Euros", done: true, isOwn: true });
  expect([listed(open("two", "one")), listed(open("three", "one", "two"))]).toEqual([["~Euros"], []]);
  open("two", "one").remove("Euros");
  expect(listed(open("one"))).toEqual(["~Yen"]);
});

it("a learner can tick the chapter's items, and none shows twice", () => {
  const list = course()("one");
  list.set({ text: "Add", done: true, isOwn: false });
  list.set({ text: "Round", done: false, isOwn: true });
  const todo = [
    { text: "Add", done: false },
    { text: "Round", done: true },
  ];
  expect(listed(list, todo)).toEqual(["~Add", "~Round"]);
});
