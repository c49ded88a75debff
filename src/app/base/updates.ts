// A new version may be deployed while a tab is open. The tab then offers to update, and takes no part of it before.
import { signal } from "@preact/signals";
import type { SavedWork } from "../../storage/saved-work.ts";
import type { Browser } from "./browser.ts";
import type { Notices } from "./notices.ts";

interface Needs {
  browser: Browser;
  notices: Notices;
  savedWork: SavedWork;
}

export interface OwnBuild {
  /** The address of the page's script, which has a hash of the whole build in its name. */
  ownScript: string;
  /** The styles of all that is loaded lazily. */
  importStyles(): Promise<unknown>;
}

export class Updates {
  readonly hasUpdate = signal(false);
  readonly #app: Needs;
  readonly #build: OwnBuild;

  constructor(app: Needs, build: OwnBuild) {
    this.#app = app;
    this.#build = build;
  }

  /** Whether a request would now be answered by another version than this page's. */
  async isOutdated(): Promise<boolean> {
    const page = await fetch(this.#app.browser.location.pathname, { cache: "no-cache" }).then(
      (response) => response.text(),
      () => "",
    );
    // An error page, or a network's sign-in page, is no version of ours.
    const differs = page.includes('id="downloads"') && !page.includes(this.#build.ownScript);
    if (differs) this.hasUpdate.value = true;
    return differs;
  }

  async update(): Promise<void> {
    const { location, navigator } = this.#app.browser;
    await this.#app.savedWork.settled();
    const waiting = (await navigator.serviceWorker?.getRegistration().catch(() => undefined))?.waiting;
    if (!waiting) return location.reload();
    waiting.addEventListener("statechange", () => waiting.state === "activated" && location.reload());
    waiting.postMessage({ type: "SKIP_WAITING" });
  }

  /** Loads code that waits until it is needed, and its styles. If that fails, a notice says why. */
  async loadLazily<Module>(load: () => Promise<Module>): Promise<Module | undefined> {
    try {
      return (await Promise.all([load(), this.#build.importStyles()]))[0];
    } catch {
      const { notices } = this.#app;
      if (await this.isOutdated()) {
        const action = { label: "Update", run: () => this.update() };
        notices.show({ text: "This needs the new version of Greenbar. Your work is kept.", action });
      } else notices.showError("A part of Greenbar could not be loaded. Check the network, and reload.");
      return undefined;
    }
  }
}
