// Reads the directory at the end of a zip, as PKWARE's APPNOTE describes it. fflate's own reader gives neither a file's
// checksum nor the second name that Windows tools store.
import type { UnreadFile } from "../folder.ts";

export interface ZipEntry extends UnreadFile {
  method: number;
  checksum: number;
  hasPassword: boolean;
  /** Its bytes as they are in the zip. */
  packed: Uint8Array;
}

const SIGNATURES = { entry: 0x02014b50, local: 0x04034b50, end: 0x06054b50, end64Locator: 0x07064b50 };
const FIELDS = { sizes64: 0x0001, unicodeName: 0x7075 };
/** A size or an offset that is too large for its place, and is in the 64-bit field. */
const SEE_ZIP64 = 0xffffffff;
const [END_BYTES, LONGEST_COMMENT] = [22, 0xffff];

/** The upper half of code page 437, in which a zip's names are unless they are UTF-8. */
const CP437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0";

/** macOS writes names in UTF-8 without saying so, so the bytes decide and not the flag. */
function decodeName(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => CP437[byte - 128] ?? String.fromCharCode(byte)).join("");
  }
}

/** Every file and folder in the zip. Nothing is unpacked. */
export function listZip(zip: Uint8Array): ZipEntry[] {
  try {
    return [...entriesOf(zip)];
  } catch {
    throw new Error("The zip is damaged or incomplete.");
  }
}

/** A read past the end of a DataView throws, and so does a wrong signature. */
function* entriesOf(zip: Uint8Array): Generator<ZipEntry> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.byteLength);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  let end = zip.length - END_BYTES;
  while (u32(end) !== SIGNATURES.end) if (zip.length - --end > END_BYTES + LONGEST_COMMENT) throw new RangeError();
  const end64 = end >= 20 && u32(end - 20) === SIGNATURES.end64Locator ? u64(end - 12) : undefined;
  let [count, at] = end64 === undefined ? [u16(end + 10), u32(end + 16)] : [u64(end64 + 32), u64(end64 + 48)];

  for (; count > 0; count--) {
    const extra = at + 46 + u16(at + 28);
    const extraEnd = extra + u16(at + 30);
    let name = zip.subarray(at + 46, extra);
    let numbers = [u32(at + 24), u32(at + 20), u32(at + 42)];
    for (let field = extra; field + 4 <= extraEnd; field += 4 + u16(field + 2)) {
      let wide = 0;
      if (u16(field) === FIELDS.sizes64)
        numbers = numbers.map((n) => (n === SEE_ZIP64 ? u64(field + 4 + 8 * wide++) : n));
      if (u16(field) === FIELDS.unicodeName && u16(field + 2) > 5)
        name = zip.subarray(field + 9, field + 4 + u16(field + 2));
    }
    const [size = 0, packedSize = 0, local = 0] = numbers;
    if (u32(at) !== SIGNATURES.entry || u32(local) !== SIGNATURES.local) throw new RangeError();
    const start = local + 30 + u16(local + 26) + u16(local + 28);
    yield {
      path: decodeName(name),
      size,
      method: u16(at + 10),
      checksum: u32(at + 16),
      hasPassword: (u16(at + 8) & 1) === 1,
      packed: zip.subarray(start, start + packedSize),
    };
    at = extraEnd + u16(at + 32);
  }
}
