import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { Address } from "../base/address.ts";
import { saveAs } from "../base/save-as.ts";
import { Saving } from "../base/saving.ts";
import { useService } from "../base/services.ts";
import { Updates } from "../base/updates.ts";
import type { Workspace } from "../desk/workspace.ts";
import { FileOpener } from "../routing/file-opener.ts";
import { lessonAt, type Screen } from "../routing/screens.ts";
import { FileButton } from "../ui/file-button.tsx";
import { Icon, IconButton } from "../ui/icon.tsx";
import { Lazy } from "../ui/lazy.tsx";
import type { DialogName } from "./dialogs.tsx";
import { LazyFeatures } from "./lazy-features.ts";
import { Menu } from "./menu.tsx";
import { Offline } from "./offline.ts";
import { StorageNote } from "./storage-note.tsx";

const TITLES: Partial<Record<Screen["is"], string>> = {
  author: "Write a chapter",
  board: "Class board",
  marks: "Marks",
};

export function Header({ shown }: { shown: Screen }): JSX.Element {
  const address = useService(Address);
  const updates = useService(Updates);
  const fileOpener = useService(FileOpener);
  const offline = useService(Offline);
  const features = useService(LazyFeatures);
  const dialog = useSignal<DialogName | "settings" | undefined>(undefined);
  const close = (): void => {
    dialog.value = undefined;
  };
  async function present(): Promise<void> {
    (await updates.loadLazily(() => features.load("workbench")))?.presenter.setPresenting(true);
  }
  const { isEmbedded } = address;
  const desk = shown.is === "desk" ? shown.desk : undefined;
  const own = desk?.is === "replay" ? undefined : desk;
  const saved = shown.is === "author" ? shown.workspace : own?.workspace;
  const title = desk?.title ?? TITLES[shown.is];
  const name = dialog.value;
  return (
    <header class="top">
      <a class="brand" href={isEmbedded ? undefined : "#/"}>
        <img src="icon.svg" alt="" width="24" height="24" />
        <span>Greenbar</span>
      </a>
      {title && <h1 class="place">{title}</h1>}
      <div class="top-actions">
        {offline.isReady.value && (
          <span class="offline-state" title="The course, the editor and the compiler are kept in this browser.">
            <Icon name="check" /> <span>Works offline</span>
          </span>
        )}
        {saved && <SaveState workspace={saved} />}
        <StorageNote shown={shown} onBackup={() => (dialog.value = "backup")} />
        {!isEmbedded && !lessonAt(desk) && shown.is !== "board" && shown.is !== "join" && (
          <FileButton label="Open files" multiple onPick={(files) => fileOpener.openPicked(files)} />
        )}
        {own && (
          <button type="button" class="button" aria-haspopup="dialog" onClick={() => (dialog.value = "share")}>
            <Icon name="share" />
            <span>Share</span>
          </button>
        )}
        {own && !isEmbedded && (
          <button type="button" class="button wide-only" onClick={present}>
            <Icon name="screen" />
            <span>Present</span>
          </button>
        )}
        {isEmbedded ? (
          <Lazy load={() => import("./frame-actions.tsx")}>
            {({ FrameActions }) => <FrameActions onHandIn={() => (dialog.value = "hand-in")} />}
          </Lazy>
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
        <Lazy
          load={() => (own ? features.loadWith("workbench", import("./dialogs.tsx")) : import("./dialogs.tsx"))}
          onFail={close}
        >
          {({ NamedDialog }) => <NamedDialog name={name} desk={own} onClose={close} />}
        </Lazy>
      )}
    </header>
  );
}

function SaveState({ workspace }: { workspace: Workspace }): JSX.Element {
  const saving = useService(Saving);
  const updates = useService(Updates);
  async function download(): Promise<void> {
    const zip = await updates.loadLazily(() => import("../../sharing/zip/zip.ts"));
    if (zip) saveAs("greenbar-work.zip", zip.zipFiles(workspace.files.peek()), "application/zip");
  }
  // A save takes a few milliseconds, and a word that changed with each key would only flicker.
  if (saving.status.value !== "failed")
    return (
      <span class="save-state" data-saving={saving.status.value === "saving"}>
        Saved
      </span>
    );
  return (
    <>
      <span class="save-state failed" role="alert" title="This browser's storage is blocked or full.">
        <Icon name="warning" /> Not saved
      </span>
      <button type="button" class="button" onClick={download}>
        Download
      </button>
    </>
  );
}
