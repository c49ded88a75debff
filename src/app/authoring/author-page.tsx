import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { answersVerified } from "../../chapters/checks.ts";
import { counted } from "../../reports/wording.ts";
import type { Parcel } from "../../sharing/parcel.ts";
import { Notices } from "../base/notices.ts";
import { Preferences } from "../base/preferences.ts";
import { saveAs } from "../base/save-as.ts";
import { useService } from "../base/services.ts";
import { addToShelf } from "../catalogue/add-to-shelf.ts";
import { Course } from "../catalogue/course.ts";
import { CHAPTER_FILE, Shelf, shelfHref } from "../catalogue/shelf.ts";
import { Downloads } from "../desk/downloads.ts";
import { CodeView } from "../desk/editor-view.tsx";
import { VersionsButton } from "../desk/versions.tsx";
import type { Workspace } from "../desk/workspace.ts";
import { Navigation } from "../routing/navigation.ts";
import { Handout } from "../sharing/handout.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { ChapterEditor } from "./chapter-editor.ts";
import { Preview } from "./preview.tsx";

/** A chapter's Markdown beside its preview. */
export function AuthorPage({ workspace }: { workspace: Workspace }): JSX.Element {
  const preferences = useService(Preferences);
  const downloads = useService(Downloads);
  const course = useService(Course);
  const shelf = useService(Shelf);
  const editor = useMemo(() => new ChapterEditor({ course, shelf, downloads, preferences }, workspace), [workspace]);
  useLayoutEffect(() => {
    downloads.loadEditor();
    return editor.watch();
  }, [editor]);
  const chapter = editor.read.value?.chapter;
  const goToLine = (line: number): void => workspace.goTo({ file: CHAPTER_FILE, line, column: 1 });
  return (
    <main class="author">
      <section class="code-pane" aria-label="Markdown">
        <div class="file-bar">
          <span class="quiet">
            <code>##</code> starts an epoch, and <code>###</code> a step
          </span>
          <div class="file-actions">
            <VersionsButton desk={{ workspace, chapter: undefined, scope: workspace.draft.peek().key }} />
          </div>
        </div>
        <CodeView workspace={workspace} />
      </section>
      <section class="preview" aria-label="Preview">
        <Actions editor={editor} />
        <Status editor={editor} onGoTo={goToLine} />
        <div class="preview-body" data-stale={editor.mistake.value !== undefined}>
          {chapter && <Preview chapter={chapter} verifiedSteps={editor.verifiedSteps.value} onGoTo={goToLine} />}
        </div>
      </section>
    </main>
  );
}

function Actions({ editor }: { editor: ChapterEditor }): JSX.Element {
  const notices = useService(Notices);
  const downloads = useService(Downloads);
  const shelf = useService(Shelf);
  const navigation = useService(Navigation);
  const sent = useSignal<Parcel | undefined>(undefined);
  const read = editor.isCurrent ? editor.read.value : undefined;
  const monaco = downloads.editorModule.value;

  function verify(): void {
    if (!monaco) return;
    editor.verify(monaco).catch((error: Error) => {
      notices.showError(`The chapter could not be verified (${error.message}).`);
    });
  }
  /** The shelf's copy is the one that learners' hand-ins are run against. */
  function putOnShelf(): string {
    return read ? shelfHref(addToShelf(shelf, { material: read.material }, read.chapter)) : "";
  }
  function share(): void {
    putOnShelf();
    sent.value = { kind: "work", material: read?.material };
  }
  const download = (): void => saveAs(`${editor.read.value?.chapter.id ?? "chapter"}.md`, editor.text, "text/markdown");

  return (
    <div class="row author-actions">
      {editor.isVerifying.value ? (
        <button type="button" class="button" onClick={() => editor.stop()}>
          Stop
        </button>
      ) : (
        <button type="button" class="button primary" disabled={!read || !monaco} onClick={verify}>
          Verify
        </button>
      )}
      <button type="button" class="button" disabled={!read} onClick={() => navigation.goTo({ href: putOnShelf() })}>
        Try it as a learner
      </button>
      <button type="button" class="button" disabled={!read} aria-haspopup="dialog" onClick={share}>
        Share
      </button>
      <button type="button" class="button" onClick={download}>
        Download
      </button>
      {sent.value && (
        <Dialog title="Share" size="roomy" onClose={() => (sent.value = undefined)}>
          <Handout parcel={sent.value} name={read?.chapter.id ?? ""} />
        </Dialog>
      )}
    </div>
  );
}

/** One line on how the chapter stands, with a way to its first mistake. */
function Status({ editor, onGoTo }: { editor: ChapterEditor; onGoTo(line: number): void }): JSX.Element {
  const total = editor.read.value?.chapter.steps.length ?? 0;
  const verifiedSteps = editor.verifiedSteps.value;
  const wrong = verifiedSteps.filter(({ differences }) => differences.length > 0);
  const mistake = editor.mistake.value;
  const line = mistake?.line ?? wrong[0]?.step.line;
  let words = `${counted(total, "step")}, not verified yet.`;
  if (mistake) words = mistake.reason;
  else if (editor.isVerifying.value) words = `Verifying step ${verifiedSteps.length + 1} of ${total}…`;
  else if (wrong.length > 0) words = `${wrong.length} of ${counted(total, "step")} not as expected.`;
  else if (verifiedSteps.length === total && total > 0)
    words = `Verified: ${counted(total, "step")} as expected${answersVerified(editor.read.value?.chapter.coaching)}.`;
  return (
    <div class={`notice ${line ? "error" : ""}`} aria-live="polite">
      {words}
      {line && (
        <button type="button" class="link" onClick={() => onGoTo(line)}>
          Go to line {line}
        </button>
      )}
    </div>
  );
}
