// CSV that a spreadsheet opens as text and numbers, and never as a formula.

export type Cell = string | number | null | undefined;

/** A spreadsheet takes a text that starts with one of these signs for a formula, unless an apostrophe comes first. */
function cellText(cell: Cell): string {
  if (typeof cell === "number") return String(cell);
  const safe = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(cell ?? "") ? `'${cell}` : (cell ?? "");
  return `"${safe.replaceAll('"', '""')}"`;
}

/** The first line. Its byte-order mark tells Excel that the file is UTF-8. */
export const csvHeading = (columns: readonly string[]): string => `\uFEFF${columns.join(",")}\r\n`;

export const csvLine = (cells: readonly Cell[]): string => `${cells.map(cellText).join(",")}\r\n`;
