// The home page: the way in for a learner, the product at work, the whole course, and the way in for a teacher.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { Preferences } from "../base/preferences.ts";
import { Progress } from "../base/progress.ts";
import { chapterHref } from "../base/route.ts";
import { useService } from "../base/services.ts";
import { Course } from "../catalogue/course.ts";
import { Shelf } from "../catalogue/shelf.ts";
import { Icon } from "../ui/icon.tsx";
import { NoticeBar } from "../ui/notice-bar.tsx";
import { Switch } from "../ui/switch.tsx";
import { ChapterRow, useStartOver } from "./chapter-card.tsx";
import { Demo } from "./demo.tsx";
import { ForTeachers } from "./for-teachers.tsx";
import { ShelfView } from "./shelf-view.tsx";

export function Home(): JSX.Element {
  const course = useService(Course);
  const shelf = useService(Shelf);
  const { marks } = useService(Progress);
  const startOver = useStartOver();
  const showsSummaries = useSignal(false);
  const forTeachers = useRef<HTMLHeadingElement>(null);
  const [chapterId, stepId] = useService(Preferences).lastStep.value.split("/");
  const known = [...course.listings.value, ...shelf.items.value.map(({ key, title }) => ({ id: key, title }))];
  const last = known.find(({ id }) => id === chapterId);

  function showTeaching(): void {
    forTeachers.current?.scrollIntoView();
    forTeachers.current?.focus();
  }

  return (
    <main class="home">
      <div class="home-column">
        <section class="hero">
          <div>
            <h1>Learn test-driven development by doing it.</h1>
            <p class="lead">
              Write a test, see it fail, make it pass. Your own TypeScript runs right here, and a coach checks each
              step. There is no account, and nothing to install.
            </p>
            <div class="row">
              <a
                class="button primary start"
                href={last ? chapterHref(last.id, stepId) : chapterHref(known[0]?.id ?? "")}
              >
                {last ? "Continue" : "Start"} <Icon name="right" />
              </a>
              <span class="quiet">{last ? last.title : known[0]?.title}</span>
            </div>
            <p class="other-ways">
              <a href="#/sandbox">Sandbox</a>
              <button type="button" class="link" onClick={showTeaching}>
                For teachers
              </button>
            </p>
          </div>
          <Demo />
        </section>
        {course.indexMistake.value && (
          <p class="refusal" role="alert">
            {course.indexMistake.value}
          </p>
        )}
        <ShelfView />
        <section class="home-section">
          <header>
            <h2>The course</h2>
            <Switch label="Summaries" setting={showsSummaries} />
          </header>
          <div class="course-contents">
            {course.parts.value.map((part) => (
              <section key={part.title} class="part">
                <h3>{part.title}</h3>
                <ul>
                  {part.chapters.map((chapter) => (
                    <ChapterRow
                      key={chapter.id}
                      chapter={chapter}
                      isLatest={chapter === last}
                      showsSummary={showsSummaries.value}
                    />
                  ))}
                </ul>
              </section>
            ))}
          </div>
        </section>
        <section class="home-section">
          <h2 ref={forTeachers} tabIndex={-1}>
            For teachers
          </h2>
          <ForTeachers firstChapterId={known[0]?.id ?? ""} />
        </section>
        <footer>
          <p>
            An unofficial companion to Kent Beck's <cite>Test-Driven Development: By Example</cite>. Your work stays in
            this browser.
          </p>
          {(last || marks.value.size > 0) && (
            <button type="button" class="link" onClick={() => startOver()}>
              Reset all chapters
            </button>
          )}
        </footer>
      </div>
      <NoticeBar />
    </main>
  );
}
