// The `.snap` files of Jest and Vitest. They are written as JavaScript, and are read here as data: nothing in one runs.

const HEADINGS = {
  jest: "// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing",
  vitest: "// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html",
};

/** A formatter may have turned the backticks into quotes. */
const TEXT = ["`", '"', "'"].map((quote) => `${quote}[^${quote}\\\\]*(?:\\\\[^][^${quote}\\\\]*)*${quote}`).join("|");
const ENTRY = `exports\\[\\s*(${TEXT})\\s*\\]\\s*=\\s*(${TEXT});?`;
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", "\n": "" };

/** Where a test file's snapshots are stored. */
export function snapshotFileOf(testFile: string): string {
  return testFile.replace(/[^/]*$/, "__snapshots__/$&.snap");
}

export const withPlainNewlines = (text: string): string => text.replace(/\r\n?/g, "\n");

/** The text as a template literal. */
export const inBackticks = (text: string): string => `\`${text.replace(/`|\\|\$\{/g, "\\$&")}\``;

function unquoted(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(?:u([\da-fA-F]{4})|([\s\S]))/g, (_, hex: string | undefined, character: string) =>
      hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPES[character] ?? character),
    );
}

/** The snapshots by their keys. It throws at anything else, such as the marks of a merge conflict. */
export function readSnapFile(path: string, source: string): Map<string, string> {
  const text = withPlainNewlines(source);
  const part = new RegExp(`\\s+|//.*|/\\*[^]*?\\*/|${ENTRY}`, "y");
  const snapshots = new Map<string, string>();
  while (part.lastIndex < text.length) {
    const at = part.lastIndex;
    const found = part.exec(text);
    if (!found) {
      const line = text.slice(0, at).split("\n").length;
      throw new Error(
        `${path} cannot be read: line ${line} is no snapshot. Mend the file, or delete it and approve anew.`,
      );
    }
    const [, key, value] = found;
    if (key && value) snapshots.set(unquoted(key), unquoted(value));
  }
  return snapshots;
}

/** The file with these snapshots added or replaced. It keeps its heading, and all its other snapshots. */
export function withSnapshots(
  path: string,
  source: string | undefined,
  form: keyof typeof HEADINGS,
  changed: Iterable<readonly [key: string, text: string]>,
): string {
  const snapshots = new Map([...readSnapFile(path, source ?? ""), ...changed]);
  const heading = /^\/\/ \w+ Snapshot v.*/.exec(source ?? "")?.[0] ?? HEADINGS[form];
  // "adds 2" comes before "adds 10".
  const rank = (key: string): string => key.replace(/\d+/g, (digits) => digits.padStart(12, "0"));
  const entries = [...snapshots]
    .sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
    .map(([key, text]) => `exports[${inBackticks(key)}] = ${inBackticks(text)};`);
  return `${[heading, ...entries].join("\n\n")}\n`;
}
