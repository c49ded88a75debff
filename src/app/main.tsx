// The page's entry, and the only file that does anything when it is imported. It hands the real browser to `createApp`.
import catalogue from "virtual:catalogue";
import { effect, signal } from "@preact/signals";
import { render } from "preact";
import { readLocal, removeLocal, writeLocal } from "../storage/local.ts";
import { ServicesContext } from "./base/services.ts";
import { createApp } from "./create-app.ts";
import { AppView } from "./shell/app-view.tsx";
import "./styles.css";

/** How long the page may stay blank while its first screen is fetched. */
const BLANK_MS = 400;

const darkQuery = matchMedia("(prefers-color-scheme: dark)");
const prefersDark = signal(darkQuery.matches);
darkQuery.addEventListener("change", () => (prefersDark.value = darkQuery.matches));

const app = createApp(
  {
    location,
    history,
    navigator,
    prefersDark,
    local: { read: readLocal, write: writeLocal, remove: removeLocal },
    isHidden: () => document.hidden,
    on: (type, listener) => addEventListener(type, listener),
    onVisibilityChange: (listener) => document.addEventListener("visibilitychange", listener),
  },
  {
    catalogue,
    downloads: JSON.parse(document.getElementById("downloads")?.textContent ?? "{}"),
    ownScript: document.querySelector('script[type="module"][src]')?.getAttribute("src") ?? "",
    importStyles: () => import("./styles-later.css"),
    importEngine: () => import("../languages/typescript/browser/browser-engine.ts"),
    importEditor: () => import("../editor/code-editor.ts"),
  },
);

effect(() => {
  const { dataset, style } = document.documentElement;
  const isPresenting = app.screens.isPresenting.value;
  dataset.theme = app.theme.current.value;
  dataset.view = isPresenting ? "present" : app.address.isEmbedded ? "embed" : "page";
  style.fontSize = isPresenting ? `${100 * app.preferences.presentScale.value}%` : "";
});
app.screens.wantsToPresent.subscribe((isOn) => {
  if (!isOn && document.fullscreenElement) void document.exitFullscreen();
});
app.fileOpener.acceptDrops(window);
if (import.meta.env.PROD && !app.address.isEmbedded) app.offline.watch();

// Any text starts the download of its font, which must not hold up the chapter's own.
const blankTooLong = new Promise((resolve) => setTimeout(resolve, BLANK_MS));
void Promise.race([app.navigation.followAddress(), blankTooLong]).finally(() =>
  render(
    <ServicesContext.Provider value={app.services}>
      <AppView />
    </ServicesContext.Provider>,
    document.getElementById("app") as HTMLElement,
  ),
);
