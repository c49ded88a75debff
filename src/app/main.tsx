import { effect } from "@preact/signals";
import { render } from "preact";
import { preferences, theme } from "./base/preferences.ts";
import { guardUnsavedWork } from "./base/saving.ts";
import { watchRuns } from "./desk/runs.ts";
import { isEmbedded, isPresenting } from "./desk/screen.ts";
import { acceptDrops } from "./routing/dropping.ts";
import { followAddress } from "./routing/navigation.ts";
import { App } from "./shell/app.tsx";
import { keepOffline } from "./shell/offline.ts";
import "./styles.css";

/** How long the page may stay blank while its first screen is fetched. */
const BLANK_MS = 400;

effect(() => {
  const { dataset, style } = document.documentElement;
  dataset.theme = theme.value;
  dataset.view = isPresenting.value ? "present" : isEmbedded ? "embed" : "page";
  style.fontSize = isPresenting.value ? `${100 * preferences.presentScale.value}%` : "";
});
guardUnsavedWork();
watchRuns();
acceptDrops();
keepOffline();
addEventListener("hashchange", followAddress);
// Any text starts the download of its font, which must not hold up the chapter's own.
const patience = new Promise((resolve) => setTimeout(resolve, BLANK_MS));
void Promise.race([followAddress(), patience]).finally(() =>
  render(<App />, document.getElementById("app") as HTMLElement),
);
