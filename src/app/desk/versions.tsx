import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { timeText } from "../../reports/wording.ts";
import type { Version } from "../../storage/records.ts";
import { SavedWork } from "../../storage/saved-work.ts";
import { sameFiles } from "../../workspace/files.ts";
import { useService } from "../base/services.ts";
import { Dialog } from "../ui/dialog.tsx";
import { FilesDiff } from "../ui/files-diff.tsx";
import { IconButton } from "../ui/icon.tsx";
import { stepKey } from "./arrival.ts";
import type { SavedDesk } from "./desk.ts";

type Place = Pick<SavedDesk, "workspace" | "scope" | "chapter">;

/** Every kept version in this chapter or the sandbox, with the drafts of steps that no longer exist. */
async function versionsAt(savedWork: SavedWork, { chapter, scope }: Place): Promise<Version[]> {
  const titles = new Map(chapter?.steps.map(({ id, title }) => [stepKey(chapter.id, id), title]));
  const kept = (await savedWork.read("versions", scope)).map((version) => {
    const title = titles.get(version.draftKey);
    return title ? { ...version, reason: `${version.reason}, at "${title}"` } : version;
  });
  const drafts = chapter ? await savedWork.read("drafts", scope) : [];
  const orphans = drafts
    .filter(({ key }) => !titles.has(key))
    .map((draft) => ({ ...draft, draftKey: draft.key, reason: "At a step that the chapter no longer has" }));
  return [...kept, ...orphans].sort((a, b) => b.savedAt - a.savedAt);
}

export function VersionsButton({ desk }: { desk: Place }): JSX.Element {
  const isOpen = useSignal(false);
  return (
    <>
      <IconButton icon="history" label="Earlier versions" onClick={() => (isOpen.value = true)} />
      {isOpen.value && <Versions desk={desk} onClose={() => (isOpen.value = false)} />}
    </>
  );
}

function Versions({ desk, onClose }: { desk: Place; onClose(): void }): JSX.Element {
  const savedWork = useService(SavedWork);
  const versions = useSignal<Version[] | undefined>(undefined);
  const opened = useSignal<string | undefined>(undefined);
  useEffect(() => void versionsAt(savedWork, desk).then((found) => (versions.value = found)), [desk.workspace]);
  const now = desk.workspace.files.value;

  function restore({ files }: Version): void {
    desk.workspace.replace({ files }, "Before restoring a version", "Restored the earlier version.");
    onClose();
  }

  return (
    <Dialog title="Earlier versions" onClose={onClose}>
      <p class="quiet">
        {versions.value?.length === 0 && "There are none yet. "}
        Whenever your code is replaced or a file is deleted, what you had is kept here.
      </p>
      <ul class="versions">
        {versions.value?.map((version) => (
          <li key={version.key}>
            <div class="version-head">
              <div>
                {version.reason}
                <time>{timeText(version.savedAt)}</time>
              </div>
              <button
                type="button"
                class="link"
                aria-expanded={opened.value === version.key}
                onClick={() => (opened.value = opened.value === version.key ? undefined : version.key)}
              >
                Compare
              </button>
              <button type="button" class="button" onClick={() => restore(version)}>
                Restore
              </button>
            </div>
            {opened.value === version.key &&
              (sameFiles(now, version.files) ? (
                <p class="quiet">It is the same as your code now.</p>
              ) : (
                <FilesDiff before={now} after={version.files} />
              ))}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
