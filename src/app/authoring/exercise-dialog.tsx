import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { AuditProgress } from "../../chapters/kata/audit.ts";
import type { Prepared, SolvedExercise } from "../../chapters/kata/prepare-exercise.ts";
import type { Exercise } from "../../chapters/material.ts";
import { workspaceRefusal } from "../../languages/file-names.ts";
import type { Parcel } from "../../sharing/parcel.ts";
import { Preferences } from "../base/preferences.ts";
import { chapterHref } from "../base/route.ts";
import { useService } from "../base/services.ts";
import { chapterIdFor } from "../catalogue/add-to-shelf.ts";
import { Course } from "../catalogue/course.ts";
import { Shelf } from "../catalogue/shelf.ts";
import { Downloads } from "../desk/downloads.ts";
import { lessonAt } from "../routing/screens.ts";
import { Handout } from "../sharing/handout.tsx";
import type { DeskDialogProps } from "../sharing/share-dialog.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { TextField } from "../ui/text-field.tsx";
import { ExerciseForm, ROLES, type Role } from "./exercise-form.ts";
import { SolutionFields } from "./solution-fields.tsx";

function refusalOf({ title, files, hidden, solution }: Exercise): string | undefined {
  if (title === "") return "The exercise needs a title.";
  if (hidden.length === Object.keys(files).length) return "The learner needs at least one file in sight.";
  return workspaceRefusal(files) ?? workspaceRefusal(solution?.files ?? {});
}

/** Makes an exercise of the files on the desk. At an exercise's own desk, it starts from that exercise. */
export function ExerciseDialog({ desk, onClose }: DeskDialogProps): JSX.Element {
  const preferences = useService(Preferences);
  const course = useService(Course);
  const shelf = useService(Shelf);
  const downloads = useService(Downloads);
  const { workspace } = desk;
  const lesson = lessonAt(desk);
  const program = desk.chapter?.program;
  const { exerciseTitle, exerciseBrief } = preferences;
  const earlier = lesson?.open.material.is === "exercise" ? lesson.open.material : undefined;
  const startsFromDesk = useSignal(false);
  const form = useMemo(
    () => new ExerciseForm(workspace.files.peek(), program, earlier, startsFromDesk.value),
    [startsFromDesk.value],
  );
  /** Set while a solution is being tried. */
  const trying = useSignal<{ controller: AbortController; progress?: AuditProgress } | undefined>(undefined);
  useLayoutEffect(() => () => trying.peek()?.controller.abort(), []);
  const refusal = useSignal<string | undefined>(undefined);
  const made = useSignal<{ parcel: Parcel; title: string; href: string; notes: string[] } | undefined>(undefined);
  useLayoutEffect(() => {
    if (!earlier || exerciseTitle.peek() || exerciseBrief.peek()) return;
    [exerciseTitle.value, exerciseBrief.value] = [earlier.title, earlier.brief];
  }, []);

  /** It gives nothing if the teacher cancels. */
  async function trySolution(exercise: SolvedExercise): Promise<Prepared | undefined> {
    const controller = new AbortController();
    trying.value = { controller };
    const prepared = await import("./prepare-solution.ts")
      .then(({ prepareSolution }) =>
        prepareSolution({ downloads, preferences }, exercise, controller.signal, (progress) => {
          trying.value = { controller, progress };
        }),
      )
      .catch((error: Error): Prepared => ({ is: "refused", reason: error.message }));
    trying.value = undefined;
    if (controller.signal.aborted) return undefined;
    return prepared ?? { is: "refused", reason: "A run of your solution did not finish. Try again." };
  }

  async function make(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (trying.value) return;
    const draft = form.exercise(exerciseTitle.value.trim(), exerciseBrief.value.trim());
    const { title, solution } = draft;
    refusal.value = refusalOf(draft);
    if (refusal.value) return;
    const prepared = solution
      ? await trySolution({ ...draft, solution })
      : { is: "ready" as const, exercise: draft, notes: [] };
    if (prepared?.is !== "ready") {
      refusal.value = prepared?.reason;
      return;
    }
    const { exercise: material, notes } = prepared;
    const href = chapterHref(await chapterIdFor({ course, shelf }, material));
    made.value = { parcel: { kind: "work", material }, title, href, notes };
    [exerciseTitle.value, exerciseBrief.value] = ["", ""];
  }

  const hasSolution = form.having("solution").length > 0;
  const progress = trying.value?.progress;
  return (
    <Dialog title="Make an exercise" size="roomy" onClose={onClose}>
      {made.value ? (
        <div class="stack-of">
          <p>
            “{made.value.title}” is ready to send, and is on your shelf on the home page.{" "}
            <a href={made.value.href} onClick={() => setTimeout(onClose)}>
              Try it as a learner
            </a>
          </p>
          {made.value.notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
          <Handout parcel={made.value.parcel} name={made.value.title} />
        </div>
      ) : (
        <form class="stack-of" onSubmit={make}>
          <TextField label="Title" text={exerciseTitle} />
          <TextField label="Brief, in Markdown" text={exerciseBrief} rows={5} />
          {form.editedPaths.length > 0 && (
            <label class="choices">
              <input
                type="checkbox"
                checked={startsFromDesk.value}
                onChange={() => (startsFromDesk.value = !startsFromDesk.value)}
              />
              Give learners my edits to {form.editedPaths.join(", ")}. Leave this off if they are your answer.
            </label>
          )}
          <div>
            <p>
              The learner starts from these files,{" "}
              {earlier && !startsFromDesk.value ? "as they were in the exercise" : "just as they are now"}
              {hasSolution && ", except for the solution"}.
            </p>
            {form.paths.map((path) => (
              <label key={path} class="field file-role">
                <code>{path}</code>
                <select
                  aria-label={path}
                  value={form.roles.value.get(path)}
                  onChange={({ currentTarget }) => form.setRole(path, currentTarget.value as Role)}
                >
                  {form.rolesFor(path).map((role) => (
                    <option value={role}>{ROLES[role]}</option>
                  ))}
                </select>
              </label>
            ))}
          </div>
          {hasSolution ? (
            <SolutionFields form={form} />
          ) : (
            form.paths.some((path) => form.rolesFor(path).includes("solution")) && (
              <p class="quiet">To check the learner's tests too, give your finished code the role Solution.</p>
            )
          )}
          <p class="offer">
            Out of sight is not secret. A link cannot keep tests secret: they travel inside it, and a learner who asks
            can run them and read them.
            {hasSolution &&
              " A link cannot keep a solution secret either. It stays out of the learner's editor, but one who looks for it can find it."}
          </p>
          {refusal.value && (
            <p class="refusal" role="alert">
              {refusal.value}
            </p>
          )}
          <div class="row">
            <button type="submit" class="button primary">
              Make the exercise
            </button>
            {trying.value && (
              <>
                <progress
                  aria-label="Trying the solution"
                  {...(progress && { value: progress.done / progress.total })}
                />
                <button type="button" class="link" onClick={() => trying.value?.controller.abort()}>
                  Cancel
                </button>
              </>
            )}
          </div>
        </form>
      )}
    </Dialog>
  );
}
