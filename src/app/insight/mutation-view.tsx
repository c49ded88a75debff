import type { JSX } from "preact";
import { mutationMisses, mutationSummary } from "../../insight/wording.ts";
import { useService } from "../base/services.ts";
import type { Workspace } from "../desk/workspace.ts";
import { IconButton } from "../ui/icon.tsx";
import { Insight } from "./insight.ts";
import { PlaceList } from "./place-list.tsx";

/** The progress of "Test my tests", and then the changes that no test noticed. */
export function MutationView({ workspace }: { workspace: Workspace }): JSX.Element | null {
  const insight = useService(Insight);
  const shown = insight.mutation.value;
  if (!shown) return null;
  const { result, refusal, isUnderWay, files } = shown;
  return (
    <section class="insight mutation" aria-label="Inserted defects">
      <header>
        {isUnderWay ? (
          <>
            <span>
              {result ? `Change ${Math.min(result.judged.length + 1, result.total)} of ${result.total}` : "Preparing"}
            </span>
            <progress
              aria-label="Changes tried"
              {...(result?.total ? { value: result.judged.length / result.total } : {})}
            />
            <button type="button" class="link" onClick={() => insight.stop()}>
              Cancel
            </button>
          </>
        ) : (
          <>
            <strong aria-live="polite">
              {result ? mutationSummary(result) : refusal}
              {files !== workspace.files.value && <span class="tag">edited since</span>}
            </strong>
            <IconButton icon="cross" label="Hide the inserted defects" onClick={() => insight.close("mutation")} />
          </>
        )}
      </header>
      {result && <PlaceList remarks={mutationMisses(result)} workspace={workspace} />}
    </section>
  );
}
