// A chapter on the home page, with a mark for each step: a row in the course's contents, or a card on the shelf.
import type { ComponentChildren, JSX } from "preact";
import type { Listing } from "../../chapters/catalogue.ts";
import { counted } from "../../reports/wording.ts";
import { FINISHES } from "../../storage/records.ts";
import { SavedWork } from "../../storage/saved-work.ts";
import { Notices } from "../base/notices.ts";
import { Preferences } from "../base/preferences.ts";
import { Progress } from "../base/progress.ts";
import { chapterHref } from "../base/route.ts";
import { useService } from "../base/services.ts";
import { numberOf } from "../catalogue/course.ts";
import { startOver } from "../catalogue/start-over.ts";
import { stepKey } from "../desk/arrival.ts";
import { IconButton } from "../ui/icon.tsx";

type Shown = Omit<Listing, "earlierIds">;

/** Gives a way to reset one chapter, or all of them. */
export function useStartOver(): (chapter?: Shown) => Promise<void> {
  const app = {
    savedWork: useService(SavedWork),
    notices: useService(Notices),
    preferences: useService(Preferences),
    progress: useService(Progress),
  };
  return (chapter) => startOver(app, chapter);
}

/** How each step was passed, as a strip and in words. The words are empty before the first. */
function useMarks({ id, stepIds }: Shown): { strip: JSX.Element; tally: string } {
  const all = useService(Progress).marks.value;
  const marks = stepIds.map((stepId) => all.get(stepKey(id, stepId)));
  const counts = FINISHES.flatMap((how) => {
    const count = marks.filter((mark) => mark === how).length;
    return count > 0 ? `${count} ${how}` : [];
  });
  const strip = (
    <div class="step-marks" aria-hidden="true">
      {marks.map((mark) => (
        <i class={mark} />
      ))}
    </div>
  );
  return { strip, tally: counts.join(", ") };
}

function ResetButton({ chapter }: { chapter: Shown }): JSX.Element {
  const reset = useStartOver();
  return <IconButton icon="reset" label={`Reset ${chapter.title}`} onClick={() => reset(chapter)} />;
}

interface RowProps {
  chapter: Shown;
  /** Whether the learner was here last. They may have work in it that has finished no step yet. */
  isLatest: boolean;
  showsSummary: boolean;
}

export function ChapterRow({ chapter, isLatest, showsSummary }: RowProps): JSX.Element {
  const { id, title, summary, stepIds } = chapter;
  const { strip, tally } = useMarks(chapter);
  const standing = [counted(stepIds.length, "step"), tally].filter(Boolean).join(": ");
  // The summary of a chapter that cannot be read says why.
  const isOpen = showsSummary || stepIds.length === 0;
  return (
    <li class="chapter-row">
      <a href={chapterHref(id)} title={isOpen ? undefined : `${summary}\n${standing}`} aria-current={isLatest}>
        <span class="chapter-number">{numberOf(id)}</span> <span class="chapter-title">{title}</span>
        {tally && strip}
        {isOpen && <p>{summary}</p>}
        <span class={`card-tally ${isOpen ? "" : "unseen"}`}>{standing}</span>
      </a>
      {(isLatest || tally) && <ResetButton chapter={chapter} />}
    </li>
  );
}

interface CardProps {
  chapter: Shown;
  href: string;
  /** What it is, such as "Exercise". */
  kind: string;
  /** Further buttons. */
  children: ComponentChildren;
}

export function ChapterCard({ chapter, href, kind, children }: CardProps): JSX.Element {
  const { strip, tally } = useMarks(chapter);
  return (
    <li class="card">
      <a href={href}>
        <h3>{chapter.title}</h3>
        <p>{chapter.summary}</p>
        {strip}
        <div class="card-tally">{[kind, tally].filter(Boolean).join(": ")}</div>
      </a>
      <div class="card-actions">
        {tally && <ResetButton chapter={chapter} />}
        {children}
      </div>
    </li>
  );
}
