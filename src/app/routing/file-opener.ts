// Takes files and folders that the user picks or drops. What reads them is loaded only once there are some.
import { signal } from "@preact/signals";
import type { HandInFile } from "../../sharing/hand-in-files.ts";
import type { PickedFile } from "../../sharing/picked.ts";
import { isSkippedInFolder } from "../../workspace/files.ts";
import type { Navigation, RoutingNeeds } from "./navigation.ts";

export interface OpenerNeeds extends RoutingNeeds {
  navigation: Navigation;
  /** Puts hand-ins in a table of marks, and gives its address. */
  addToMarks(files: readonly HandInFile[], isAtTable: boolean): Promise<string>;
}

export class FileOpener {
  /** Whether files are being dragged over the page. */
  readonly isDragging = signal(false);
  readonly #app: OpenerNeeds;

  constructor(app: OpenerNeeds) {
    this.#app = app;
  }

  async openPicked(files: readonly File[]): Promise<void> {
    if (files.length > 0) await this.#open(files.map((file) => ({ path: file.webkitRelativePath || file.name, file })));
  }

  /** Any screen takes drops. The listeners come before the editor's, which would paste a file's name. */
  acceptDrops(target: Window): void {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      this.isDragging.value = event.type === "dragover";
      if (event.type === "drop") this.#openDropped(event.dataTransfer);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) target.addEventListener(type, onDrag, true);
  }

  #openDropped({ items, files }: DataTransfer): void {
    const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
    if (entries.some(({ isDirectory }) => isDirectory))
      void this.#open(Promise.all(entries.map(filesAt)).then((all) => all.flat()));
    else void this.openPicked([...files]);
  }

  async #open(files: PickedFile[] | Promise<PickedFile[]>): Promise<void> {
    await (await this.#app.updates.loadLazily(() => import("./open-files.ts")))?.openFiles(this.#app, files);
  }
}

async function filesAt(entry: FileSystemEntry): Promise<PickedFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: PickedFile[] = [];
  // A reader gives a folder's entries a hundred at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return found;
    for (const child of batch) if (!isSkippedInFolder(child.name)) found.push(...(await filesAt(child)));
  }
}
