import type { JSX } from "preact";
import { Notices } from "../base/notices.ts";
import { hrefOf } from "../base/route.ts";
import { useService } from "../base/services.ts";
import { Updates } from "../base/updates.ts";
import type { Desk } from "../routing/screens.ts";
import { Icon } from "../ui/icon.tsx";
import type { DialogName } from "./dialogs.tsx";

/** What is needed now and then. */
export function Menu({ desk, onChoose }: { desk: Desk | undefined; onChoose(name: DialogName): void }): JSX.Element {
  const notices = useService(Notices);
  const updates = useService(Updates);
  async function download({ title, workspace }: Desk): Promise<void> {
    const project = await updates.loadLazily(() => import("../sharing/download-project.ts"));
    project?.downloadProject(notices, title, workspace.files.peek());
  }
  const isOwn = desk !== undefined && desk.is !== "replay";
  const item = (label: string, onClick: () => void): JSX.Element => (
    <button type="button" popovertarget="menu" popovertargetaction="hide" onClick={onClick}>
      {label}
    </button>
  );
  return (
    <>
      <button type="button" class="icon-button" aria-label="Menu" title="Menu" popovertarget="menu">
        <Icon name="menu" />
      </button>
      <div id="menu" class="menu" popover="auto">
        {isOwn && (
          <>
            {item("Hand in", () => onChoose("hand-in"))}
            {item("Make an exercise", () => onChoose("exercise"))}
            {item("Make a chapter", () => onChoose("chapter"))}
            <hr />
          </>
        )}
        {item("Mark hand-ins", () => location.assign(hrefOf("marks")))}
        {item("Open a folder or a link", () => onChoose("open"))}
        {desk && item("Download as a Node project", () => download(desk))}
        {item("Backup and restore", () => onChoose("backup"))}
      </div>
    </>
  );
}
