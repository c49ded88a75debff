import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Exercise } from "../../chapters/material.ts";
import { workspaceRefusal } from "../../languages/file-names.ts";
import { holdsTests } from "../../languages/languages.ts";
import type { Parcel } from "../../sharing/parcel.ts";
import { type Files, pickFiles } from "../../workspace/files.ts";
import { Preferences } from "../base/preferences.ts";
import { chapterHref } from "../base/route.ts";
import { useService } from "../base/services.ts";
import { chapterIdFor } from "../catalogue/add-to-shelf.ts";
import { Course } from "../catalogue/course.ts";
import { Shelf } from "../catalogue/shelf.ts";
import { lessonAt } from "../routing/screens.ts";
import { Handout } from "../sharing/handout.tsx";
import type { DeskDialogProps } from "../sharing/share-dialog.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { TextField } from "../ui/text-field.tsx";

const ROLES = { open: "Editable", readOnly: "Read-only", hidden: "Out of sight" } as const;
type Role = keyof typeof ROLES;

function refusalOf({ title, files, hidden }: Exercise): string | undefined {
  if (title === "") return "The exercise needs a title.";
  if (hidden.length === Object.keys(files).length) return "The learner needs at least one file in sight.";
  return workspaceRefusal(files);
}

/** Makes an exercise of the files on the desk. At an exercise's own desk, it starts from that exercise. */
export function ExerciseDialog({ desk, onClose }: DeskDialogProps): JSX.Element {
  const preferences = useService(Preferences);
  const course = useService(Course);
  const shelf = useService(Shelf);
  const { workspace } = desk;
  const lesson = lessonAt(desk);
  const program = desk.chapter?.program;
  const { exerciseTitle, exerciseBrief } = preferences;
  const earlier = lesson?.open.material.is === "exercise" ? lesson.open.material : undefined;
  const files: Files = {
    ...workspace.files.peek(),
    ...pickFiles(earlier?.files ?? {}, (path) => roleIn(earlier, path) === "hidden"),
  };
  const paths = Object.keys(files);
  const roles = useSignal(new Map(paths.map((path) => [path, roleIn(earlier, path)])));
  const refusal = useSignal<string | undefined>(undefined);
  const made = useSignal<{ parcel: Parcel; title: string; href: string } | undefined>(undefined);
  useLayoutEffect(() => {
    if (!earlier || exerciseTitle.peek() || exerciseBrief.peek()) return;
    [exerciseTitle.value, exerciseBrief.value] = [earlier.title, earlier.brief];
  }, []);

  async function make(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const having = (role: Role): string[] => paths.filter((path) => roles.value.get(path) === role);
    const [title, brief] = [exerciseTitle.value.trim(), exerciseBrief.value.trim()];
    const material: Exercise = {
      is: "exercise",
      title,
      brief,
      files,
      readOnly: having("readOnly"),
      hidden: having("hidden"),
      program,
    };
    refusal.value = refusalOf(material);
    if (refusal.value) return;
    const href = chapterHref(await chapterIdFor({ course, shelf }, material));
    made.value = { parcel: { kind: "work", material }, title, href };
    [exerciseTitle.value, exerciseBrief.value] = ["", ""];
  }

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
          <Handout parcel={made.value.parcel} name={made.value.title} />
        </div>
      ) : (
        <form class="stack-of" onSubmit={make}>
          <TextField label="Title" text={exerciseTitle} />
          <TextField label="Brief, in Markdown" text={exerciseBrief} rows={5} />
          <div>
            <p>The learner starts from these files, just as they are now.</p>
            {paths.map((path) => (
              <label key={path} class="field file-role">
                <code>{path}</code>
                <select
                  aria-label={path}
                  value={roles.value.get(path)}
                  onChange={({ currentTarget }) =>
                    (roles.value = new Map(roles.value).set(path, currentTarget.value as Role))
                  }
                >
                  {Object.entries(ROLES).map(
                    ([role, label]) =>
                      (role !== "hidden" || (!program && holdsTests(path, files))) && (
                        <option value={role}>{label}</option>
                      ),
                  )}
                </select>
              </label>
            ))}
          </div>
          <p class="offer">
            Out of sight is not secret. A link cannot keep tests secret: they travel inside it, and a learner who asks
            can run them and read them.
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
          </div>
        </form>
      )}
    </Dialog>
  );
}

function roleIn(exercise: Exercise | undefined, path: string): Role {
  return (["hidden", "readOnly"] as const).find((role) => exercise?.[role].includes(path)) ?? "open";
}
