import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { parseRoute } from "../base/route.ts";
import { useService } from "../base/services.ts";
import { FileOpener } from "../routing/file-opener.ts";
import { Navigation } from "../routing/navigation.ts";
import { Dialog } from "../ui/dialog.tsx";
import { FileButton } from "../ui/file-button.tsx";
import { TextField } from "../ui/text-field.tsx";

/** Only the fragment counts, so a link to any site opens here. Gives the reason if it cannot. */
async function openPasted(navigation: Navigation, text: string): Promise<string | undefined> {
  const [, query = "", hash = ""] = /^[^?#]*([^#]*)(#.*)$/s.exec(text.trim()) ?? [];
  const route = parseRoute(hash);
  if (route.is === "code") {
    const place = await navigation.receiveLink(route, query);
    if (place.is === "trouble") return `${place.title}. ${place.detail}`;
    if (place.is === "redirect") await navigation.goTo(place);
  } else if (route.is === "link" || route.is === "chapter") await navigation.goTo({ href: hash });
  else return "That holds no code. A Greenbar link has #/link/ in it, and a TypeScript Playground link has #code/.";
  return undefined;
}

export function OpenDialog({ onClose }: { onClose(): void }): JSX.Element {
  const navigation = useService(Navigation);
  const fileOpener = useService(FileOpener);
  const pasted = useSignal("");
  const refusal = useSignal<string | undefined>(undefined);

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    refusal.value = await openPasted(navigation, pasted.value);
    if (!refusal.value) onClose();
  }
  function pick(files: File[]): void {
    onClose();
    void fileOpener.openPicked(files);
  }

  return (
    <Dialog title="Open" onClose={onClose}>
      <div class="stack-of">
        <p>
          Code, a folder or a zip starts a new workspace in the sandbox. A chapter's Markdown or a .greenbar file opens
          as what it is. You can also drop any of these on the page.
        </p>
        <div class="row">
          <FileButton label="Choose files" multiple onPick={pick} />
          <FileButton label="Choose a folder" isFolder onPick={pick} />
        </div>
        <form class="paste-form" onSubmit={submit}>
          <TextField label="Or paste a Greenbar or TypeScript Playground link" text={pasted} />
          <button type="submit" class="button primary">
            Open
          </button>
        </form>
        {refusal.value && (
          <p class="refusal" role="alert">
            {refusal.value}
          </p>
        )}
      </div>
    </Dialog>
  );
}
