import { computed, effect, signal } from "@preact/signals";
import { hasUpdate, isOutdated } from "../base/updates.ts";
import { refreshCatalogue } from "../catalogue/course.ts";
import { isEmbedded, screen } from "../desk/screen.ts";
import { compilerState, editorState } from "../desk/tools.ts";

/** Long enough to pick a chapter, whose own downloads then go first. */
const QUIET_MS = 2000;
const CHECK_EVERY_MS = 30 * 60_000;

/** Whether the service worker holds the whole site. */
export const worksOffline = signal(false);

const needsNetwork = computed(
  () =>
    screen.value.is === "loading" ||
    (screen.value.is === "desk" && [compilerState, editorState].some(({ value }) => value.is === "loading")),
);

let registration: ServiceWorkerRegistration | undefined;

async function register(workers: ServiceWorkerContainer): Promise<void> {
  const registered = await workers.register("sw.js");
  registration = registered;
  const noteWaiting = (): void => {
    if (registered.waiting && registered.active) hasUpdate.value = true;
  };
  const watchInstall = (): void => registered.installing?.addEventListener("statechange", noteWaiting);
  registered.addEventListener("updatefound", watchInstall);
  watchInstall();
  noteWaiting();
  // After a forced reload the worker does not control the page, but it will serve the next visit.
  if (registered.active) worksOffline.value = true;
}

/** Keeps the site for use with no network, and looks out for a new version. */
export function keepOffline(): void {
  if (!import.meta.env.PROD || isEmbedded) return;
  const check = (): void => {
    if (document.hidden) return;
    void isOutdated();
    registration?.update().catch(() => {});
  };
  document.addEventListener("visibilitychange", check);
  addEventListener("online", check);
  setInterval(check, CHECK_EVERY_MS);

  // An address that is not a secure context has no service worker.
  const workers = navigator.serviceWorker as ServiceWorkerContainer | undefined;
  if (!workers) return;
  worksOffline.value = workers.controller !== null;
  workers.addEventListener("controllerchange", async () => {
    // The site's own chapters are kept as they are fetched, so they are fetched once more.
    if (!(await isOutdated())) await refreshCatalogue(true);
    worksOffline.value = true;
  });
  effect(() => {
    if (needsNetwork.value || registration) return undefined;
    const timer = setTimeout(() => register(workers).catch(() => {}), workers.controller ? 0 : QUIET_MS);
    return () => clearTimeout(timer);
  });
}
