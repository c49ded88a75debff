import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { hasUpdate, update } from "../base/updates.ts";
import { hasJoined } from "../classroom/in-class.ts";
import { isPresenting, type Screen, screen } from "../desk/screen.ts";
import { isDragging } from "../routing/dropping.ts";
import { followAddress } from "../routing/navigation.ts";
import { Lazy } from "../ui/lazy.tsx";
import { NoticeBar } from "../ui/notice-bar.tsx";
import { DeskView } from "./desk.tsx";
import { Header } from "./header.tsx";

const loadHome = () => import("./home.tsx");

function titleOf(shown: Screen): string {
  const parts = shown.is === "desk" ? [shown.lesson?.step.title, shown.title] : [];
  return [...new Set([...parts, "Greenbar"])].filter(Boolean).join(" · ");
}

export function App(): JSX.Element {
  const shown = screen.value;
  useEffect(() => {
    document.title = titleOf(shown);
  }, [shown]);
  return (
    <>
      {!isPresenting.value && <Header shown={shown} />}
      {hasUpdate.value && !isPresenting.value && shown.is !== "trouble" && (
        <aside class="notice update" aria-label="New version">
          A new version of Greenbar is ready. Your work is kept.
          <button type="button" class="link" onClick={update}>
            Update
          </button>
        </aside>
      )}
      {hasJoined.value && !isPresenting.value && (
        <Lazy load={() => import("../classroom/class-status.tsx")}>{({ ClassStatus }) => <ClassStatus />}</Lazy>
      )}
      {shown.is === "join" && (
        <Lazy load={() => import("../classroom/join-page.tsx")}>
          {({ JoinPage }) => <JoinPage code={shown.code} />}
        </Lazy>
      )}
      {shown.is === "board" && (
        <Lazy load={() => import("../classroom/board-page.tsx")}>{({ BoardPage }) => <BoardPage />}</Lazy>
      )}
      {shown.is === "home" && <Lazy load={loadHome}>{({ Home }) => <Home />}</Lazy>}
      {shown.is === "desk" && <DeskView desk={shown} />}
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
  return (
    <main class="message-page">
      <h1>{title}</h1>
      <p>{detail}</p>
      <div class="row">
        {remedy && (
          <button type="button" class="button primary" onClick={remedy === "update" ? update : followAddress}>
            {remedy === "update" && hasUpdate.value ? "Update" : "Retry"}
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
  return isDragging.value ? (
    <div class="drop-hint">Drop code, a folder, a zip, a chapter or a .greenbar file</div>
  ) : null;
}
