import { DEFAULT_LANGUAGE } from "../../languages/file-names.ts";
import type { Files } from "../../workspace/files.ts";
import { newDraft } from "../desk/arrival.ts";
import type { SavedDesk } from "../desk/desk.ts";
import { Workspace, type WorkspaceNeeds } from "../desk/workspace.ts";
import type { Shelf } from "./shelf.ts";

/** A desk with no chapter, for the user's own code. */
export interface SandboxDesk extends SavedDesk {
  is: "sandbox";
  /** What Reset loads. */
  start: Files;
}

export const SANDBOX_SCOPE = "sandbox/";

export const sharedScope = (shelfKey: string): string => `shared/${shelfKey}/`;

/** The user's own sandbox, or the one that some code on the shelf has to itself. */
export async function openSandbox(
  app: WorkspaceNeeds & { shelf: Shelf },
  shelfKey: string | undefined,
): Promise<SandboxDesk | undefined> {
  const item = shelfKey === undefined ? undefined : await app.shelf.item(shelfKey);
  const start = shelfKey === undefined ? DEFAULT_LANGUAGE.starterFiles : item?.code?.files;
  if (!start) return undefined;
  const scope = item ? sharedScope(item.key) : SANDBOX_SCOPE;
  const [draft = newDraft(`${scope}main`, start, start)] = await app.savedWork.read("drafts", scope);
  const workspace = new Workspace(app, draft);
  return {
    is: "sandbox",
    title: item?.title ?? "Sandbox",
    workspace,
    scope,
    start,
    chapter: undefined,
    step: undefined,
  };
}
