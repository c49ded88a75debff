import type { JSX } from "preact";
import { timeText } from "../../reports/wording.ts";
import type { ShelfItem } from "../../storage/records.ts";
import { useService } from "../base/services.ts";
import { CHAPTER_FILE, chapterDraftHref, Shelf, shelfHref } from "../catalogue/shelf.ts";
import { Navigation } from "../routing/navigation.ts";
import { IconButton } from "../ui/icon.tsx";
import { ChapterCard } from "./chapter-card.tsx";

function kindOf({ material, code }: ShelfItem): string {
  if (code) return "Code from a link";
  return material?.is === "exercise" ? "Exercise" : "Chapter";
}

/** What came by link or file, or was made here. */
export function ShelfView(): JSX.Element | null {
  const shelf = useService(Shelf);
  const navigation = useService(Navigation);
  if (shelf.items.value.length + shelf.chapterDrafts.value.length === 0) return null;
  return (
    <section class="home-section">
      <h2>Your shelf</h2>
      <ul class="cards">
        {shelf.chapterDrafts.value.map((draft) => {
          const title = /^title: *"?(.*?)"?$/m.exec(draft.files[CHAPTER_FILE] ?? "")?.[1] || "Untitled";
          const chapter = { id: draft.key, title, summary: `Last edited ${timeText(draft.savedAt)}`, stepIds: [] };
          return (
            <ChapterCard key={draft.key} chapter={chapter} href={chapterDraftHref(draft)} kind="Being written">
              <IconButton
                icon="bin"
                label={`Remove the text of ${title}`}
                onClick={() => shelf.discard("drafts", draft, title)}
              />
            </ChapterCard>
          );
        })}
        {shelf.items.value.map((item) => {
          const text = item.material?.is === "written" && !item.code ? item.material.text : undefined;
          return (
            <ChapterCard key={item.key} chapter={{ ...item, id: item.key }} href={shelfHref(item)} kind={kindOf(item)}>
              {text && (
                <IconButton
                  icon="pencil"
                  label={`Edit a copy of ${item.title}`}
                  onClick={() => navigation.goTo({ href: shelf.startChapterDraft(text) })}
                />
              )}
              <IconButton
                icon="bin"
                label={`Remove ${item.title}`}
                onClick={() => shelf.discard("shelf", item, item.title)}
              />
            </ChapterCard>
          );
        })}
      </ul>
    </section>
  );
}
