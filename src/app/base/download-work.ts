import type { Files } from "../../workspace/files.ts";
import { loadPart } from "./updates.ts";

/** Hands the user a file. */
export function saveAs(name: string, content: BlobPart, type = "application/octet-stream"): void {
  const url = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export async function downloadFiles(files: Files): Promise<void> {
  const zip = await loadPart(() => import("../../sharing/zip.ts"));
  if (zip) saveAs("greenbar-work.zip", zip.zipFiles(files), "application/zip");
}
