// The panel beside the editors: the files as a tree, or the lines that hold what is typed above it. It loads on demand.
import { type Signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { counted } from "../../../reports/wording.ts";
import type { Workspace } from "../workspace.ts";
import type { Explorer } from "./explorer.ts";
import { fileRows, matchRows, type Row } from "./rows.ts";
import { search } from "./search.ts";
import { TreeView } from "./tree-view.tsx";

interface ExplorerProps {
  workspace: Workspace;
  explorer: Explorer;
}

export function ExplorerView({ workspace, explorer }: ExplorerProps): JSX.Element {
  const { query, matchesCase, wantsFocus } = explorer;
  const panel = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const focusTree = (): void => panel.current?.querySelector<HTMLElement>('[role="treeitem"][tabindex="0"]')?.focus();

  useLayoutEffect(() => {
    if (!wantsFocus.value) return;
    wantsFocus.value = false;
    input.current?.focus();
    input.current?.select();
  }, [wantsFocus.value]);

  function goTo({ file = "", match }: Row): void {
    // In a narrow pane, the panel lies over the code.
    if (panel.current && getComputedStyle(panel.current).position === "absolute") explorer.putAway();
    if (match) workspace.goTo({ file, line: match.line, column: match.column });
    else workspace.enter(file);
  }

  function leaveOnEscape(event: KeyboardEvent): void {
    if (event.key !== "Escape") return;
    event.preventDefault();
    explorer.putAway();
    workspace.enter(workspace.active.peek());
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset would make the tree a part of a form
    <div class="explorer" role="group" aria-label="Files and search" ref={panel} onKeyDown={leaveOnEscape}>
      <div class="explorer-search">
        <input
          ref={input}
          type="search"
          aria-label="Find in files"
          aria-keyshortcuts="Control+Shift+F Meta+Shift+F"
          placeholder="Find in files"
          autocapitalize="off"
          spellcheck={false}
          value={query.value}
          onInput={({ currentTarget }) => (query.value = currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key !== "ArrowDown" && (event.key !== "Enter" || event.ctrlKey || event.metaKey)) return;
            event.preventDefault();
            focusTree();
          }}
        />
        <button
          type="button"
          class="icon-button"
          aria-label="Match case"
          title="Match case"
          aria-pressed={matchesCase.value}
          onClick={() => (matchesCase.value = !matchesCase.value)}
        >
          <span aria-hidden="true">Aa</span>
        </button>
      </div>
      <Matches workspace={workspace} explorer={explorer} onGoTo={goTo} />
      {query.value === "" && <FileTree workspace={workspace} explorer={explorer} onGoTo={goTo} />}
    </div>
  );
}

type TreeProps = ExplorerProps & { onGoTo(row: Row): void };

/** A row with children is opened or closed, and any other is gone to. */
function chooser(closed: Signal<ReadonlySet<string>>, onGoTo: (row: Row) => void): (row: Row) => void {
  return (row) => {
    if (row.isOpen === undefined) return onGoTo(row);
    const ids = new Set(closed.value);
    if (!ids.delete(row.id)) ids.add(row.id);
    closed.value = ids;
  };
}

function FileTree({ workspace, explorer: { closedFolders }, onGoTo }: TreeProps): JSX.Element {
  const [paths, active] = [workspace.paths.value, workspace.active.value];
  const rows = useMemo(() => fileRows(paths, closedFolders.value), [paths, closedFolders.value]);
  useLayoutEffect(() => {
    closedFolders.value = new Set([...closedFolders.peek()].filter((folder) => !active.startsWith(folder)));
  }, [active]);
  return <TreeView label="File tree" rows={rows} selected={active} onChoose={chooser(closedFolders, onGoTo)} />;
}

function Matches({ workspace, explorer, onGoTo }: TreeProps): JSX.Element {
  const closed = useSignal<ReadonlySet<string>>(new Set());
  const [text, matchesCase] = [explorer.query.value, explorer.matchesCase.value];
  const files = text === "" ? undefined : workspace.files.value;
  const { found, count, isCut } = useMemo(() => search(files ?? {}, text, matchesCase), [files, text, matchesCase]);
  let summary = `${count === 1 ? "1 match" : `${count} matches`} in ${counted(found.length, "file")}`;
  if (isCut) summary = `The first ${count} matches`;
  if (count === 0) summary = "No matches";
  return (
    <>
      <p class="explorer-count" aria-live="polite">
        {text !== "" && summary}
      </p>
      {count > 0 && (
        <TreeView label="Matches" rows={matchRows(found, closed.value)} onChoose={chooser(closed, onGoTo)} />
      )}
    </>
  );
}
