// Opens what the user picked, dropped or pasted.
import { ChapterError } from "../../chapters/chapter.ts";
import { counted } from "../../reports/wording.ts";
import { type Backup, restoreBackup } from "../../sharing/backup.ts";
import { areHandIns, isGreenbarFile, readHandInFiles } from "../../sharing/hand-in-files.ts";
import type { Parcel } from "../../sharing/parcel.ts";
import { type Picked, type PickedFile, readPicked } from "../../sharing/picked.ts";
import type { Files } from "../../workspace/files.ts";
import { hrefOf } from "../base/route.ts";
import { addToShelf, readMarkdown } from "../catalogue/add-to-shelf.ts";
import { SANDBOX_SCOPE } from "../catalogue/sandbox.ts";
import { shelfHref } from "../catalogue/shelf.ts";
import type { Workspace } from "../desk/workspace.ts";
import type { OpenerNeeds } from "./file-opener.ts";
import type { Redirect } from "./navigation.ts";
import { receiveShared } from "./receive.ts";

const NAMES_SHOWN = 5;

/** Opens them all, or changes nothing and says why. */
export async function openFiles(app: OpenerNeeds, files: readonly PickedFile[] | Promise<PickedFile[]>): Promise<void> {
  try {
    const listed = await files;
    if (listed.length === 0) throw new Error("There is no file in it.");
    if (await openForMarking(app, listed)) return;
    const picked = await readPicked(listed);
    if (picked.is === "code") await openCode(app, picked);
    else if (picked.is === "chapters") await openChapters(app, picked.texts);
    else await openParcels(app, picked.contents);
  } catch (error) {
    app.notices.showError(`Nothing was opened. ${(error as Error).message}`);
  }
}

/** Several hand-ins, or any that are dropped on the marks, go into a table. Tells whether these did. */
async function openForMarking(app: OpenerNeeds, picked: readonly PickedFile[]): Promise<boolean> {
  const isAtTable = app.screens.shown.peek().is === "marks";
  const isOneFile = picked.length === 1 && isGreenbarFile(picked[0]?.path ?? "");
  if (!isAtTable && (isOneFile || !(await areHandIns(picked)))) return false;
  const files = await readHandInFiles(picked);
  const handIns = files.flatMap((read) => (read.is === "hand-in" ? read.handIn : []));
  if (!isAtTable && handIns.length === 0) return false;
  // Work from the sandbox has nothing to be marked against, and can only be replayed.
  if (!isAtTable && handIns.every(({ material }) => !material)) {
    await openParcels(app, handIns);
    const others = files.flatMap((read) => (read.is === "hand-in" ? [] : `${read.file}: ${read.reason}`));
    if (others.length > 0) app.notices.showError(`Not opened: ${others.slice(0, NAMES_SHOWN).join(" ")}`);
    return true;
  }
  const href = await app.addToMarks(files, isAtTable);
  await app.navigation.goTo({ href });
  return true;
}

/** The workspace on screen, if it is that of the user's own sandbox. */
function ownSandbox({ screens }: OpenerNeeds): Workspace | undefined {
  const desk = screens.desk.peek();
  return desk?.is === "sandbox" && desk.scope === SANDBOX_SCOPE ? desk.workspace : undefined;
}

async function openCode(app: OpenerNeeds, picked: Extract<Picked, { is: "code" }>): Promise<void> {
  const { files, leftOut, chapterPaths: [chapterPath] = [] } = picked;
  if (!ownSandbox(app)) await app.navigation.goTo({ href: hrefOf("sandbox") });
  // The brief of one kata may have been put away. That of the next has not been read yet.
  app.preferences.showsBrief.value = true;
  const names = [
    ...leftOut.slice(0, NAMES_SHOWN),
    ...(leftOut.length > NAMES_SHOWN ? [`and ${leftOut.length - NAMES_SHOWN} more`] : []),
  ].join(", ");
  const aside = names && ` Left out, as not text, made by a tool, or past the limits: ${names}`;
  const hint = chapterPath ? ` ${chapterPath} looks like a chapter. To work through it, open it by itself.` : "";
  ownSandbox(app)?.replace(
    { files, active: "" },
    "Before Open files",
    `Opened your files in a new workspace.${hint}${aside}`,
  );
}

async function openChapters(app: OpenerNeeds, texts: Files): Promise<void> {
  const beside = (id: string): string | undefined =>
    Object.entries(texts).find(([path]) => path.split("/").at(-1) === `${id}.md`)?.[1];
  const read = [];
  for (const [path, text] of Object.entries(texts)) {
    try {
      read.push(await readMarkdown(app, text, beside));
    } catch (error) {
      if (!(error instanceof ChapterError)) throw error;
      const action = {
        label: "Edit it here",
        run: () => void app.navigation.goTo({ href: app.shelf.startChapterDraft(text) }),
      };
      app.notices.show({
        text: `Nothing was opened. ${path}, line ${error.line}: ${error.reason}`,
        isError: true,
        action,
      });
      return;
    }
  }
  const [only, ...others] = read.map(({ material, chapter }) => addToShelf(app.shelf, { material }, chapter));
  const [warning] = read[0]?.chapter.warnings ?? [];
  const notice = warning && { text: `Line ${warning.line} may not be as its author meant. ${warning.text}` };
  if (only && others.length === 0) await app.navigation.goTo({ href: shelfHref(only), notice });
  else
    await app.navigation.goTo({
      href: "#/",
      notice: { text: `Added ${counted(read.length, "chapter")} to your shelf.` },
    });
}

async function openParcels(app: OpenerNeeds, contents: readonly (Parcel | Backup)[]): Promise<void> {
  const places: Omit<Redirect, "is">[] = [];
  for (const content of contents) {
    if (content.kind === "backup") places.push(await restore(app, content));
    else if (content.kind === "work") places.push(await receiveShared(app, content));
    else places.push({ href: hrefOf("hand-in", String(app.handIns.add(content))) });
  }
  if (places[0]) await app.navigation.goTo(places[0]);
}

/** It ends on the home page, since an open desk would go on showing the code from before. */
async function restore({ savedWork, preferences }: OpenerNeeds, backup: Backup): Promise<Omit<Redirect, "is">> {
  await restoreBackup(savedWork, backup);
  preferences.restore(backup.preferences);
  const notice = savedWork.hasUnsaved
    ? { text: "The backup is open, but this browser's storage is blocked or full. Keep the file.", isError: true }
    : { text: "Restored the backup. Any code that it replaced is under Earlier versions." };
  return { href: "#/", notice };
}
