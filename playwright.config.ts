import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.mjs";

const browser = launchOptions();
// Each test loads the compiler afresh, and is over before optimising it could pay.
browser.args.push("--js-flags=--liftoff-only");
// A classroom's address is no secure context, and nor is this made-up name for loopback.
browser.args.push("--host-resolver-rules=MAP classroom.test 127.0.0.1");

export default defineConfig({
  testDir: "e2e",
  workers: 2,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    launchOptions: browser,
    viewport: { width: 1366, height: 768 },
    screenshot: "only-on-failure",
    // Each profile would otherwise copy the whole site. The offline tests allow it.
    serviceWorkers: "block",
  },
});
