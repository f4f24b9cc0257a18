// From navigation until 15 rows show figures, on a slow phone's network and processor.

import type { Browser, BrowserContext } from "@playwright/test";

import { serveApi, serveBaseline, serveHerodex, serveSnapshot } from "./contenders.ts";
import { NEXT_FRAME, figure, printTable, takeTurns } from "./report.ts";

const NETWORK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 94_000 };
const CPU_SLOWDOWN = 4;
const API_DELAY_MS = 450;

// Each time is taken in the task after the first frame that has the figures, so it includes layout and paint.
// Live figures are the app's own, and not the day-old ones of a snapshot.
const WATCH_PAGE = `
  window.shift = 0;
  new PerformanceObserver((list) => list.getEntries().forEach((entry) => (shift += entry.value))).observe({ type: "layout-shift", buffered: true });
  const timeOf = async (isThere, frame = ${NEXT_FRAME}) => {
    do await frame(); while (!isThere());
    return new Promise((resolve) => scheduler.postTask(() => resolve(performance.now()), { priority: "user-blocking" }));
  };
  const hasFigures = () => document.querySelector("tbody")?.rows[14]?.cells[1]?.textContent.includes("%");
  const isLive = () => !document.querySelector("#snapshot") && !document.querySelector(".freshness")?.textContent.includes("day");
  window.times = Promise.all([timeOf(hasFigures), timeOf(() => hasFigures() && isLive())]);`;

interface Visit {
  figures: number;
  live: number;
  kB: number;
  shift: number;
}

async function visit(context: BrowserContext, url: string): Promise<Visit> {
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  let bytes = 0;
  devtools.on("Network.loadingFinished", (event) => (bytes += event.encodedDataLength));
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", NETWORK);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: CPU_SLOWDOWN });
  await page.goto(`${url}/heroes`, { waitUntil: "commit" });
  const [figures, live] = await page.evaluate<[number, number]>("times");
  const kB = bytes / 1000;
  // Long enough for late shifts, and for the offline worker to install.
  await page.waitForTimeout(2500);
  const shift = await page.evaluate<number>("shift");
  await page.close();
  return { figures, live, kB, shift };
}

export async function load(browser: Browser): Promise<void> {
  const api = await serveApi(1, API_DELAY_MS);
  const sites = [
    await serveHerodex(api.url),
    await serveSnapshot(api.url),
    await serveBaseline(api.url),
    await serveBaseline(api.url, { preloadsApi: true }),
  ];
  const results = await takeTurns(7, sites, async ({ url }) => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 1000 } });
    await context.addInitScript(WATCH_PAGE);
    const [cold, repeat] = [await visit(context, url), await visit(context, url)];
    await context.close();
    return {
      "Cold load to figures, ms": cold.figures,
      "Cold load to live figures and controls, ms": cold.live,
      "Downloaded, kB": cold.kB,
      "Layout shift": cold.shift,
      "Repeat visit to figures, ms": repeat.figures,
    };
  });
  const rows = Object.keys(results[0] ?? {}).map((measure) => {
    const [plain = 0, snapshot = 0, theirs = 0, preloading = 0] = results.map(
      (result: Record<string, number>) => result[measure],
    );
    const compared = (ours: number): string =>
      figure(ours) + (measure === "Layout shift" ? "" : ` (${(ours / theirs).toFixed(2)}×)`);
    return [measure, compared(plain), compared(snapshot), figure(theirs), figure(preloading)];
  });
  printTable(["Load", "Herodex", "With a snapshot", "Baseline", "Baseline with the API preloaded"], rows);
}
