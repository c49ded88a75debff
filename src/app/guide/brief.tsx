// The brief of an opened kata, in the place of a step. It is a view of the workspace's own files, so it is saved and
// shared with them.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { briefPathsAmong } from "../../workspace/brief.ts";
import type { Workspace } from "../desk/workspace.ts";
import { Prose } from "../ui/prose.tsx";
import { briefTextOf } from "./brief-text.ts";

export function Brief({ workspace }: { workspace: Workspace }): JSX.Element {
  const files = workspace.files.value;
  const parts = briefPathsAmong(workspace.paths.value).map((path) => [path, files[path] ?? ""] as const);
  const { title, prose } = useMemo(() => briefTextOf(parts), [parts.flat().join("\0")]);
  return (
    <section class="guide" aria-label="Brief">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <div class="guide-body brief" tabIndex={0}>
        <h2>{title}</h2>
        <Prose text={prose} />
      </div>
    </section>
  );
}
