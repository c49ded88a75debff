import { useComputed, useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useService } from "../base/services.ts";
import { Icon, IconButton } from "../ui/icon.tsx";
import { keepScrolled } from "../ui/keep-scrolled.ts";
import { Runs } from "./runs.ts";
import type { Workspace } from "./workspace.ts";

interface FileTabsProps {
  workspace: Workspace;
  /** The files that are in an editor. */
  shown: readonly string[];
  /** A button to go before the tabs. */
  first: ComponentChildren;
  /** Buttons that change only the view. */
  views: ComponentChildren;
  /** Further buttons, for a workspace that can be changed. */
  children: ComponentChildren;
}

/** The files as tabs, with add, rename and delete. */
export function FileTabs({ workspace, shown, first, views, children }: FileTabsProps): JSX.Element {
  const runs = useService(Runs);
  const paths = workspace.paths.value;
  const active = workspace.active.value;
  const naming = useSignal<"new" | "rename" | undefined>(undefined);
  const flagged = useComputed(() => new Set(runs.typeCheck.value?.errors?.map(({ location }) => location.file)));
  const { before = {}, after = {} } = workspace.marked.value ?? {};
  const isFixed = !active || workspace.isReadOnly(active);
  const isTouch = useRef(false);
  const list = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const strip = list.current;
    const tab = strip?.querySelector<HTMLElement>('[aria-selected="true"]');
    if (!strip || !tab) return undefined;
    if (strip.contains(document.activeElement)) tab.focus();
    return keepScrolled(strip, () => tab.offsetLeft - (strip.clientWidth - tab.offsetWidth) / 2);
  }, [active]);

  function onKeyDown({ key }: KeyboardEvent): void {
    const offset = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (offset) workspace.open(paths.at((paths.indexOf(active) + offset) % paths.length) ?? active);
  }

  return (
    <>
      <div class="file-bar">
        {first}
        <div class="file-tabs" role="tablist" aria-label="Files" ref={list} onKeyDown={onKeyDown}>
          {paths.map((path) => (
            <button
              key={path}
              type="button"
              role="tab"
              aria-selected={path === active}
              tabIndex={path === active ? 0 : -1}
              class={flagged.value.has(path) ? "flagged" : ""}
              data-shown={shown.includes(path)}
              data-changed={before[path] !== after[path]}
              title={workspace.isReadOnly(path) ? "Read-only" : undefined}
              onPointerDown={({ pointerType }) => (isTouch.current = pointerType === "touch")}
              // After a tap, the focus would bring up a keyboard over the code.
              onClick={({ detail }) => (isTouch.current && detail > 0 ? workspace.open(path) : workspace.enter(path))}
              onDblClick={() => (naming.value = isFixed ? undefined : "rename")}
            >
              {workspace.isReadOnly(path) && <Icon name="lock" />}
              {path}
            </button>
          ))}
        </div>
        {!workspace.isFrozen && (
          <>
            <IconButton icon="plus" label="Add file" onClick={() => (naming.value = "new")} />
            <div class="file-actions">
              <IconButton
                icon="pencil"
                label="Rename file"
                disabled={isFixed}
                onClick={() => (naming.value = "rename")}
              />
              <IconButton icon="bin" label="Delete file" disabled={isFixed} onClick={() => workspace.remove(active)} />
              {children}
            </div>
          </>
        )}
        <div class="file-views">{views}</div>
      </div>
      {naming.value && (
        <NameForm
          key={naming.value}
          initial={naming.value === "rename" ? active : ""}
          submit={(name) => (naming.value === "rename" ? workspace.rename(active, name) : workspace.add(name))}
          onClose={() => (naming.value = undefined)}
        />
      )}
    </>
  );
}

interface NameFormProps {
  initial: string;
  /** Gives the reason if the name is refused. */
  submit(name: string): string | undefined | Promise<string | undefined>;
  onClose(): void;
}

function NameForm({ initial, submit, onClose }: NameFormProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const refusal = useSignal<string | undefined>(undefined);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.setSelectionRange(0, Math.max(0, initial.lastIndexOf(".")));
  }, []);
  return (
    <form
      class="name-form"
      onKeyDown={({ key }) => key === "Escape" && onClose()}
      onSubmit={async (event) => {
        event.preventDefault();
        refusal.value = await submit(input.current?.value ?? "");
        if (!refusal.value) onClose();
      }}
    >
      <input
        key={initial}
        ref={input}
        aria-label="File name"
        placeholder="money.ts"
        defaultValue={initial}
        autocapitalize="off"
        spellcheck={false}
      />
      <button type="submit" class="button primary">
        {initial ? "Rename" : "Add"}
      </button>
      <button type="button" class="button" onClick={onClose}>
        Cancel
      </button>
      {refusal.value && <p role="alert">{refusal.value}</p>}
    </form>
  );
}
