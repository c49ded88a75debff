// Extract and inline, as TypeScript's language service works them out.

import type { Offer, Stretch } from "../change.ts";
import { FORMAT, PREFERENCES, type Project } from "./project.ts";

/** Our title for each of TypeScript's descriptions, in the menu's order. One that is not here is not offered. */
const TITLES: [description: RegExp, title: string][] = [
  [/^Extract to method/, "Extract method"],
  [/^Extract to function in (module|global) scope/, "Extract function"],
  [/^Extract to constant in enclosing scope/, "Extract constant"],
  [/^Extract to constant in (module|global) scope/, "Extract constant to the top level"],
  [/^Extract to readonly field/, "Extract field"],
  [/^Inline variable/, "Inline variable"],
];

export function refactorings(project: Project, { path, start, end }: Stretch): Offer[] {
  const { service } = project;
  const { fileName, text } = project.source(path);
  // Whole lines are often selected with the space around them.
  const selected = text.slice(start, end);
  const pos = start + selected.length - selected.trimStart().length;
  const range = { pos, end: pos + selected.trim().length };

  const actions = (["refactor.extract", "refactor.inline"] as const).flatMap((kind) =>
    service
      .getApplicableRefactors(fileName, range, PREFERENCES, "invoked", kind)
      .flatMap((refactor) => refactor.actions.map((action) => ({ action, refactor: refactor.name, kind }))),
  );
  return TITLES.flatMap(([description, title]) => {
    const found = actions.find(({ action }) => description.test(action.description) && !action.notApplicableReason);
    if (!found) return [];
    const result = service.getEditsForRefactor(fileName, FORMAT, range, found.refactor, found.action.name, PREFERENCES);
    const edits = result && project.editsOf(result.edits);
    if (!edits?.length) return [];
    const name = result?.renameLocation;
    const select = name === undefined ? undefined : { path, start: name, end: name };
    return [{ title, kind: found.kind, edits, select }];
  });
}
