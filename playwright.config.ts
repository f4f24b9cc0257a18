import { defineConfig } from "@playwright/test";

import { chromiumOptions } from "./scripts/lib/chromium.ts";

export default defineConfig({
  testDir: "e2e",
  // The walk's parts are the longest tests. They go first, so that no worker ends up with one alone.
  projects: [
    { name: "walk", testMatch: "walk/*.spec.ts" },
    { name: "pages", testIgnore: ["examples/**", "walk/**"] },
  ],
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: { launchOptions: chromiumOptions, serviceWorkers: "block", timezoneId: "Asia/Tokyo", actionTimeout: 15_000 },
});
