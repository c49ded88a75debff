import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/browser.mjs";

/** Chromium, and a way to a page with a fresh profile. The service worker is kept out, since it copies the whole site. */
export async function startBrowser() {
  const browser = await chromium.launch(launchOptions());
  const newPage = () => browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
  return { browser, newPage };
}
