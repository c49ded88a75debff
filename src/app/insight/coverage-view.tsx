import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { coverageGaps, coverageSummary, lineText } from "../../insight/wording.ts";
import { useService } from "../base/services.ts";
import type { Workspace } from "../desk/workspace.ts";
import { Insight } from "./insight.ts";
import { PlaceList } from "./place-list.tsx";

/** How much the tests reach, what they miss, and which of them ran the cursor's line. */
export function CoverageView({ workspace }: { workspace: Workspace }): JSX.Element | null {
  const insight = useService(Insight);
  const isOpen = useSignal(false);
  const { result, refusal, files } = insight.coverage.value ?? {};
  if (!refusal && !result?.statements.all) return null;
  const gaps = result ? coverageGaps(result) : [];
  const at = insight.cursor.value;
  const isFresh = at && files?.[at.file] === workspace.files.value[at.file];
  const here = isFresh ? result?.lines.find(({ file, line }) => file === at.file && line === at.line) : undefined;
  return (
    <section class="insight coverage" aria-label="Coverage">
      {here && (
        <p>
          <strong>Line {here.line}:</strong> {lineText(here)}
        </p>
      )}
      {result && gaps.length > 0 ? (
        <details open={isOpen.value} onToggle={(event) => (isOpen.value = event.currentTarget.open)}>
          <summary>{coverageSummary(result)}</summary>
          {isOpen.value && <PlaceList remarks={gaps} workspace={workspace} />}
        </details>
      ) : (
        <p class="quiet">{result ? coverageSummary(result) : refusal}</p>
      )}
    </section>
  );
}
