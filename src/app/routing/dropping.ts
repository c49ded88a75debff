import { signal } from "@preact/signals";
import type { PickedFile } from "../../sharing/picked.ts";
import { isSkipped } from "../../workspace/files.ts";
import { loadPart } from "../base/updates.ts";

/** Whether files are being dragged over the page. */
export const isDragging = signal(false);

/** What reads files is loaded only once there are some. */
async function open(files: PickedFile[] | Promise<PickedFile[]>): Promise<void> {
  await (await loadPart(() => import("./open-files.ts")))?.openFiles(files);
}

export async function openPicked(files: readonly File[]): Promise<void> {
  if (files.length > 0) await open(files.map((file) => ({ path: file.webkitRelativePath || file.name, file })));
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
    for (const child of batch) if (!isSkipped(child.name)) found.push(...(await filesAt(child)));
  }
}

/** Any screen takes files and folders. The listeners come before the editor's, which would paste a file's name. */
export function acceptDrops(): void {
  const listen = (type: "dragover" | "dragleave" | "drop", handle: (data: DataTransfer) => void): void =>
    addEventListener(
      type,
      (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        isDragging.value = type === "dragover";
        handle(event.dataTransfer);
      },
      { capture: true },
    );
  listen("dragover", () => {});
  listen("dragleave", () => {});
  listen("drop", ({ items, files }) => {
    const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
    if (entries.some(({ isDirectory }) => isDirectory))
      void open(Promise.all(entries.map(filesAt)).then((all) => all.flat()));
    else void openPicked([...files]);
  });
}
