// The tables of `.each`, and the titles that are made from their rows.
import { formatValues, oneLine } from "../tree/inspect.ts";
import { show } from "../xunit/show.ts";

/** The rows of an array, or of a tagged template whose first line names the columns. */
export function rowsOf(table: unknown, cells: readonly unknown[]): unknown[] {
  if (!Array.isArray(table)) throw new TypeError(`.each takes an array of cases, but was given ${show(table)}`);
  if (!("raw" in table)) return table;
  const names = String(table[0])
    .split("|")
    .map((name) => name.trim());
  if (cells.length % names.length !== 0) {
    throw new TypeError(`This table has ${names.length} columns, which its ${cells.length} values do not fill`);
  }
  return Array.from({ length: cells.length / names.length }, (_, row) =>
    Object.fromEntries(names.map((name, column) => [name, cells[row * names.length + column]])),
  );
}

/** Fills in `%s` and its kin from the arguments in turn, `%#` with the index, and `$name` from an object. */
export function titleOf(pattern: string, args: readonly unknown[], index: number): string {
  const left = [...args];
  return pattern.replace(/%[%#$sdifjoOp]|\$(#|\w+(?:\.\w+)*)/g, (mark, path: string | undefined) => {
    if (mark === "%%") return "%";
    if (mark === "%#" || mark === "$#") return String(index);
    if (mark === "%$") return String(index + 1);
    if (path !== undefined) return fieldOf(args, path.split(".")) ?? mark;
    if (left.length === 0) return mark;
    const value = left.shift();
    return /[poO]/.test(mark) ? oneLine(value) : formatValues([mark, value], { breakLength: Infinity });
  });
}

function fieldOf(args: readonly unknown[], path: readonly string[]): string | undefined {
  const [first] = args;
  if (typeof first !== "object" || first === null || !((path[0] as string) in first)) return undefined;
  const value = path.reduce<unknown>((at, key) => Object(at)[key], first);
  return typeof value === "string" ? value : oneLine(value);
}
