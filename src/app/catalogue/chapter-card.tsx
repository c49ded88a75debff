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
import { stepKey } from "../desk/arrival.ts";
import { IconButton } from "../ui/icon.tsx";
import { numberOf } from "./course.ts";
import { startOver } from "./start-over.ts";

interface CardProps {
  chapter: Omit<Listing, "earlierIds">;
  href?: string;
  /** What it is, if it is not one of the site's chapters. */
  kind?: string;
  /** Covers work that has finished no step yet. */
  isBegun?: boolean;
  /** Further buttons. */
  children?: ComponentChildren;
}

/** A chapter on the home page, with a mark for each step. */
export function ChapterCard({ chapter, href, kind, isBegun, children }: CardProps): JSX.Element {
  const notices = useService(Notices);
  const preferences = useService(Preferences);
  const savedWork = useService(SavedWork);
  const progress = useService(Progress);
  const { id, title, summary, stepIds } = chapter;
  const marks = stepIds.map((stepId) => progress.marks.value.get(stepKey(id, stepId)));
  const tally = FINISHES.flatMap((how) => {
    const count = marks.filter((mark) => mark === how).length;
    return count > 0 ? `${count} ${how}` : [];
  });
  const number = numberOf(id);
  return (
    <li class="card">
      <a href={href ?? chapterHref(id)}>
        <h3>
          {number && <span class="chapter-number">{number}</span>} {title}
        </h3>
        <p>{summary}</p>
        <div class="step-marks" aria-hidden="true">
          {marks.map((mark) => (
            <i class={mark} />
          ))}
        </div>
        <div class="card-tally">
          {[kind ?? counted(stepIds.length, "step"), tally.join(", ")].filter(Boolean).join(": ")}
        </div>
      </a>
      <div class="card-actions">
        {(isBegun || tally.length > 0) && (
          <IconButton
            icon="reset"
            label={`Reset ${title}`}
            onClick={() => startOver({ savedWork, notices, preferences, progress }, chapter)}
          />
        )}
        {children}
      </div>
    </li>
  );
}
