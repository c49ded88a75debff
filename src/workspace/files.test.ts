import { expect, it } from "vitest";
import { decodeText } from "./decode.ts";
import { limitRefusal } from "./files.ts";

const MB = 1024 * 1024;
const filesOf = (...texts) => Object.fromEntries(texts.map((text, index) => [`${index}.ts`, text]));

it.each([
  ["200 files", filesOf(...Array(200).fill("")), filesOf(...Array(201).fill(""))],
  ["1 MB", filesOf("é".repeat(MB / 2)), filesOf(`${"é".repeat(MB / 2)}x`)],
  ["5 MB", filesOf(...Array(5).fill("x".repeat(MB))), filesOf(...Array(5).fill("x".repeat(MB)), "x")],
])("holds a workspace to %s", (limit, within, over) => {
  expect(limitRefusal(within)).toBeUndefined();
  expect(limitRefusal(over)).toContain(limit);
});

const TEXT = 'const price = "5 € für";\n';
const utf16 = (text) => Buffer.from(text, "utf16le");

it.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["a byte-order mark and CRLF", Buffer.from(`\uFEFF${TEXT.replace("\n", "\r\n")}`)],
  ["UTF-16 LE", utf16(`\uFEFF${TEXT}`)],
  ["UTF-16 BE", utf16(`\uFEFF${TEXT}`).swap16()],
  ["UTF-16 with no mark", utf16(TEXT)],
  ["Windows-1252", Buffer.from(TEXT.replace("€", "\x80"), "latin1")],
])("reads %s", (_, bytes) => {
  expect(decodeText(bytes, "a.ts")).toBe(TEXT);
});

it("refuses a file that is not text", () => {
  expect(() => decodeText(Uint8Array.of(0x50, 0x4b, 3, 4, 20, 0, 9, 9), "a.ts")).toThrow("a.ts is not text");
});
