// Takes in what a link carries, and says where to go. Nothing of the user's own is replaced.
import type { Code, Shared } from "../../chapters/material.ts";
import { readLink } from "../../sharing/link.ts";
import { readPlaygroundLink } from "../../sharing/playground-link.ts";
import { Refusal } from "../../sharing/refusal.ts";
import { type Files, sameFiles } from "../../workspace/files.ts";
import type { Notice } from "../base/notices.ts";
import { chapterHref, type Route } from "../base/route.ts";
import { addToShelf, chapterIdFor, requireChapter } from "../catalogue/add-to-shelf.ts";
import { sharedScope } from "../catalogue/sandbox.ts";
import { shelfHref } from "../catalogue/shelf.ts";
import { newDraft, stepKey } from "../desk/arrival.ts";
import { openHandIn } from "../replay/replay.ts";
import { receiveCarried } from "./carry.ts";
import type { Redirect, RoutingNeeds } from "./navigation.ts";
import type { Screen } from "./screens.ts";

export async function receiveLink(
  app: RoutingNeeds,
  { is, payload }: Extract<Route, { payload: string }>,
  query: string,
): Promise<Redirect | Screen> {
  try {
    if (is === "carry") return await receiveCarried(app, payload);
    if (is === "code") return await receiveShared(app, { code: { files: readPlaygroundLink(payload, query) } });
    const parcel = readLink(payload);
    if (parcel.kind === "work") return await receiveShared(app, parcel);
    const handIn = app.handIns.all[app.handIns.add(parcel) - 1] ?? parcel;
    return { is: "desk", desk: await openHandIn(app, handIn) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { is: "trouble", title: error.title, detail: `${error.detail} Your saved work is untouched.` };
  }
}

export async function receiveShared(app: RoutingNeeds, { material, code }: Shared): Promise<Redirect> {
  if (!code) return { is: "redirect", href: material ? chapterHref(await chapterIdFor(app, material)) : "#/" };
  const chapter = material && (await requireChapter(app.course, material));
  const item = addToShelf(app.shelf, { material, code }, chapter);
  const step = chapter?.steps.find(({ id }) => id === code.stepId) ?? chapter?.steps[0];
  const key = step ? stepKey(item.key, step.id) : `${sharedScope(item.key)}main`;
  const notice = await saveLinkedCode(app, key, code, step?.start ?? code.files);
  return { is: "redirect", href: step ? chapterHref(item.key, step.id) : shelfHref(item), notice };
}

/** A link always shows its own code. Edits from an earlier visit to it are kept, and offered. */
async function saveLinkedCode(
  { savedWork, screens }: RoutingNeeds,
  key: string,
  { files, active }: Code,
  basis: Files,
): Promise<Notice | undefined> {
  const edited = (await savedWork.read("drafts", key)).find((draft) => draft.key === key)?.files;
  savedWork.saveDraft(newDraft(key, files, basis, active));
  if (!edited || sameFiles(edited, files)) return undefined;
  savedWork.keepVersion(key, edited, "Before the link was opened again");
  const run = (): void =>
    screens.desk.peek()?.workspace.replace({ files: edited }, "Before restoring your edits", "Restored your edits.");
  return {
    text: "This is the link's code. You have edited it here before.",
    action: { label: "Restore my edits", run },
  };
}
