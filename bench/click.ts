// From a click until the next page's figures are painted, after a hover that does or does not prefetch.

import type { Browser } from "@playwright/test";

import { startStandIn } from "../scripts/stand-in/server.ts";
import { serveHerodex } from "./contenders.ts";
import { NEXT_FRAME, figure, printTable, takeTurns } from "./report.ts";

const API_DELAY_MS = 450;
const HOVER_MS = 300;
/** By then the app has fetched its sections, so only the requests differ. */
const IDLE_MS = 4500;

const SCOREBOARD = "[aria-label=Dire] tbody tr";
const CLICKS = [
  {
    name: "A hero's tab",
    from: "/heroes/axe",
    link: "a[href$='/matchups']",
    figures: "[aria-label='Professional matchups'] tbody tr",
  },
  {
    name: "A match, from the list of series",
    from: "/matches",
    link: "main a[href^='/matches/']",
    figures: SCOREBOARD,
  },
  {
    name: "A match, from a player's table",
    from: "/players/50/matches",
    link: "tbody a[href^='/matches/']",
    figures: SCOREBOARD,
  },
];

/** The app prefetches nothing for a browser that saves data. */
const SAVE_DATA = `Object.defineProperty(navigator, "connection", { value: { saveData: true } })`;

const timeNextClick = (figures: string): string => `void (window.clickToFigures = new Promise((done) =>
  addEventListener("click", async ({ timeStamp }) => {
    do await (${NEXT_FRAME})(); while (!document.querySelector(${JSON.stringify(figures)}));
    scheduler.postTask(() => done(performance.now() - timeStamp), { priority: "user-blocking" });
  }, true)))`;

export async function click(browser: Browser): Promise<void> {
  const api = await startStandIn();
  api.faults.push({ match: "/api/", delayMs: API_DELAY_MS });
  const site = await serveHerodex(`${api.url}/api`);
  const rows = [];
  for (const { name, from, link, figures } of CLICKS) {
    const times = await takeTurns(5, [false, true], async (prefetches) => {
      const page = await browser.newPage({
        viewport: { width: 1280, height: 1000 },
        serviceWorkers: "block",
        bypassCSP: true,
      });
      if (!prefetches) await page.addInitScript(SAVE_DATA);
      await page.goto(site.url + from);
      await page.waitForTimeout(IDLE_MS);
      await page.evaluate(timeNextClick(figures));
      await page.locator(link).first().hover();
      await page.waitForTimeout(HOVER_MS);
      await page.mouse.down();
      await page.mouse.up();
      const ms = await page.evaluate<number>("clickToFigures");
      await page.close();
      return { ms };
    });
    const [plain = NaN, prefetched = NaN] = times.map(({ ms }) => ms);
    rows.push([name, figure(plain), figure(prefetched), (prefetched / plain).toFixed(2)]);
  }
  printTable(["Click to figures", "Without prefetch, ms", "With, ms", "Ratio"], rows);
}
