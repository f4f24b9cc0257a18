// From navigation until 15 rows show figures, on a slow phone's network and processor.

import type { Browser, BrowserContext } from "@playwright/test";

import { serveApi, serveBaseline, serveHerodex } from "./contenders.ts";
import { NEXT_FRAME, figure, printTable, takeTurns } from "./report.ts";

const NETWORK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 94_000 };
const CPU_SLOWDOWN = 4;
const API_DELAY_MS = 450;

// The time is taken in the task after the first frame that has the figures, so it includes layout and paint.
const WATCH_PAGE = `
  window.shift = 0;
  new PerformanceObserver((list) => list.getEntries().forEach((entry) => (shift += entry.value))).observe({ type: "layout-shift", buffered: true });
  window.figuresAt = (async (frame) => {
    do await frame(); while (!document.querySelector("tbody")?.rows[14]?.cells[1]?.textContent.includes("%"));
    return new Promise((resolve) => scheduler.postTask(() => resolve(performance.now()), { priority: "user-blocking" }));
  })(${NEXT_FRAME});`;

async function visit(context: BrowserContext, url: string): Promise<{ ms: number; kB: number; shift: number }> {
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  let bytes = 0;
  devtools.on("Network.loadingFinished", (event) => (bytes += event.encodedDataLength));
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", NETWORK);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: CPU_SLOWDOWN });
  await page.goto(`${url}/heroes`, { waitUntil: "commit" });
  const ms = await page.evaluate<number>("figuresAt");
  // Long enough for late shifts, and for the offline worker to install.
  await page.waitForTimeout(2500);
  const shift = await page.evaluate<number>("shift");
  await page.close();
  return { ms, kB: bytes / 1000, shift };
}

export async function load(browser: Browser): Promise<void> {
  const api = await serveApi(1, API_DELAY_MS);
  const sites = [
    await serveHerodex(api.url),
    await serveBaseline(api.url),
    await serveBaseline(api.url, { preloadsApi: true }),
  ];
  const results = await takeTurns(7, sites, async ({ url }) => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 1000 } });
    await context.addInitScript(WATCH_PAGE);
    const [cold, repeat] = [await visit(context, url), await visit(context, url)];
    await context.close();
    return {
      "Cold load, ms": cold.ms,
      "Downloaded, kB": cold.kB,
      "Layout shift": cold.shift,
      "Repeat visit, ms": repeat.ms,
    };
  });
  const rows = Object.keys(results[0] ?? {}).map((measure) => {
    const [ours = 0, theirs = 0, preloading = 0] = results.map((result: Record<string, number>) => result[measure]);
    return [
      measure,
      figure(ours),
      figure(theirs),
      measure === "Layout shift" ? "" : (ours / theirs).toFixed(2),
      figure(preloading),
    ];
  });
  printTable(["Load", "Herodex", "Baseline", "Ratio", "Baseline with the API preloaded"], rows);
}
