import type { JSX } from "preact";
import { Progress } from "../base/progress.ts";
import { chapterHref } from "../base/route.ts";
import { useService } from "../base/services.ts";
import { stepKey } from "../desk/arrival.ts";
import type { Lesson } from "../lesson/lesson.ts";
import { Dialog } from "../ui/dialog.tsx";
import { Icon } from "../ui/icon.tsx";

const ICONS = { solved: "check", applied: "down", skipped: "minus" } as const;

/** A link to every step. None is ever locked. */
export function Outline({
  lesson: { chapter, step: current },
  onClose,
}: {
  lesson: Lesson;
  onClose(): void;
}): JSX.Element {
  const progress = useService(Progress);
  return (
    <Dialog title={chapter.title} onClose={onClose}>
      {chapter.epochs.map((epoch) => (
        <section key={epoch} class="outline">
          <h3>{epoch.title}</h3>
          <ol>
            {epoch.steps.map((step) => {
              const how = progress.marks.value.get(stepKey(chapter.id, step.id));
              return (
                <li key={step.id}>
                  <a
                    href={chapterHref(chapter.id, step.id)}
                    aria-current={step === current}
                    autofocus={step === current}
                    onClick={() => setTimeout(onClose)}
                  >
                    <Icon name={how ? ICONS[how] : "circle"} />
                    {step.title}
                    {how && <span class={how === "solved" ? "unseen" : "quiet"}>({how})</span>}
                    <span class="tag">{step.phase}</span>
                  </a>
                </li>
              );
            })}
          </ol>
        </section>
      ))}
    </Dialog>
  );
}
