/** Without a byte-order mark, UTF-16 shows itself by the zero half of each ASCII character. */
function utf16Kind(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 512);
  const mostlyZero = (parity: number): boolean =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length > head.length / 4;
  if (mostlyZero(1)) return "utf-16le";
  return mostlyZero(0) ? "utf-16be" : undefined;
}

function decodeBytes(bytes: Uint8Array): string {
  const utf16 = utf16Kind(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Node 20 reads Windows-1252 as Latin-1, and so loses € and curly quotes, unless it is streaming.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/**
 * The text of a file saved as UTF-8, UTF-16 or Windows-1252, with no byte-order mark and with
 * `\n` ending each line. Every file that Greenbar reads comes through here.
 */
export function decodeText(bytes: Uint8Array, path: string): string {
  const text = decodeBytes(bytes);
  if (text.includes("\0")) throw new Error(`${path} is not text in UTF-8, UTF-16 or Windows-1252.`);
  return text.replace(/^\uFEFF+/, "").replace(/\r\r\n|\r\n?/g, "\n");
}
