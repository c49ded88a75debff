import type { JSX } from "preact";
import { FileTabs } from "../desk/file-tabs.tsx";
import type { Desk } from "../desk/screen.ts";
import { VersionsButton } from "../desk/versions.tsx";
import { IconButton } from "../ui/icon.tsx";
import { CodeView } from "./editor-view.tsx";

export function CodePane({ desk }: { desk: Desk }): JSX.Element {
  const { workspace, lesson, start = {} } = desk;
  const reset = (): void =>
    lesson ? lesson.reset() : workspace.replace({ files: start }, "Before Reset", "Loaded the starting code.");
  return (
    <section class="code-pane" aria-label="Code">
      <FileTabs workspace={workspace}>
        <VersionsButton desk={desk} />
        <IconButton icon="reset" label="Reset" onClick={reset} />
      </FileTabs>
      <CodeView workspace={workspace} />
    </section>
  );
}
