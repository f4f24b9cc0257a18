import { brotliCompressSync } from "node:zlib";

import type { Request } from "@playwright/test";

import { expect, open, test } from "./fixtures.ts";

/** Just above the figure in docs/performance.md. Raise it only for something worth the wait. */
const BUDGET_KB = 297;

test("the first view stays within its download budget", async ({ page }) => {
  const finished: Request[] = [];
  page.on("requestfinished", (request) => finished.push(request));
  const [stats] = await Promise.all([page.waitForRequest(/heroStats/), open(page, "/heroes")]);
  const others = await Promise.all(finished.filter((request) => request !== stats).map((request) => request.sizes()));
  // Asked for again, since Chromium may not keep a body that the page read as a stream.
  const body = await (await page.request.get(stats.url(), { failOnStatusCode: true })).body();
  // The stand-in does not compress, as OpenDota does.
  const total = others.reduce((sum, size) => sum + size.responseBodySize, brotliCompressSync(body).length);
  expect(total / 1000).toBeGreaterThan(100);
  expect(total / 1000).toBeLessThan(BUDGET_KB);
});
