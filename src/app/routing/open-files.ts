// Opens what the user picked, dropped or pasted.
import { ChapterError } from "../../chapters/chapter.ts";
import { counted } from "../../reports/wording.ts";
import { type Backup, restoreBackup } from "../../sharing/backup.ts";
import type { Parcel } from "../../sharing/parcel.ts";
import { type PickedFile, readPicked } from "../../sharing/picked.ts";
import type { Files } from "../../workspace/files.ts";
import { notice } from "../base/notice.ts";
import { restorePreferences } from "../base/preferences.ts";
import { hrefOf } from "../base/route.ts";
import { savedWork } from "../base/saving.ts";
import { SANDBOX_SCOPE } from "../catalogue/sandbox.ts";
import { shelfHref, startWriting } from "../catalogue/shelf.ts";
import { readWritten, shelve } from "../catalogue/shelving.ts";
import { desk } from "../desk/screen.ts";
import { addHandIn } from "../replay/replay.ts";
import { goTo, type Redirect } from "./navigation.ts";
import { receiveShared } from "./receive.ts";

const NAMES_SHOWN = 5;

/** Opens them all, or changes nothing and says why. */
export async function openFiles(files: readonly PickedFile[] | Promise<PickedFile[]>): Promise<void> {
  try {
    const listed = await files;
    if (listed.length === 0) throw new Error("There is no file in it.");
    const picked = await readPicked(listed);
    if (picked.is === "code") await openCode(picked.files, picked.leftOut);
    else if (picked.is === "chapters") await openChapters(picked.texts);
    else await openParcels(picked.contents);
  } catch (error) {
    notice.value = { text: `Nothing was opened. ${(error as Error).message}`, isError: true };
  }
}

async function openCode(files: Files, leftOut: readonly string[]): Promise<void> {
  if (desk.peek()?.scope !== SANDBOX_SCOPE) await goTo({ href: hrefOf("sandbox") });
  const names = [...leftOut.slice(0, NAMES_SHOWN), ...(leftOut.length > NAMES_SHOWN ? ["…"] : [])].join(", ");
  const aside = names && ` Left out ${counted(leftOut.length, "file")} that a workspace cannot hold: ${names}`;
  const sandbox = desk.peek();
  if (sandbox?.scope !== SANDBOX_SCOPE) return;
  sandbox.workspace.replace(
    { files, active: "" },
    "Before Open files",
    `Opened your files in a new workspace.${aside}`,
  );
}

async function openChapters(texts: Files): Promise<void> {
  const beside = (id: string): string | undefined =>
    Object.entries(texts).find(([path]) => path.split("/").at(-1) === `${id}.md`)?.[1];
  const read = [];
  for (const [path, text] of Object.entries(texts)) {
    try {
      read.push(await readWritten(text, beside));
    } catch (error) {
      if (!(error instanceof ChapterError)) throw error;
      const action = { label: "Edit it here", run: () => void goTo({ href: startWriting(text) }) };
      notice.value = {
        text: `Nothing was opened. ${path}, line ${error.line}: ${error.reason}`,
        isError: true,
        action,
      };
      return;
    }
  }
  const [only, ...others] = read.map(({ material, chapter }) => shelve({ material }, chapter));
  if (only && others.length === 0) await goTo({ href: shelfHref(only) });
  else await goTo({ href: "#/", notice: { text: `Added ${counted(read.length, "chapter")} to your shelf.` } });
}

async function openParcels(contents: readonly (Parcel | Backup)[]): Promise<void> {
  const places: Omit<Redirect, "is">[] = [];
  for (const content of contents) {
    if (content.kind === "backup") places.push(await restore(content));
    else if (content.kind === "work") places.push(await receiveShared(content));
    else places.push({ href: hrefOf("hand-in", String(addHandIn(content))) });
  }
  if (places[0]) await goTo(places[0]);
}

/** It ends on the home page, since an open desk would go on showing the code from before. */
async function restore(backup: Backup): Promise<Omit<Redirect, "is">> {
  await restoreBackup(savedWork, backup);
  restorePreferences(backup.preferences);
  const notice = savedWork.hasUnsaved
    ? { text: "The backup is open, but this browser's storage is blocked or full. Keep the file.", isError: true }
    : { text: "Restored the backup. Any code that it replaced is under Earlier versions." };
  return { href: "#/", notice };
}
