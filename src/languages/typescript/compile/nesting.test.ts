import { transform } from "esbuild";
import { expect, it } from "vitest";
import { compileFile } from "./compile-file.ts";

const problemsIn = async (source, path = "a.ts") => (await compileFile(transform, path, source)).problems;
const nested = (open, close, depth) => open.repeat(depth) + close.repeat(depth);

it("compiles 100 groups inside one another, and any number of brackets in a text or a comment", async () => {
  const many = "(".repeat(600);
  expect(await problemsIn(nested("f(() => {", "});", 100))).toBeUndefined();
  expect(await problemsIn(`f("${many}", \`${many}\`); // ${many}`)).toBeUndefined();
});

it.each([
  ["a.ts", `\nf(${nested("[", "]", 500)});`, 502],
  ["a.ts", `\n${nested("{", "}", 400_000)}`, 501],
  ["a.json", `\n${nested("[", "]", 50_000)}`, 501],
])("refuses brackets past the limit in %s, at the first that is too deep (%#)", async (file, source, column) => {
  const message = "Brackets are nested more than 500 deep, which is the limit.";
  expect(await problemsIn(source, file)).toEqual([{ kind: "limit", message, location: { file, line: 2, column } }]);
});

it.each(["a + ".repeat(40_000), "!".repeat(20_000), "a ? b : ".repeat(20_000)])(
  "names the limit for a chain (%#)",
  async (chain) => {
    expect(await problemsIn(`f(${chain}a);`)).toMatchObject([
      { kind: "limit", message: expect.stringContaining("500 deep") },
    ]);
  },
);
