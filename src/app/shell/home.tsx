import type { JSX } from "preact";
import { SavedWork } from "../../storage/saved-work.ts";
import { Notices } from "../base/notices.ts";
import { Preferences } from "../base/preferences.ts";
import { Progress } from "../base/progress.ts";
import { chapterHref } from "../base/route.ts";
import { useService } from "../base/services.ts";
import { ChapterCard } from "../catalogue/chapter-card.tsx";
import { Course } from "../catalogue/course.ts";
import { Shelf } from "../catalogue/shelf.ts";
import { startOver } from "../catalogue/start-over.ts";
import { Icon } from "../ui/icon.tsx";
import { NoticeBar } from "../ui/notice-bar.tsx";
import { ShelfView } from "./shelf-view.tsx";

const PHASES = [
  { light: "red", icon: "cross", title: "Red", text: "Write a small test, and watch it fail." },
  { light: "green", icon: "check", title: "Green", text: "Make it pass by the shortest road." },
  { light: "refactor", icon: "pencil", title: "Refactor", text: "Tidy up, while the bar stays green." },
] as const;

export function Home(): JSX.Element {
  const notices = useService(Notices);
  const preferences = useService(Preferences);
  const savedWork = useService(SavedWork);
  const progress = useService(Progress);
  const course = useService(Course);
  const shelf = useService(Shelf);
  const [chapterId, stepId] = preferences.lastStep.value.split("/");
  const known = [...course.listings.value.map(({ id }) => id), ...shelf.items.value.map(({ key }) => key)];
  const last = known.find((id) => id === chapterId);
  return (
    <main class="home">
      <div class="home-column">
        <section class="hero">
          <div>
            <h1>Learn test-driven development by doing it.</h1>
            <p>
              Write a test, see it fail, make it pass. Your own TypeScript runs right here, with no account and nothing
              to install.
            </p>
            <div class="row">
              <a class="button primary large" href={last ? chapterHref(last, stepId) : chapterHref(known[0] ?? "")}>
                {last ? "Continue" : "Start"} <Icon name="right" />
              </a>
              <a class="button large" href="#/sandbox">
                Sandbox
              </a>
            </div>
          </div>
          <ol class="phases">
            {PHASES.map(({ light, icon, title, text }) => (
              <li key={title} class={light}>
                <Icon name={icon} />
                <div>
                  <strong>{title}</strong>
                  {text}
                </div>
              </li>
            ))}
          </ol>
        </section>
        {course.indexMistake.value && (
          <p class="refusal" role="alert">
            {course.indexMistake.value}
          </p>
        )}
        <ShelfView />
        {course.parts.value.map((part) => (
          <section key={part.title} class="part">
            <h2>{part.title}</h2>
            <ul class="cards">
              {part.chapters.map((chapter) => (
                <ChapterCard key={chapter.id} chapter={chapter} isBegun={chapter.id === last} />
              ))}
            </ul>
          </section>
        ))}
        <footer>
          <p>
            {" "}
            An unofficial companion to Kent Beck's <cite>Test-Driven Development: By Example</cite>. Your work stays in
            this browser.
          </p>
          {(last || progress.marks.value.size > 0) && (
            <button type="button" class="link" onClick={() => startOver({ savedWork, notices, preferences, progress })}>
              Reset all chapters
            </button>
          )}
        </footer>
      </div>
      <NoticeBar />
    </main>
  );
}
