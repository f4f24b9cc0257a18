import { defineConfig } from "@playwright/test";

import { chromiumOptions } from "./scripts/lib/chromium.ts";

export default defineConfig({
  testDir: "e2e",
  testIgnore: "server-example/**",
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: { launchOptions: chromiumOptions, serviceWorkers: "block", timezoneId: "Asia/Tokyo", actionTimeout: 15_000 },
});
