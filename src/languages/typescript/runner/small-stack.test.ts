import { expect, it } from "vitest";
import { engine, printed } from "../engine.fixture.ts";

const run = (code, hasSmallStack) => engine.runFiles({ "main.ts": code }, { hasSmallStack });

it("a small stack overflows sooner, and still has room for ordinary recursion", async () => {
  const code = "let depth = 0; function down() { depth++; down(); } try { down(); } catch { console.log(depth); }";
  const [usual, small] = [Number(printed(await run(code, false))), Number(printed(await run(code, true)))];
  expect(small).toBeLessThan(usual / 3);
  expect(small).toBeGreaterThan(1000);
});

it("a program on a small stack runs once, awaits and fails as on any other", async () => {
  const code = 'console.log("once");\nawait null;\nconsole.log("later");';
  expect(printed(await run(code, true))).toEqual(["once", "later"]);
  const failing = 'console.log("once");\nthrow new Error("no");';
  expect(await run(failing, true)).toEqual(await run(failing, false));
});
