import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.mjs";

export default defineConfig({
  testDir: "e2e",
  // Each page starts a compiler and a type checker, which is work enough for two cores.
  workers: 1,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    launchOptions: launchOptions(),
    viewport: { width: 1366, height: 768 },
    screenshot: "only-on-failure",
    // Each profile would otherwise copy the whole site. The offline tests allow it.
    serviceWorkers: "block",
  },
});
