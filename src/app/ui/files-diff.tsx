import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { hunksBetween } from "../../reports/line-diff.ts";
import { changedPaths, type Files } from "../../workspace/files.ts";

/** Rows of a unified diff, each starting with its mark. */
export function DiffRows({ rows }: { rows: readonly string[] }): JSX.Element {
  return (
    <div class="diff-rows">
      {rows.map((row) => {
        const Tag = ({ "+": "ins", "-": "del" } as const)[row[0] as "+" | "-"] ?? "div";
        return <Tag class="diff-row">{row.slice(1) || " "}</Tag>;
      })}
    </div>
  );
}

/** A narrow pane has no room for indentation that every row shares. */
function unindented(rows: readonly string[]): string[] {
  const depths = rows.map((row) => row.slice(1).search(/\S/)).filter((depth) => depth >= 0);
  const shared = depths.reduce((least, depth) => Math.min(least, depth), Number.POSITIVE_INFINITY);
  return rows.map((row) => row[0] + row.slice(1 + shared));
}

export function FilesDiff({ before, after }: { before: Files; after: Files }): JSX.Element {
  const changes = useMemo(() => {
    return changedPaths(before, after).map((path) => ({
      path,
      hunks: after[path] === undefined ? [] : hunksBetween(before[path] ?? "", after[path], 1),
    }));
  }, [before, after]);
  return (
    <>
      {changes.map(({ path, hunks }) => (
        <figure key={path} class="diff">
          <figcaption>
            {path}
            {before[path] === undefined && <span class="tag">new file</span>}
            {after[path] === undefined && <span class="tag">deleted</span>}
          </figcaption>
          {hunks.map((rows) => (
            <DiffRows key={rows} rows={unindented(rows)} />
          ))}
        </figure>
      ))}
    </>
  );
}
