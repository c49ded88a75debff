import type { JSX } from "preact";
import { sameFiles } from "../../workspace/files.ts";
import type { Lesson } from "../lesson/lesson.ts";
import { Dialog } from "../ui/dialog.tsx";
import { FilesDiff } from "../ui/files-diff.tsx";

/** The learner's code against the step's solution. */
export function Comparison({ lesson: { workspace, step }, onClose }: { lesson: Lesson; onClose(): void }): JSX.Element {
  const files = workspace.files.value;
  return (
    <Dialog title="Your code and the solution" onClose={onClose}>
      {sameFiles(files, step.solution) ? (
        <p>Your code is the same as the chapter's.</p>
      ) : (
        <>
          <p class="quiet">
            Lines marked − are only in yours, and lines marked + only in the chapter's. Different need not mean wrong,
            and nothing here changes your code.
          </p>
          <FilesDiff before={files} after={step.solution} />
        </>
      )}
    </Dialog>
  );
}
