// A tree with one tab stop, worked by the arrow keys.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "../../ui/icon.tsx";
import { type Row, resultOfKey } from "./rows.ts";

interface TreeViewProps {
  label: string;
  rows: readonly Row[];
  /** The id of the open file's row. */
  selected?: string;
  onChoose(row: Row): void;
}

export function TreeView({ label, rows, selected, onChoose }: TreeViewProps): JSX.Element {
  const tree = useRef<HTMLDivElement>(null);
  const focused = useSignal<string | undefined>(undefined);
  const placeOf = (id: string | undefined): number => rows.findIndex((row) => row.id === id);
  const stop = [placeOf(focused.value), placeOf(selected)].find((at) => at >= 0) ?? 0;
  const elementAt = (at: number): HTMLElement | undefined => tree.current?.children[at] as HTMLElement | undefined;

  useLayoutEffect(() => {
    focused.value = selected;
    elementAt(placeOf(selected))?.scrollIntoView({ block: "nearest" });
  }, [selected]);

  function onKeyDown(event: KeyboardEvent, at: number): void {
    const result = event.ctrlKey || event.metaKey || event.altKey ? undefined : resultOfKey(event.key, rows, at);
    if (!result) return;
    event.preventDefault();
    if (result.is === "choose") onChoose(result.row);
    else elementAt(rows.indexOf(result.row))?.focus();
  }

  return (
    <div class="explorer-tree" role="tree" aria-label={label} ref={tree}>
      {rows.map((row, at) => (
        <div
          key={row.id}
          role="treeitem"
          tabIndex={at === stop ? 0 : -1}
          aria-level={row.level}
          aria-posinset={row.position}
          aria-setsize={row.siblings}
          aria-expanded={row.isOpen}
          aria-selected={row.id === selected}
          title={row.match ? undefined : row.id}
          style={{ "--level": row.match ? 0 : row.level - 1 }}
          onFocus={() => (focused.value = row.id)}
          onClick={() => onChoose(row)}
          onKeyDown={(event) => onKeyDown(event, at)}
        >
          <RowContent row={row} />
        </div>
      ))}
    </div>
  );
}

function RowContent({ row: { match, isOpen, label, count } }: { row: Row }): JSX.Element {
  if (match) {
    return (
      <>
        <small>{match.line}</small>{" "}
        <code>
          {match.before}
          <mark>{match.text}</mark>
          {match.after}
        </code>
      </>
    );
  }
  return (
    <>
      {isOpen !== undefined && <Icon name={isOpen ? "down" : "right"} />}
      <span>{label}</span> {count && <small>{count}</small>}
    </>
  );
}
