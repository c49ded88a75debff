import { transform } from "esbuild";
import { describe, expect, it } from "vitest";
import { compileFile } from "../compile/compile-file.ts";
import { withoutInsertions } from "../faults/insertions.ts";
import { SourceMapLocator } from "../faults/locator.ts";
import { evaluate } from "../loader/evaluate.ts";
import { dropsFrames, keepFrames } from "./keep-frames.ts";

const rewritten = async (source) => keepFrames((await compileFile(transform, "a.js", source)).module);

/** Runs a module that imports nothing, and gives its default export. */
async function defaultOf({ code }) {
  let getters = {};
  const body = evaluate(code)({}, { declare: (exports) => (getters = exports) });
  await body.next();
  await body.next();
  return getters.default();
}

it("is not needed in V8", () => {
  expect(dropsFrames()).toBe(false);
});

it.each([
  ["() => f(g())", "() => [f(g())][0]"],
  ["() => a ? f() : b ?? g?.()", "() => a ? [f()][0] : b ?? [g?.()][0]"],
  ["() => (f(), g`a`)", "() => (f(), [g`a`][0])"],
  ["() => f(() => g())", "() => [f(() => [g()][0])][0]"],
  ["() => f() && g().a", "() => f() && g().a"],
  ["() => new F()", "() => new F()"],
  ["function() { f(); return g(); }", "function() { f(); return [g()][0]; }"],
])("no call ends %s", async (source, expected) => {
  const { code } = await rewritten(`use(${source});`);
  expect(code.replace(/\/\*\+\d+\*\//g, "").replace(/\s+/g, " ")).toContain(`use(${expected});`);
  expect(withoutInsertions(code).replace(/\s+/g, " ")).toContain(`use(${source});`);
});

describe("the code does what it did", () => {
  it.each([
    ["const a = { n: 1, get() { return this.n; } }; export default (() => a.get())();", 1],
    ["export default (() => undefined?.a.b())();", undefined],
    ["export default await await (async () => await Promise.resolve(2))() + await(1);", 3],
    ["const f = async () => Number(await '4'); export default await f();", 4],
    ["const Error = 0, Promise = 0; export default await { then: (resolve) => resolve(5) };", 5],
    [
      "let caught; try { await Promise.reject(null); } catch (thrown) { caught = thrown; } export default caught;",
      null,
    ],
    [
      `const log = [];
      const add = async (name) => { for (const n of [1, 2]) await Promise.reject().catch(() => log.push(name + n)); };
      await Promise.all([add("a"), add("b")]);
      export default log.join();`,
      "a1,b1,a2,b2",
    ],
  ])("%s", async (source, value) => {
    expect(await defaultOf(await rewritten(source))).toBe(value);
  });
});

it("adds the line of each await to a stack that lacks it, and only once", async () => {
  const module = await rewritten(`const error = new Error("no");
    error.stack = "";
    const inner = async () => { await Promise.reject(error); };
    const outer = async () => {
      for (const _ of [1, 2]) try { await inner(); } catch {}
      return error;
    };
    export default outer();`);
  const { stack } = await defaultOf(module);
  const located = new SourceMapLocator(new Map([["a.js", module]])).fault({ name: "Error", message: "no", stack });
  expect(located.stack.match(/a\.js:\d+/g)).toEqual(["a.js:3", "a.js:5"]);
});
