// Turns a diff that was pasted from git into our own fences, one for each file that it changes.

const HEADER = /^(diff |index |(new|deleted) file mode |(old|new) mode |Index: |={10,}$)/;

const pathIn = (row: string): string =>
  row
    .slice(4)
    .replace(/\t.*/, "")
    .trim()
    .replace(/^[ab]\//, "");

/**
 * Gives as many rows as the whole fence had, or `undefined` if it has none of git's headers. `named` is the file that the
 * fence itself names. For a diff of one file it wins, since git's path is that of another folder.
 */
export function withoutGitHeaders(
  content: readonly string[],
  ticks: string,
  named: string | undefined,
): string[] | undefined {
  const isPair = (at: number): boolean =>
    /^--- \S/.test(content[at] ?? "") && /^\+\+\+ \S/.test(content[at + 1] ?? "") && /^@@/.test(content[at + 2] ?? "");
  const files = content.filter((_, at) => isPair(at)).length;
  if (files === 0) return undefined;

  // A header's rows become blank lines between the fences, with the next fence's opening on the last of them.
  const rows = [""];
  let kind: "diff" | "text" | "delete" | undefined;
  function leaveFence(): void {
    rows.push(kind ? ticks : "");
    kind = undefined;
  }
  for (let at = 0; at < content.length; at++) {
    const row = content[at] ?? "";
    if (isPair(at)) {
      const [from, to] = [pathIn(row), pathIn(content[at + 1] ?? "")];
      leaveFence();
      kind = to === "/dev/null" ? "delete" : from === "/dev/null" ? "text" : "diff";
      rows.push("", `${ticks}${kind} ${(files === 1 && named) || (kind === "delete" ? from : to)}`);
      at += 2;
    } else if (HEADER.test(row) || kind === undefined) leaveFence();
    else if (row.startsWith("\\ ")) {
      // Git's note of a missing last newline. Our files always have one.
      const next = content[at + 1] ?? "";
      if (kind === "diff" && /^[-+]/.test(next) && !isPair(at + 1)) rows.push(row);
      else leaveFence();
    } else rows.push(kind === "text" ? row.slice(1) : row);
  }
  leaveFence();
  return rows;
}
