import fc from "fast-check";
import lz from "lz-string";
import { expect, it } from "vitest";
import { readChapterFile } from "../chapters/course.fixture.ts";
import { readPlaygroundLink } from "./playground-link.ts";

const pack = lz.compressToEncodedURIComponent;

it("reads whatever lz-string writes", () => {
  const text = fc.oneof(
    fc.string({ unit: "binary", size: "medium" }),
    fc.stringMatching(/^[ab]{0,300}$/, { size: "max" }),
  );
  fc.assert(
    fc.property(text, (sent) => {
      expect(readPlaygroundLink(pack(sent))).toEqual({ "main.ts": sent.replace(/\r\n?/g, "\n") });
    }),
    { seed: 3, numRuns: 500, examples: [[""], ["a"], ["aaaa"], [readChapterFile("money-1.md")]] },
  );
});

it("takes a plus that became a space, and a JavaScript link", () => {
  const text = readChapterFile("money-1.md");
  expect(pack(text)).toContain("+");
  expect(readPlaygroundLink(pack(text).replaceAll("+", "%20"), "?filetype=js")).toEqual({ "main.js": text });
});

it("refuses a link that is cut short, damaged or over the limit", () => {
  expect(() => readPlaygroundLink(pack("const answer = 42;").slice(0, -5))).toThrow("This link is incomplete");
  expect(() => readPlaygroundLink("M!!!")).toThrow("This link is damaged");
  expect(readPlaygroundLink(pack("x".repeat(1024 * 1024)))["main.ts"]).toHaveLength(1024 * 1024);
  expect(() => readPlaygroundLink(pack("x".repeat(1024 * 1024 + 1)))).toThrow("limit of 1 MB");
});
