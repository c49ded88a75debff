// A new version may be deployed while a tab is open. The tab then offers to update, and takes no part of it before.
import { signal } from "@preact/signals";
import { notice } from "./notice.ts";
import { savedWork } from "./saving.ts";

export const hasUpdate = signal(false);

/** The page's script has a hash of the whole build in its name. */
const ownScript = document.querySelector('script[type="module"][src]')?.getAttribute("src") ?? "";

/** Whether a request would now be answered by another version than this page's. */
export async function isOutdated(): Promise<boolean> {
  const page = await fetch(location.pathname, { cache: "no-cache" }).then(
    (response) => response.text(),
    () => "",
  );
  // An error page, or a network's sign-in page, is no version of ours.
  const differs = page.includes('id="downloads"') && !page.includes(ownScript);
  if (differs) hasUpdate.value = true;
  return differs;
}

export async function update(): Promise<void> {
  await savedWork.settled();
  const waiting = (await navigator.serviceWorker?.getRegistration().catch(() => undefined))?.waiting;
  if (!waiting) return location.reload();
  waiting.addEventListener("statechange", () => waiting.state === "activated" && location.reload());
  waiting.postMessage({ type: "SKIP_WAITING" });
}

/** Loads a part of the page that waits until it is needed, or says why it cannot. */
export async function loadPart<Module>(load: () => Promise<Module>): Promise<Module | undefined> {
  try {
    return await load();
  } catch {
    notice.value = (await isOutdated())
      ? { text: "This needs the new version of Greenbar. Your work is kept.", action: { label: "Update", run: update } }
      : { text: "A part of Greenbar could not be loaded. Check the network, and reload.", isError: true };
    return undefined;
  }
}
