import { inspect } from "node:util";
import { expect, it } from "vitest";
import { formatValues, inspectValue, oneLine } from "./inspect.ts";

function* count() {
  yield 1;
}

/** A class as a browser has it: a read-only tag, and its contents out of sight. */
function browserClass(tag, entries) {
  const Class = { [tag]: class {} }[tag];
  Object.defineProperty(Class.prototype, Symbol.toStringTag, { value: tag, configurable: true });
  Class.prototype[Symbol.iterator] = () => entries.values();
  return Class;
}

it.each([
  ["Promise { <state unknown> }", Promise.resolve(1)],
  ["[Map Iterator] { <items unknown> }", new Map([["a", 1]]).keys()],
  ["[Set Iterator] { <items unknown> }", new Set([1]).entries()],
  ["[Array Iterator] { <items unknown> }", [1].values()],
  ["[RegExp String Iterator] { <items unknown> }", "a".matchAll(/a/g)],
  ["[Generator] { <items unknown> }", count()],
  ["[AsyncGenerator] { <items unknown> }", (async function* () {})()],
  ["WeakMap { <items unknown> }", new WeakMap([[count, 1]])],
  ["WeakSet { <items unknown> }", new WeakSet([count])],
  ["WeakRef { <contents unknown> }", new WeakRef(count)],
  ["Map { <contents unknown> }", new Proxy(new Map([[1, 2]]), {})],
  ["Set { <contents unknown> }", new Proxy(new Set([1]), {})],
  ["Date { <contents unknown> }", new Proxy(new Date(0), {})],
  ["Intl.NumberFormat { <contents unknown> }", new Intl.NumberFormat("en")],
  ["Blob { <contents unknown> }", new (browserClass("Blob", []))()],
  ["URLSearchParams { 'a' => '1' }", new (browserClass("URLSearchParams", [["a", "1"]]))()],
  ["Headers {}", new (browserClass("Headers", []))()],
])("shows %s, alone and deep inside another value", (text, value) => {
  expect(oneLine(value)).toBe(text);
  expect(oneLine({ a: [new Map([[1, value]])] })).toBe(`{ a: [ Map(1) { 1 => ${text} } ] }`);
  expect(formatValues(["is %O", value], {})).toBe(`is ${text}`);
});

it("shows what it can read as Node does, even beside what it cannot", () => {
  class Stack {
    get [Symbol.toStringTag]() {
      return "Pile";
    }
  }
  const loop = { name: "loop" };
  loop.self = loop;
  const values = [
    [new Map(), new Set([1]), new Date(0), /a/g, new URL("https://example.org/a"), new URLSearchParams("a=1")],
    [Object(1), Object("a"), Object(1n), Object(Symbol("a")), new Uint8Array(1), new Proxy({ a: 1 }, {})],
    [new Stack(), {}, Object.create(null), loop, count, async () => {}, Math, "<pending>", "[Map Iterator] {  }"],
  ].flat();
  const options = { breakLength: Number.POSITIVE_INFINITY };
  for (const value of values) {
    expect(inspectValue(value, options)).toBe(inspect(value, options));
    expect(formatValues([[].values(), [value]], options)).toContain(`unknown> } ${inspect([value], options)}`);
  }
});

it("uses up no iterator, listens to no promise, and leaves nothing behind", () => {
  const [keys, generator] = [new Map([["a", 1]]).keys(), count()];
  let listeners = 0;
  class Watched extends Promise {
    static get [Symbol.species]() {
      listeners++;
      return Promise;
    }
  }
  oneLine([keys, generator, Watched.resolve(1)]);
  expect([[...keys], [...generator], listeners]).toEqual([["a"], [1], 0]);
  expect(Object.getOwnPropertySymbols(Object.prototype)).toEqual([]);
});
