import { strToU8, zipSync } from "fflate";
import { expect, it } from "vitest";
import { unzipFiles } from "./zip.ts";

const TEXT = "export const amount = 5;\n";
const zipOf = (name, options) => Buffer.from(zipSync({ "ok.ts": strToU8(""), [name]: [strToU8(TEXT), options ?? {}] }));
const lastEntry = (zip) => zip.lastIndexOf("PK\x01\x02");

it("refuses a stored file whose text has changed, and names it", async () => {
  const zip = zipOf("money.ts", { level: 0 });
  zip.write("6", zip.indexOf("5;"));
  await expect(unzipFiles(zip)).rejects.toThrow("Damaged: money.ts");
});

it("never gives other text for a deflated file, whichever bit of the zip is flipped", async () => {
  const whole = zipOf("money.ts");
  let refused = 0;
  for (let bit = 0; bit < whole.length * 8; bit++) {
    const zip = Buffer.from(whole);
    zip[bit >> 3] ^= 1 << (bit & 7);
    let texts = [];
    try {
      texts = Object.values((await unzipFiles(zip)).files);
    } catch {
      refused++;
    }
    expect(texts.filter((text) => text !== "" && text !== TEXT)).toEqual([]);
  }
  expect(refused).toBeGreaterThan(TEXT.length * 7);
});

it.each([
  ["code page 437", [0x67, 0x72, 0x94, 0xe1, 0x65], "größe.ts"],
  ["code page 437", [0x82, 0x74, 0x82, 0x5f, 0xa4], "été_ñ.ts"],
  ["UTF-8 with no flag", [...Buffer.from("für1")], "für1.ts"],
])("reads a name in %s", async (_, bytes, name) => {
  const zip = zipOf("XXXXX.ts");
  for (const at of [zip.indexOf("XXXXX"), zip.lastIndexOf("XXXXX")]) zip.set(bytes, at);
  expect((await unzipFiles(zip)).files[name]).toBe(TEXT);
});

it("prefers the Unicode name that some tools add", async () => {
  const extra = { 28789: Buffer.concat([Buffer.from([1, 0, 0, 0, 0]), Buffer.from("тест.ts")]) };
  expect((await unzipFiles(zipOf("____.ts", { extra }))).files["тест.ts"]).toBe(TEXT);
});

it("reads sizes from the 64-bit field", async () => {
  const sizes = Buffer.alloc(16);
  for (const at of [0, 8]) sizes.writeBigUInt64LE(BigInt(TEXT.length), at);
  // fflate will not write that field, so it is written under another number and then changed.
  const zip = zipOf("a.ts", { level: 0, extra: { 99: sizes } });
  zip[lastEntry(zip) + 46 + "a.ts".length] = 1;
  zip.fill(0xff, lastEntry(zip) + 20, lastEntry(zip) + 28);
  expect((await unzipFiles(zip)).files["a.ts"]).toBe(TEXT);
});

it.each([
  [8, 1, "a.ts is locked with a password"],
  [10, 14, "a.ts is packed in a way that Greenbar cannot read"],
])("names a file that it cannot unpack (%#)", async (offset, value, message) => {
  const zip = zipOf("a.ts");
  zip[lastEntry(zip) + offset] = value;
  await expect(unzipFiles(zip)).rejects.toThrow(message);
});
