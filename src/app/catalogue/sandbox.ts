import { DEFAULT_LANGUAGE } from "../../languages/file-names.ts";
import { savedWork } from "../base/saving.ts";
import { newDraft } from "../desk/arrival.ts";
import type { Desk } from "../desk/screen.ts";
import { Workspace } from "../desk/workspace.ts";
import { shelfItem } from "./shelf.ts";

export const SANDBOX_SCOPE = "sandbox/";

export const sharedScope = (shelfKey: string): string => `shared/${shelfKey}/`;

/** The user's own sandbox, or the one that some code on the shelf has to itself. */
export async function openSandbox(shelfKey: string | undefined): Promise<Desk | undefined> {
  const item = shelfKey === undefined ? undefined : await shelfItem(shelfKey);
  const start = shelfKey === undefined ? DEFAULT_LANGUAGE.starterFiles : item?.code?.files;
  if (!start) return undefined;
  const scope = item ? sharedScope(item.key) : SANDBOX_SCOPE;
  const [draft = newDraft(`${scope}main`, start, start)] = await savedWork.read("drafts", scope);
  return { is: "desk", title: item?.title ?? "Sandbox", scope, start, workspace: new Workspace(draft) };
}
