// The table itself: a row for each file, under headings that sort it.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Column, figuresIn, STATUS_WORDS } from "../../marking/columns.ts";
import { Icon, IconButton } from "../ui/icon.tsx";
import { rowHref } from "./marking.ts";
import type { StoredRow } from "./marks-store.ts";
import { type MarksTable, nameOfRow } from "./marks-table.ts";

const ICONS = { done: "check", "not done": "cross", damaged: "warning", stray: "empty" } as const;

export function MarksRows({ table }: { table: MarksTable }): JSX.Element {
  const { by, isDescending } = table.stored.value.sort;
  const figures = figuresIn(table.marks.value);
  const order = isDescending ? "descending" : "ascending";
  return (
    <table class="marks-table" aria-label="Marks">
      <thead>
        <tr>
          {["Name", "Status", ...figures.map(({ title }) => title)].map((title) => (
            <th key={title} scope="col" aria-sort={title === by ? order : undefined}>
              <button type="button" onClick={() => table.sortBy(title)}>
                {title}
                <Icon name="down" />
              </button>
            </th>
          ))}
          <th scope="col">Notes</th>
          <th scope="col">
            <span class="unseen">Actions</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {table.sortedRows.value.map((row) => (
          <Row key={row.key} row={row} figures={figures} table={table} />
        ))}
      </tbody>
    </table>
  );
}

function Row({ row, figures, table }: { row: StoredRow; figures: readonly Column[]; table: MarksTable }): JSX.Element {
  // One hand-in's marks must not redraw the whole class.
  return useMemo(() => {
    const { read, marks } = row;
    const name = nameOfRow(row);
    return (
      <tr>
        <th scope="row">
          <bdi>{read.is === "hand-in" ? <a href={rowHref(row)}>{name}</a> : name}</bdi>
          {name !== read.file && <small>{read.file}</small>}
        </th>
        <td class="marks-status" data-status={marks?.status} data-label="Status">
          {marks && <Icon name={ICONS[marks.status]} />}
          {marks ? STATUS_WORDS[marks.status] : "Waiting"}
        </td>
        {figures.map(({ title, text }) => (
          <td key={title} data-label={title}>
            {marks && text(marks)}
          </td>
        ))}
        <td class="marks-notes">{marks?.notes.join(" ") ?? ("reason" in read && read.reason)}</td>
        <td>
          <IconButton icon="bin" label={`Remove ${name}`} onClick={() => table.remove(row)} />
        </td>
      </tr>
    );
  }, [row, figures.length]);
}
