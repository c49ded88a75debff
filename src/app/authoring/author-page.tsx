import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { answersVerified } from "../../chapters/checks.ts";
import { counted } from "../../reports/wording.ts";
import type { Parcel } from "../../sharing/parcel.ts";
import { saveAs } from "../base/download-work.ts";
import { notice } from "../base/notice.ts";
import { shelfHref, WRITING_FILE } from "../catalogue/shelf.ts";
import { shelve } from "../catalogue/shelving.ts";
import { editorModule, loadEditor } from "../desk/tools.ts";
import { VersionsButton } from "../desk/versions.tsx";
import type { Workspace } from "../desk/workspace.ts";
import { goTo } from "../routing/navigation.ts";
import { Handout } from "../sharing/handout.tsx";
import { CodeView } from "../shell/editor-view.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Preview } from "./preview.tsx";
import { Writing } from "./writing.ts";

/** A chapter's Markdown beside its preview. */
export function AuthorPage({ workspace }: { workspace: Workspace }): JSX.Element {
  const writing = useMemo(() => new Writing(workspace), [workspace]);
  useLayoutEffect(() => {
    loadEditor();
    return writing.watch();
  }, [writing]);
  const chapter = writing.read.value?.chapter;
  const goToLine = (line: number): void => workspace.goTo({ file: WRITING_FILE, line, column: 1 });
  return (
    <main class="author">
      <section class="code-pane" aria-label="Markdown">
        <div class="file-bar">
          <span class="quiet">
            <code>##</code> starts an epoch, and <code>###</code> a step
          </span>
          <div class="file-actions">
            <VersionsButton desk={{ workspace, scope: workspace.draft.peek().key }} />
          </div>
        </div>
        <CodeView workspace={workspace} />
      </section>
      <section class="preview" aria-label="Preview">
        <Actions writing={writing} />
        <Standing writing={writing} onGoTo={goToLine} />
        <div class="preview-body" data-stale={writing.mistake.value !== undefined}>
          {chapter && <Preview chapter={chapter} replays={writing.replays.value} onGoTo={goToLine} />}
        </div>
      </section>
    </main>
  );
}

function Actions({ writing }: { writing: Writing }): JSX.Element {
  const sent = useSignal<Parcel | undefined>(undefined);
  const read = writing.isSound ? writing.read.value : undefined;
  const monaco = editorModule.value;

  function verify(): void {
    if (!monaco) return;
    writing.verify(monaco).catch((error: Error) => {
      notice.value = { text: `The chapter could not be verified (${error.message}).`, isError: true };
    });
  }
  /** The shelf's copy is the one that learners' hand-ins are run against. */
  function shelveIt(): string {
    return read ? shelfHref(shelve({ material: read.material }, read.chapter)) : "";
  }
  function share(): void {
    shelveIt();
    sent.value = { kind: "work", material: read?.material };
  }
  const download = (): void =>
    saveAs(`${writing.read.value?.chapter.id ?? "chapter"}.md`, writing.text, "text/markdown");

  return (
    <div class="row author-actions">
      {writing.isVerifying.value ? (
        <button type="button" class="button" onClick={() => writing.stop()}>
          Stop
        </button>
      ) : (
        <button type="button" class="button primary" disabled={!read || !monaco} onClick={verify}>
          Verify
        </button>
      )}
      <button type="button" class="button" disabled={!read} onClick={() => goTo({ href: shelveIt() })}>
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
function Standing({ writing, onGoTo }: { writing: Writing; onGoTo(line: number): void }): JSX.Element {
  const total = writing.read.value?.chapter.steps.length ?? 0;
  const replays = writing.replays.value;
  const wrong = replays.filter(({ differences }) => differences.length > 0);
  const mistake = writing.mistake.value;
  const line = mistake?.line ?? wrong[0]?.step.line;
  let words = `${counted(total, "step")}, not verified yet.`;
  if (mistake) words = mistake.reason;
  else if (writing.isVerifying.value) words = `Verifying step ${replays.length + 1} of ${total}…`;
  else if (wrong.length > 0) words = `${wrong.length} of ${counted(total, "step")} not as expected.`;
  else if (replays.length === total && total > 0)
    words = `Verified: ${counted(total, "step")} as expected${answersVerified(writing.read.value?.chapter.coaching)}.`;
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
