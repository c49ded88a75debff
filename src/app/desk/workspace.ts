// The files in the editor. Every change to the code on screen goes through here, and is saved at once.
import { batch, computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { pathRefusal } from "../../languages/file-names.ts";
import type { Draft } from "../../storage/records.ts";
import type { SavedWork } from "../../storage/saved-work.ts";
import { type Files, limitRefusal, sameFiles } from "../../workspace/files.ts";
import type { SourceLocation } from "../../xunit/fault.ts";
import type { Notices } from "../base/notices.ts";

interface FileChange {
  file: string;
  before: string;
  after: string;
}

type Target = { is: "place"; location: SourceLocation; focus: boolean } | ({ is: "change" } & FileChange);

export interface WorkspaceNeeds {
  savedWork: SavedWork;
  notices: Notices;
}

export interface WorkspaceOptions {
  /** Takes each changed draft. By default it goes to saved work. */
  save?(draft: Draft): void;
  /** Files that stay as they are, whatever else happens. */
  fixed?: Files;
  /** Whether nothing at all can be changed. */
  isFrozen?: boolean;
}

/** The draft on screen, and all that can be done to it. Whatever replaces code keeps a version first. */
export class Workspace {
  readonly draft: Signal<Draft>;
  readonly files: ReadonlySignal<Files> = computed(() => this.draft.value.files);
  readonly #listing = computed(() => JSON.stringify(Object.keys(this.files.value)));
  /** Unlike `files`, it stays the same through typing. */
  readonly paths: ReadonlySignal<readonly string[]> = computed(() => JSON.parse(this.#listing.value));
  readonly active: ReadonlySignal<string> = computed(() => this.draft.value.active);
  /** The last request to show a place in the code. */
  readonly target = signal<Target | undefined>(undefined);
  /** The last request to give a file's editor the focus, with its cursor where it was. */
  readonly focusRequest = signal<{ file: string } | undefined>(undefined);
  /** How often the code has been replaced whole, and not by typing. */
  readonly replacements = signal(0);
  /** What the last of those replacements is a change from. */
  filesBefore: Files = {};
  /** The change whose new lines are marked. */
  readonly marked = signal<{ before: Files; after: Files } | undefined>(undefined);
  readonly isFrozen: boolean;
  /** Renames a file and mends its imports, or gives the reason. The editor provides it, once that has loaded. */
  moveWithImports: ((from: string, to: string) => Promise<string | undefined>) | undefined;
  readonly #app: WorkspaceNeeds;
  readonly #save: (draft: Draft) => void;
  readonly #fixed: Files;

  constructor(app: WorkspaceNeeds, draft: Draft, { save, fixed = {}, isFrozen = false }: WorkspaceOptions = {}) {
    this.#app = app;
    this.isFrozen = isFrozen;
    this.#save = save ?? ((changed) => app.savedWork.saveDraft(changed));
    this.#fixed = fixed;
    this.draft = signal(this.#completed(draft));
  }

  isReadOnly(path: string): boolean {
    return this.isFrozen || Object.hasOwn(this.#fixed, path);
  }

  /** Changes the draft and saves it. */
  update(change: Partial<Draft>): void {
    this.draft.value = this.#completed({ ...this.draft.peek(), ...change });
    this.#save(this.draft.peek());
  }

  /** Puts files on screen that are not the user's, and so saves nothing. What differs from `before` is marked. */
  show(files: Files, before = files): void {
    const change = this.changeBetween(before, files);
    batch(() => {
      this.draft.value = this.#completed({ ...this.draft.peek(), files });
      this.marked.value = change && { before, after: files };
      this.#countReplacement(before);
      if (change) this.goToChange(change);
    });
  }

  #countReplacement(before: Files): void {
    this.filesBefore = before;
    this.replacements.value++;
  }

  /** The draft with its fixed files in place, and with a file open. */
  #completed(draft: Draft): Draft {
    const isIntact = Object.entries(this.#fixed).every(([path, text]) => draft.files[path] === text);
    const files = isIntact ? draft.files : { ...draft.files, ...this.#fixed };
    return {
      ...draft,
      files,
      active: Object.hasOwn(files, draft.active) ? draft.active : (Object.keys(files)[0] ?? ""),
    };
  }

  /** Opening a file is no edit, so it is not saved until there is one. */
  open(path: string): void {
    if (path === this.active.peek() || !Object.hasOwn(this.files.peek(), path)) return;
    this.draft.value = { ...this.draft.peek(), active: path };
  }

  /** Opens a file, ready for typing. */
  enter(file: string): void {
    this.open(file);
    this.focusRequest.value = { file };
  }

  goTo(location: SourceLocation, focus = true): void {
    if (!Object.hasOwn(this.files.peek(), location.file)) return;
    this.open(location.file);
    this.target.value = { is: "place", location, focus };
  }

  /** A file of `after` that departs from `before`: the open one, if that does. */
  changeBetween(before: Files, after: Files): FileChange | undefined {
    const file = [this.active.peek(), ...Object.keys(after)].find(
      (path) => after[path] !== undefined && before[path] !== after[path],
    );
    return file === undefined ? undefined : { file, before: before[file] ?? "", after: after[file] ?? "" };
  }

  /** Shows where a change begins. The editor finds the line, so that a step's text need not wait for the diff library. */
  goToChange(change: FileChange): void {
    if (!Object.hasOwn(this.files.peek(), change.file)) return;
    this.open(change.file);
    this.target.value = { is: "change", ...change };
  }

  edit(path: string, text: string): void {
    this.update({ files: { ...this.files.peek(), [path]: text } });
  }

  /** Gives the reason if it cannot. */
  add(name: string): string | undefined {
    const path = withEnding(name);
    const files = { ...this.files.peek(), [path]: "" };
    const refusal = pathRefusal(path, Object.keys(this.files.peek())) ?? limitRefusal(files);
    if (refusal) return refusal;
    this.update({ files });
    this.goTo({ file: path, line: 1, column: 1 });
    return undefined;
  }

  /** Gives the reason if it cannot. */
  async rename(from: string, name: string): Promise<string | undefined> {
    if (this.isReadOnly(from)) return `${from} is read-only.`;
    const to = name === from ? from : withEnding(name);
    const entries = Object.entries(this.files.peek());
    const refusal = pathRefusal(
      to,
      entries.map(([path]) => path).filter((path) => path !== from),
    );
    if (refusal || to === from) return refusal;
    if (this.moveWithImports) return this.moveWithImports(from, to);
    this.update({
      files: Object.fromEntries(entries.map(([path, text]) => [path === from ? to : path, text])),
      active: to,
    });
    return undefined;
  }

  remove(path: string): void {
    const { [path]: _, ...files } = this.files.peek();
    this.replace({ files }, `Before deleting ${path}`, `Deleted ${path}.`);
  }

  /** Puts other files in place, keeps the present ones as a version, and offers to undo. */
  replace(change: Partial<Draft> & { files: Files }, reason: string, announcement: string): void {
    const { savedWork, notices } = this.#app;
    const before = this.draft.peek();
    const isNew = !sameFiles(before.files, change.files);
    if (isNew) savedWork.keepVersion(before.key, before.files, reason);
    this.update(change);
    this.#countReplacement(before.files);
    const undo = (): void => {
      if (!sameFiles(this.files.peek(), change.files))
        savedWork.keepVersion(before.key, this.files.peek(), "Before Undo");
      this.update(before);
      this.#countReplacement(change.files);
    };
    if (isNew) notices.offerUndo(announcement, undo);
    else notices.show({ text: "Your code is already the same." });
  }
}

function withEnding(name: string): string {
  const path = name.trim().replace(/^\.\//, "");
  return path === "" || (/\.\w+$/.test(path) && !/\.(test|spec|vitest)$/.test(path)) ? path : `${path}.ts`;
}
