// The page's side of saved work: whether it is saved, whether the browser will keep it, and a closing tab.
import { computed, signal } from "@preact/signals";
import { askToPersist, type Persistence } from "../../storage/persistence.ts";
import { SavedWork, type SaveStatus } from "../../storage/saved-work.ts";
import type { Address } from "./address.ts";
import type { Browser } from "./browser.ts";
import type { Notices } from "./notices.ts";

interface Needs {
  browser: Browser;
  address: Address;
  notices: Notices;
}

export class Saving {
  readonly work: SavedWork;
  readonly status = signal<SaveStatus>("saved");
  /** Whether the browser has agreed to keep the work. It is asked once a visit, and only when there is some. */
  readonly persistence = signal<Persistence | undefined>(undefined);
  /** This is false while saving fails, since "Not saved" then says more. */
  readonly mayBeCleared = computed(
    () => (this.persistence.value ?? "granted") !== "granted" && this.status.value !== "failed",
  );
  readonly #browser: Browser;

  constructor({ browser, address, notices }: Needs) {
    this.#browser = browser;
    // A frame in another page has no backup to offer, so it does not ask.
    let shouldAsk = !address.isEmbedded;
    this.work = new SavedWork({
      onStatus: (status) => {
        // "Not saved" stands until a save has worked.
        if (status !== "saving" || this.status.peek() !== "failed") this.status.value = status;
      },
      onClash: () =>
        notices.show({ text: "Another tab changed this code too. Its version is under Earlier versions." }),
      onWork: () => {
        if (shouldAsk) void this.askToPersist(false);
        shouldAsk = false;
      },
    });
  }

  async askToPersist(mayPrompt: boolean): Promise<void> {
    this.persistence.value = await askToPersist(this.#browser.navigator, { mayPrompt });
  }

  /** Leaves a journal whenever the page may be about to go, and warns before work that cannot be saved is lost. */
  watch(): void {
    const browser = this.#browser;
    browser.on("pagehide", () => this.work.writeJournal());
    browser.onVisibilityChange(() => browser.isHidden() && this.work.writeJournal());
    browser.on("beforeunload", (event) => {
      if (this.status.peek() === "failed" && this.work.hasUnsaved) event.preventDefault();
    });
  }
}
