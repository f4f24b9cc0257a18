import { defineConfig } from "@playwright/test";

import app from "../../playwright.config.ts";

const address = "127.0.0.1:3917";

export default defineConfig({
  ...app,
  testDir: ".",
  projects: undefined,
  outputDir: "../../test-results",
  // The tests count the server's stores.
  workers: 1,
  use: { ...app.use, baseURL: `http://${address}` },
  webServer: {
    command: 'scripts/serve-example ${HERODEX_EXAMPLE:+"$HERODEX_EXAMPLE"}',
    cwd: "../..",
    env: { LEPTOS_SITE_ADDR: address },
    url: `http://${address}/stores`,
    timeout: 30 * 60_000,
  },
});
