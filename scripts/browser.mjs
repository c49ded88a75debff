// Finds the browsers that the tests and the benchmarks drive.
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";
import { runTool } from "./tools.mjs";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

const HOW_TO_INSTALL = `No Chrome or Chromium was found, and none could be downloaded. Do one of these:
  - Debian or Ubuntu:   sudo apt-get install chromium
  - macOS or Windows:   install Google Chrome
  - anywhere:           npx playwright install chromium
  - or set CHROME_PATH to the browser's program.`;

/**
 * The program that a variable names, or else the first that is on the PATH or in one of its usual places.
 * @param {string} variable
 * @param {string[]} names
 * @param {string[]} places
 */
function findProgram(variable, names, places) {
  const { [variable]: chosen, PATH = "" } = process.env;
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} is ${chosen}, which does not exist.`);
  const onPath = PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return chosen || [...onPath, ...places].find((path) => existsSync(path));
}

/** @param {string} path */
function onWindows(path) {
  return ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].map((folder) => join(process.env[folder] ?? "", path));
}

function findChrome() {
  return findProgram("CHROME_PATH", NAMES, [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    ...onWindows("Google/Chrome/Application/chrome.exe"),
    chromium.executablePath(),
  ]);
}

export function findFirefox() {
  return findProgram(
    "FIREFOX_PATH",
    ["firefox-esr", "firefox"],
    ["/Applications/Firefox.app/Contents/MacOS/firefox", ...onWindows("Mozilla Firefox/firefox.exe")],
  );
}

/** WebKitGTK's driver, its small browser and a virtual screen for that, if all three are there. */
export function findWebKit() {
  const libraries = existsSync("/usr/lib") ? readdirSync("/usr/lib").map((name) => join("/usr/lib", name)) : [];
  const places = [...libraries.filter((folder) => folder.includes("-linux-")), "/usr/lib", "/usr/libexec"].flatMap(
    (folder) => ["webkit2gtk-4.1", "webkitgtk-6.0", "webkit2gtk-4.0"].map((name) => join(folder, name, "MiniBrowser")),
  );
  const driver = findProgram("WEBKIT_DRIVER_PATH", ["WebKitWebDriver"], []);
  const browser = findProgram("WEBKIT_PATH", [], places);
  const xvfb = findProgram("XVFB_PATH", ["Xvfb"], []);
  return driver && browser && xvfb ? { driver, browser, xvfb } : undefined;
}

/**
 * How to launch a Chrome or Chromium on this machine. It downloads one if there is none.
 * @returns {{ executablePath: string, args: string[] }}
 */
export function launchOptions() {
  let executablePath = findChrome();
  if (!executablePath) {
    try {
      runTool("@playwright/test", ["install", "chromium"]);
    } catch {
      // The advice below covers it.
    }
    executablePath = findChrome();
  }
  if (!executablePath) throw new Error(HOW_TO_INSTALL);
  return { executablePath, args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"] };
}
