import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { useService } from "../base/services.ts";
import { Updates } from "../base/updates.ts";
import { Membership } from "../classroom/membership.ts";
import { StepJudge } from "../lesson/judgement.ts";
import { FileOpener } from "../routing/file-opener.ts";
import { Navigation } from "../routing/navigation.ts";
import { lessonAt, type Screen, Screens } from "../routing/screens.ts";
import { Lazy } from "../ui/lazy.tsx";
import { NoticeBar } from "../ui/notice-bar.tsx";
import { DeskView } from "./desk-view.tsx";
import { Header } from "./header.tsx";
import { LazyFeatures } from "./lazy-features.ts";

const loadHome = () => import("../home/home.tsx");

function titleOf(shown: Screen, awaitsGuess: boolean): string {
  const parts = shown.is === "desk" ? [!awaitsGuess && lessonAt(shown.desk)?.step.title, shown.desk.title] : [];
  return [...new Set([...parts, "Greenbar"])].filter(Boolean).join(" · ");
}

/** The whole page: the header, and whichever screen is shown. */
export function AppView(): JSX.Element {
  const updates = useService(Updates);
  const screens = useService(Screens);
  const membership = useService(Membership);
  const features = useService(LazyFeatures);
  const shown = screens.shown.value;
  const awaitsGuess = useService(StepJudge).awaitsGuess.value;
  useEffect(() => {
    document.title = titleOf(shown, awaitsGuess);
  }, [shown, awaitsGuess]);
  return (
    <>
      {!screens.isPresenting.value && <Header shown={shown} />}
      {updates.hasUpdate.value && !screens.isPresenting.value && shown.is !== "trouble" && (
        <aside class="notice update" aria-label="New version">
          A new version of Greenbar is ready. Your work is kept.
          <button type="button" class="link" onClick={() => updates.update()}>
            Update
          </button>
        </aside>
      )}
      {membership.current.value && !screens.isPresenting.value && (
        <Lazy load={() => features.loadWith("member", import("../classroom/class-status.tsx"))}>
          {({ ClassStatus }) => <ClassStatus />}
        </Lazy>
      )}
      {shown.is === "join" && (
        <Lazy load={() => features.loadWith("member", import("../classroom/join-page.tsx"))}>
          {({ JoinPage }) => <JoinPage code={shown.code} />}
        </Lazy>
      )}
      {shown.is === "board" && (
        <Lazy load={() => import("../classroom/board-page.tsx")}>{({ BoardPage }) => <BoardPage />}</Lazy>
      )}
      {shown.is === "marks" && (
        <Lazy load={() => import("../marks/marks-page.tsx")}>{({ MarksPage }) => <MarksPage />}</Lazy>
      )}
      {shown.is === "home" && <Lazy load={loadHome}>{({ Home }) => <Home />}</Lazy>}
      {shown.is === "desk" && <DeskView desk={shown.desk} />}
      {shown.is === "author" && (
        <Lazy load={() => import("../authoring/author-page.tsx")}>
          {({ AuthorPage }) => <AuthorPage workspace={shown.workspace} />}
        </Lazy>
      )}
      {shown.is === "loading" && <main class="message-page" aria-busy="true" />}
      {shown.is === "trouble" && <Trouble {...shown} />}
      {shown.is !== "desk" && shown.is !== "home" && <NoticeBar />}
      <DropHint />
    </>
  );
}

function Trouble({ title, detail, remedy }: Extract<Screen, { is: "trouble" }>): JSX.Element {
  const updates = useService(Updates);
  const navigation = useService(Navigation);
  return (
    <main class="message-page">
      <h1>{title}</h1>
      <p>{detail}</p>
      <div class="row">
        {remedy && (
          <button
            type="button"
            class="button primary"
            onClick={() => (remedy === "update" ? updates.update() : navigation.followAddress())}
          >
            {remedy === "update" && updates.hasUpdate.value ? "Update" : "Retry"}
          </button>
        )}
        <a class="button" href="#/">
          See all chapters
        </a>
      </div>
    </main>
  );
}

function DropHint(): JSX.Element | null {
  const fileOpener = useService(FileOpener);
  return fileOpener.isDragging.value ? (
    <div class="drop-hint">Drop code, a folder, a zip, a chapter or a .greenbar file</div>
  ) : null;
}
