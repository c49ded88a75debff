// Keeps the site for use with no network, and looks out for a new version.
import { computed, effect, signal } from "@preact/signals";
import type { Browser } from "../base/browser.ts";
import type { Updates } from "../base/updates.ts";
import type { Course } from "../catalogue/course.ts";
import type { Downloads } from "../desk/downloads.ts";
import type { Screens } from "../routing/screens.ts";

/** Long enough to pick a chapter, whose own downloads then go first. */
const QUIET_MS = 2000;
const CHECK_EVERY_MS = 30 * 60_000;

interface Needs {
  browser: Browser;
  updates: Updates;
  course: Course;
  downloads: Downloads;
  screens: Screens;
}

export class Offline {
  /** Whether the service worker holds the whole site. */
  readonly isReady = signal(false);
  readonly #app: Needs;
  #registration: ServiceWorkerRegistration | undefined;

  constructor(app: Needs) {
    this.#app = app;
  }

  watch(): void {
    const { browser, updates, course, downloads, screens } = this.#app;
    const check = (): void => {
      if (browser.isHidden()) return;
      void updates.isOutdated();
      this.#registration?.update().catch(() => {});
    };
    browser.onVisibilityChange(check);
    browser.on("online", check);
    setInterval(check, CHECK_EVERY_MS);

    // An address that is not a secure context has no service worker.
    const workers = browser.navigator.serviceWorker;
    if (!workers) return;
    this.isReady.value = workers.controller !== null;
    workers.addEventListener("controllerchange", async () => {
      // The site's own chapters are kept as they are fetched, so they are fetched once more.
      if (!(await updates.isOutdated())) await course.refresh(true);
      this.isReady.value = true;
    });
    const needsNetwork = computed(() => {
      const { is } = screens.shown.value;
      const states = [downloads.compilerState, downloads.editorState];
      return is === "loading" || (is === "desk" && states.some(({ value }) => value.is === "loading"));
    });
    effect(() => {
      if (needsNetwork.value || this.#registration) return undefined;
      const timer = setTimeout(() => this.#register(workers).catch(() => {}), workers.controller ? 0 : QUIET_MS);
      return () => clearTimeout(timer);
    });
  }

  async #register(workers: ServiceWorkerContainer): Promise<void> {
    const registration = await workers.register("sw.js");
    this.#registration = registration;
    const noteWaiting = (): void => {
      if (registration.waiting && registration.active) this.#app.updates.hasUpdate.value = true;
    };
    const watchInstall = (): void => registration.installing?.addEventListener("statechange", noteWaiting);
    registration.addEventListener("updatefound", watchInstall);
    watchInstall();
    noteWaiting();
    // After a forced reload the worker does not control the page, but it will serve the next visit.
    if (registration.active) this.isReady.value = true;
  }
}
