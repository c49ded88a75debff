import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { downloadFiles } from "../base/download-work.ts";
import { saveStatus } from "../base/saving.ts";
import { loadPart } from "../base/updates.ts";
import { isEmbedded, type Screen } from "../desk/screen.ts";
import type { Workspace } from "../desk/workspace.ts";
import { openPicked } from "../routing/dropping.ts";
import { FileButton } from "../ui/file-button.tsx";
import { Icon, IconButton } from "../ui/icon.tsx";
import { Lazy } from "../ui/lazy.tsx";
import type { DialogName } from "./dialogs.tsx";
import { Menu } from "./menu.tsx";
import { worksOffline } from "./offline.ts";
import { StorageNote } from "./storage-note.tsx";

/** The link that the frame was given, before it gave way to an address that only this browser knows. */
const fullPage = location.pathname + location.hash;

const TITLES: Partial<Record<Screen["is"], string>> = { author: "Write a chapter", board: "Class board" };

async function present(): Promise<void> {
  (await loadPart(() => import("../present/presenting.ts")))?.setPresenting(true);
}

export function Header({ shown }: { shown: Screen }): JSX.Element {
  const dialog = useSignal<DialogName | "settings" | undefined>(undefined);
  const close = (): void => {
    dialog.value = undefined;
  };
  const desk = shown.is === "desk" ? shown : undefined;
  const isOwn = desk !== undefined && !desk.replay;
  const title = desk?.title ?? TITLES[shown.is];
  const name = dialog.value;
  return (
    <header class="top">
      <a class="brand" {...(isEmbedded ? { href: fullPage, target: "_blank" } : { href: "#/" })}>
        <img src="icon.svg" alt="" width="24" height="24" />
        <span>Greenbar</span>
      </a>
      {title && <h1 class="place">{title}</h1>}
      <div class="top-actions">
        {worksOffline.value && (
          <span class="offline-state" title="The course, the editor and the compiler are kept in this browser.">
            <Icon name="check" /> <span>Works offline</span>
          </span>
        )}
        {"workspace" in shown && !desk?.replay && <SaveState workspace={shown.workspace} />}
        <StorageNote shown={shown} onBackup={() => (dialog.value = "backup")} />
        {!isEmbedded && !desk?.lesson && shown.is !== "board" && shown.is !== "join" && (
          <FileButton label="Open files" multiple onPick={openPicked} />
        )}
        {isOwn && (
          <button type="button" class="button" aria-haspopup="dialog" onClick={() => (dialog.value = "share")}>
            <Icon name="share" />
            <span>Share</span>
          </button>
        )}
        {isOwn && !isEmbedded && (
          <button type="button" class="button wide-only" onClick={present}>
            <Icon name="screen" />
            <span>Present</span>
          </button>
        )}
        {isEmbedded ? (
          <a href={fullPage} target="_blank" rel="noopener">
            Full page
          </a>
        ) : (
          <>
            <Menu desk={desk} onChoose={(chosen) => (dialog.value = chosen)} />
            <IconButton icon="sliders" label="Settings" onClick={() => (dialog.value = "settings")} />
          </>
        )}
      </div>
      {name === "settings" && (
        <Lazy load={() => import("./settings.tsx")} onFail={close}>
          {({ Settings }) => <Settings onClose={close} />}
        </Lazy>
      )}
      {name && name !== "settings" && (
        <Lazy load={() => import("./dialogs.tsx")} onFail={close}>
          {({ NamedDialog }) => <NamedDialog name={name} desk={desk} onClose={close} />}
        </Lazy>
      )}
    </header>
  );
}

function SaveState({ workspace }: { workspace: Workspace }): JSX.Element {
  // A save takes a few milliseconds, and a word that changed with each key would only flicker.
  if (saveStatus.value !== "failed")
    return (
      <span class="save-state" data-saving={saveStatus.value === "saving"}>
        Saved
      </span>
    );
  return (
    <>
      <span class="save-state failed" role="alert" title="This browser's storage is blocked or full.">
        <Icon name="warning" /> Not saved
      </span>
      <button type="button" class="button" onClick={() => downloadFiles(workspace.files.value)}>
        Download
      </button>
    </>
  );
}
