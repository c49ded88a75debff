// A screenshot has few colours but for the edges of its text, so a palette makes it a third of the size.
import { crc32, deflateSync } from "node:zlib";

const SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");

/** @type {(colour: number) => number[]} */
const channels = (colour) => [colour >> 16, (colour >> 8) & 255, colour & 255];

/** @type {(a: number, b: number) => number} */
const distance = (a, b) =>
  ((a >> 16) - (b >> 16)) ** 2 + (((a >> 8) & 255) - ((b >> 8) & 255)) ** 2 + ((a & 255) - (b & 255)) ** 2;

/**
 * Picks up to 256 colours, each time the one whose pixels are worst served so far.
 * @param {number[]} pixels
 */
function paletteFor(pixels) {
  const counts = new Map();
  for (const pixel of pixels) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  const colours = [...counts].map(([colour, count]) => ({ colour, count, index: 0, error: 2 ** 20 }));
  const palette = [];
  while (palette.length < Math.min(256, colours.length)) {
    const worst = colours.reduce((a, b) => (b.count * b.error > a.count * a.error ? b : a));
    for (const entry of colours) {
      const error = distance(entry.colour, worst.colour);
      if (error < entry.error) Object.assign(entry, { error, index: palette.length });
    }
    palette.push(worst.colour);
  }
  return { palette, indexOf: new Map(colours.map(({ colour, index }) => [colour, index])) };
}

/** @type {(value: number) => Buffer} */
const uint32 = (value) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");

/** @type {(type: string, ...parts: Buffer[]) => Buffer} */
function chunk(type, ...parts) {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([uint32(body.length - type.length), body, uint32(crc32(body))]);
}

/** Runs in the page, whose canvas can decode a PNG. Pixels cross as text, which is far quicker than an array.
 * @param {string} base64 */
async function decode(base64) {
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))]));
  const { width, height } = image;
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (
    new OffscreenCanvas(width, height).getContext("2d")
  );
  context.drawImage(image, 0, 0);
  return { width, height, rgba: context.getImageData(0, 0, width, height).data.join() };
}

/** @type {(page: import("@playwright/test").Page, png: Buffer) => Promise<Buffer>} */
export async function smallPng(page, png) {
  const { width, height, rgba } = await page.evaluate(decode, png.toString("base64"));
  const bytes = Buffer.from(JSON.parse(`[${rgba}]`));
  const pixels = Array.from({ length: width * height }, (_, at) => bytes.readUIntBE(at * 4, 3));
  const { palette, indexOf } = paletteFor(pixels);
  // Each row starts with a 0, which means that it is not filtered.
  const rows = Buffer.alloc((width + 1) * height);
  for (const [at, pixel] of pixels.entries()) rows[at + Math.floor(at / width) + 1] = indexOf.get(pixel) ?? 0;
  const eightBitPalette = Buffer.from([8, 3, 0, 0, 0]);
  return Buffer.concat([
    SIGNATURE,
    chunk("IHDR", uint32(width), uint32(height), eightBitPalette),
    chunk("PLTE", Buffer.from(palette.flatMap(channels))),
    chunk("IDAT", deflateSync(rows, { level: 9 })),
    chunk("IEND"),
  ]);
}
