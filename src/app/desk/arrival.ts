// Decides which code a step opens with, given the drafts that the learner has and the way that they came.
import { type Chapter, hasEdit, parentOf, type Step } from "../../chapters/chapter.ts";
import type { Draft } from "../../storage/records.ts";
import { type Files, sameFiles } from "../../workspace/files.ts";
import { fingerprint } from "../../workspace/fingerprint.ts";

export const chapterScope = (chapterId: string): string => `chapter/${chapterId}/`;

export const stepKey = (chapterId: string, stepId: string): string => chapterScope(chapterId) + stepId;

/** How the learner comes to a step. */
export interface StepRequest {
  chapter: Chapter;
  step: Step;
  drafts: ReadonlyMap<string, Draft>;
  finished: { has(key: string): boolean };
  /** The draft that they are leaving, if it is in this chapter. */
  from: Draft | undefined;
  byNext: boolean;
}

export interface Arrival {
  draft: Draft;
  /** Whether the draft is worth saving before any edit: it is, unless it is just the chapter's own code. */
  isCarried: boolean;
  /** Earlier work at this step that carried code takes the place of. */
  displaced?: Files;
}

export function newDraft(key: string, files: Files, basis: Files, active?: string): Draft {
  const open = active !== undefined && Object.hasOwn(files, active) ? active : (Object.keys(files)[0] ?? "");
  return {
    key,
    files,
    active: open,
    began: fingerprint(files),
    basis: fingerprint(basis),
    offersStart: false,
    applied: false,
  };
}

const isEdited = (draft: Draft): boolean => fingerprint(draft.files) !== draft.began;

/** The first file that the step changes and that is there to open. A step with no edit goes by the edit before it. */
function fileToWorkOn(chapter: Chapter, step: Step | undefined, files: Files): string | undefined {
  if (step && !hasEdit(step)) return fileToWorkOn(chapter, parentOf(chapter, step), files);
  return Object.keys(files).find((path) => step?.start[path] !== step?.solution[path]);
}

/** The learner's own code is never dropped for the chapter's unasked. */
export function arrive({ chapter, step, drafts, finished, from, byNext }: StepRequest): Arrival {
  const key = stepKey(chapter.id, step.id);
  const existing = drafts.get(key);
  const parentStep = parentOf(chapter, step);
  const parent = parentStep && drafts.get(stepKey(chapter.id, parentStep.id));
  const begin = (files: Files): Draft =>
    newDraft(key, files, step.start, fileToWorkOn(chapter, step, files) ?? from?.active);
  const carry = (files: Files, mayNotFit: boolean): Arrival => ({
    draft: { ...begin(files), offersStart: mayNotFit && !sameFiles(files, step.start) },
    isCarried: true,
    displaced: existing && isEdited(existing) && !sameFiles(existing.files, files) ? existing.files : undefined,
  });

  // A draft that only holds code brought along on a jump has nothing of its own to come back to.
  const isPassing = (draft: Draft): boolean => draft.offersStart && !isEdited(draft);
  const ownWork = existing && !(from && isPassing(existing)) ? existing : undefined;
  const hasNews = parent && !isPassing(parent) && fingerprint(parent.files) !== ownWork?.began;
  if (ownWork && !(byNext && hasNews)) return { draft: ownWork, isCarried: false };

  if (byNext || (parent && finished.has(parent.key))) {
    const source =
      parent ?? (byNext && from && parentStep && from.key === stepKey(chapter.id, parentStep.id) ? from : undefined);
    if (source && parentStep) {
      const skipped = parentStep.solution !== parentStep.start && !isEdited(source) && !finished.has(source.key);
      return carry(source.files, skipped || source.offersStart);
    }
  } else if (
    from &&
    !chapter.steps.some(({ start, solution }) => sameFiles(from.files, start) || sameFiles(from.files, solution))
  ) {
    return carry(from.files, true);
  }
  return { draft: begin(step.start), isCarried: false };
}
