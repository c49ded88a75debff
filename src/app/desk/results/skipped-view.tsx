import type { JSX } from "preact";
import { countStatuses, type TestReport } from "../../../reports/run-report.ts";
import { counted } from "../../../reports/wording.ts";
import { Notices } from "../../base/notices.ts";
import { useService } from "../../base/services.ts";
import { Runs } from "../runs.ts";
import { lockedFile, nextSkipped, turnOnNext } from "../skipped.ts";
import type { Workspace } from "../workspace.ts";

interface SkippedProps {
  tests: readonly TestReport[];
  workspace: Workspace | undefined;
}

/** How many tests were skipped, and a way to turn on the next. */
export function SkippedView({ tests, workspace }: SkippedProps): JSX.Element | null {
  const notices = useService(Notices);
  const runs = useService(Runs);
  const { skipped } = countStatuses(tests);
  if (skipped === 0) return null;
  const next = workspace && nextSkipped({ tests });
  const locked = next && lockedFile(next, workspace);
  return (
    <div class="skipped-tests">
      <p>
        <strong>{counted(skipped, "test")} skipped.</strong>{" "}
        {next && (locked ? `${locked} is read-only, so the next cannot be turned on.` : `Next: ${next.method}`)}
      </p>
      {next && !locked && (
        <button type="button" class="button" onClick={() => turnOnNext({ runs, notices }, workspace)}>
          Turn on the next test
        </button>
      )}
    </div>
  );
}
