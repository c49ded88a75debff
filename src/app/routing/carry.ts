// Both ends of a frame's "Full page" link: gathering the work that was done in the frame, and taking it in.
import type { Shared } from "../../chapters/material.ts";
import { restoreBackup } from "../../sharing/backup.ts";
import { CARRIED_STORES, type CarriedWork, readCarriedWork } from "../../sharing/carried-work.ts";
import type { StoredDraft } from "../../storage/records.ts";
import { sameFiles } from "../../workspace/files.ts";
import { chapterHref, hrefOf } from "../base/route.ts";
import { addToShelf, requireChapter } from "../catalogue/add-to-shelf.ts";
import { SANDBOX_SCOPE, sharedScope } from "../catalogue/sandbox.ts";
import { chapterScope } from "../desk/arrival.ts";
import type { Redirect, RoutingNeeds } from "./navigation.ts";
import { lessonAt, type OwnDesk } from "./screens.ts";

type Records = CarriedWork["records"];

function withKeys(records: Records, change: (key: string) => string): Records {
  const changed = CARRIED_STORES.map((store) => [
    store,
    records[store].map((each) => ({ ...each, key: change(each.key) })),
  ]);
  return Object.fromEntries(changed);
}

export async function gatherWork(
  { savedWork, shelf }: Pick<RoutingNeeds, "savedWork" | "shelf">,
  desk: OwnDesk,
): Promise<CarriedWork> {
  const { scope, step } = desk;
  const [item, ...found] = await Promise.all([
    shelf.item(scope.split("/")[1] ?? ""),
    ...CARRIED_STORES.map(async (store) => [store, await savedWork.read(store, scope)] as const),
  ]);
  const shared = { material: lessonAt(desk)?.open.material, code: item?.code };
  const records = withKeys(Object.fromEntries(found) as Records, (key) => key.slice(scope.length));
  return { shared, stepId: step?.id, records };
}

/** With the code on screen, which may be a key ahead of what was gathered. */
export function withDraftOf({ scope, workspace }: OwnDesk, work: CarriedWork): CarriedWork {
  const draft = workspace.draft.peek();
  const key = draft.key.slice(scope.length);
  const [known] = work.records.drafts.filter((each) => each.key === key);
  if (known && sameFiles(known.files, draft.files)) return work;
  const stamped: StoredDraft = { ...draft, key, savedAt: Date.now(), writer: "", revision: "" };
  return {
    ...work,
    records: { ...work.records, drafts: [...work.records.drafts.filter((each) => each !== known), stamped] },
  };
}

async function placeOf(
  app: RoutingNeeds,
  shared: Shared,
  stepId: string | undefined,
): Promise<{ scope: string; href: string }> {
  const { material, code } = shared;
  if (!material && !code) return { scope: SANDBOX_SCOPE, href: hrefOf("sandbox") };
  const chapter = material && (await requireChapter(app.course, material));
  const key = material?.is === "listed" && !code ? material.id : addToShelf(app.shelf, shared, chapter).key;
  return chapter
    ? { scope: chapterScope(key), href: chapterHref(key, stepId) }
    : { scope: sharedScope(key), href: hrefOf("sandbox", key) };
}

/** Where there is code here already, the newer stands, and the other is kept as a version. */
export async function receiveCarried(app: RoutingNeeds, payload: string): Promise<Redirect> {
  const { savedWork } = app;
  const { shared, stepId, records } = readCarriedWork(payload);
  const { scope, href } = await placeOf(app, shared, stepId);
  const { drafts: carried, ...others } = withKeys(records, (key) => scope + key);
  const present = new Map((await savedWork.read("drafts", scope)).map((draft) => [draft.key, draft]));
  let text = "Your work from the frame came along.";
  for (const draft of carried) {
    const here = present.get(draft.key);
    if (here && sameFiles(here.files, draft.files)) continue;
    if (here && here.savedAt > draft.savedAt) {
      savedWork.keepVersion(draft.key, draft.files, "From the frame");
      text = "You have newer code here. The frame's is under Earlier versions.";
      continue;
    }
    if (here) {
      savedWork.keepVersion(draft.key, here.files, "Before work came from a frame");
      text = "Your work from the frame came along. What you had here is under Earlier versions.";
    }
    savedWork.saveDraft(draft);
  }
  await restoreBackup(savedWork, { stores: { ...others, drafts: [], versions: [], shelf: [] } });
  return { is: "redirect", href, notice: { text } };
}
