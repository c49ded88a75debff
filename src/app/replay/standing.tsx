// Whether the work in a replay is done, which its own bar cannot say, and the way to its neighbours in a table of marks.
import type { JSX } from "preact";
import { tallyOf } from "../../chapters/kata/acceptance.ts";
import { STATUS_WORDS } from "../../marking/columns.ts";
import { Icon } from "../ui/icon.tsx";
import type { InTable, Replay } from "./replay.ts";

const passing = (passed: number, total: number): string => `${passed} of ${total} acceptance tests pass`;

/** The marks, for the code as it was handed in. Otherwise only the acceptance tests have been run. */
function standingOf(replay: Replay): { isMet: boolean; words: string; notes?: string[] } | undefined {
  const isLast = replay.chosen.value === replay.moments.length - 1;
  const marks = isLast ? replay.source.inTable?.marks : undefined;
  if (marks) {
    const { status, acceptance, notes } = marks;
    const tally = acceptance.total > 0 ? `: ${passing(acceptance.passed, acceptance.total)}` : "";
    return { isMet: status === "done", words: STATUS_WORDS[status] + tally, notes };
  }
  const report = replay.acceptance.value;
  if (!report) return undefined;
  const { passed, total } = tallyOf(report);
  if (report.light === "green") return { isMet: true, words: passing(passed, total) };
  return { isMet: false, words: `Not done: ${total > 0 ? passing(passed, total) : "the acceptance tests cannot run"}` };
}

export function Standing({ replay }: { replay: Replay }): JSX.Element | null {
  const standing = standingOf(replay);
  if (!standing) return null;
  return (
    <div class="step-verdict" data-step={standing.isMet ? "met" : "unmet"}>
      <Icon name={standing.isMet ? "check" : "warning"} />
      <div>
        <strong>{standing.words}.</strong> {standing.notes?.join(" ")}
      </div>
    </div>
  );
}

export function TableLinks({ inTable: { href, previous, next } }: { inTable: InTable }): JSX.Element {
  return (
    <nav class="row table-links" aria-label="Hand-ins">
      <a href={href}>All marks</a>
      {previous && <a href={previous}>Previous hand-in</a>}
      {next && <a href={next}>Next hand-in</a>}
    </nav>
  );
}
