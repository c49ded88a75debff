import { existsSync } from "node:fs";
import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.mjs";

/** Debian's build of Chromium with no window of its own. It takes a third less work to start a page. */
const HEADLESS_SHELL = "/usr/bin/chromium-headless-shell";

const browser = launchOptions();
if (!process.env.CHROME_PATH && existsSync(HEADLESS_SHELL)) browser.executablePath = HEADLESS_SHELL;
// Each test loads the compiler afresh, and is over before optimising it could pay.
browser.args.push("--js-flags=--liftoff-only");
// A classroom's address is no secure context, and nor is this made-up name for loopback.
browser.args.push("--host-resolver-rules=MAP classroom.test 127.0.0.1");

export default defineConfig({
  testDir: "e2e",
  // A test's tier is in its file's name, or it has `@slow` in its title. docs/testing.md says which command runs which.
  projects: [
    { name: "medium", grepInvert: /\.slow\.spec\.ts|@slow/ },
    { name: "slow", grep: /\.(slow|sweep)\.spec\.ts|@slow/ },
  ],
  workers: 2,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    launchOptions: browser,
    viewport: { width: 1366, height: 768 },
    // A spinner would keep a core busy with painting.
    reducedMotion: "reduce",
    screenshot: "only-on-failure",
    // Each profile would otherwise copy the whole site. The offline tests allow it.
    serviceWorkers: "block",
  },
});
