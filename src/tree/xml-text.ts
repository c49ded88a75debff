// Escaping for XML. Any name, text or path must come back exactly, even one that XML itself cannot hold.

/** The version of the node-tree XML. Each file states it in a `<?greenbar format="1"?>` instruction. */
export const XML_FORMAT = 1;

/** How deep elements may nest in a file that is read. A result at the limits for suites and subtests fits. */
export const MAX_XML_DEPTH = 256;

/** What XML 1.0 cannot hold, and the carriage return, which a parser would turn into a line feed. */
const UNWRITABLE = /[^\t\n\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** Letters that every edition of XML 1.0 allows in a name. */
const NAME_START = /[A-Za-z_À-ÖØ-öø-ÿΑ-ΡΣ-Ωα-ωА-я一-龥ぁ-ゔァ-ヺ가-힣]/;

const hex = (char: string): string => char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
const fromHex = (_match: string, code: string): string => String.fromCharCode(Number.parseInt(code, 16));

export function isWritable(text: string): boolean {
  return text.search(UNWRITABLE) < 0;
}

/** Turns what XML cannot hold into `\uXXXX`, and backslashes too, so that `unescapeText` can undo it. */
export function escapeText(text: string): string {
  return text.replaceAll("\\", "\\u005C").replace(UNWRITABLE, (char) => `\\u${hex(char)}`);
}

export function unescapeText(text: string): string {
  return text.replace(/\\u([0-9A-F]{4})/g, fromHex);
}

/** Any text as an XML name. A character that a name cannot have becomes `_xXXXX_`. */
export function encodeName(name: string): string {
  if (name === "") return "_x_";
  return name.replace(/[\s\S]/g, (char, at: number) => {
    const looksEncoded = char === "_" && /^x([0-9A-F]{4}|_$)/.test(name.slice(at + 1, at + 6));
    const isAllowed = NAME_START.test(char) || (at > 0 && /[\d.-]/.test(char));
    return isAllowed && !looksEncoded && !(at === 0 && name === "xmlns") ? char : `_x${hex(char)}_`;
  });
}

export function decodeName(name: string): string {
  return name === "_x_" ? "" : name.replace(/_x([0-9A-F]{4})_/g, fromHex);
}

/** Writable text, made safe between tags. HTML reads it in the same way. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (char) => `&${{ "&": "amp", "<": "lt", ">": "gt" }[char] ?? "quot"};`);
}

/** Attributes with a space before each. Those that are `undefined` are left out. */
export function attributesOf(attributes: Record<string, string | number | undefined>): string {
  const quoted = (value: string): string => escapeMarkup(value).replace(/[\t\n]/g, (char) => `&#x${hex(char)};`);
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${quoted(String(value))}"`))
    .join("");
}

/** A path as `nodePath` gives it, with a backslash before each slash or backslash inside a name. */
export function joinPath(names: readonly string[]): string {
  return names.map((name) => name.replace(/[\\/]/g, "\\$&")).join(" / ");
}

export function splitPath(path: string): string[] {
  return path.split(" / ").map((name) => name.replace(/\\([\\/])/g, "$1"));
}
