import { brotliCompressSync } from "node:zlib";

import { expect, open, test } from "./fixtures.ts";

/** Just above the figure in docs/performance.md. Raise it only for something worth the wait. */
const BUDGET_KB = 297;

test("the first view stays within its download budget", async ({ page }) => {
  const sizes: Promise<number>[] = [];
  page.on("requestfinished", (request) => sizes.push(request.sizes().then((size) => size.responseBodySize)));
  // The stand-in does not compress, as OpenDota does.
  const [reply] = await Promise.all([page.waitForResponse(/heroStats/), open(page, "/heroes")]);
  const body = await reply.body();
  const uncompressed = (await reply.request().sizes()).responseBodySize;
  const total = (await Promise.all(sizes)).reduce(
    (sum, size) => sum + size,
    brotliCompressSync(body).length - uncompressed,
  );
  expect(total / 1000).toBeGreaterThan(100);
  expect(total / 1000).toBeLessThan(BUDGET_KB);
});
