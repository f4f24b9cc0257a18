// The heaviest pages, unthrottled: a parsed match, and histories of 10,000 and 100,000 games.

import { readFileSync } from "node:fs";

import type { Browser, Page } from "@playwright/test";

import { EXPOSE_WASM_MEMORY, memoryOf } from "../scripts/lib/chromium.ts";
import { inventedBuilds } from "../scripts/stand-in/invented-builds.ts";
import { inventedPairs } from "../scripts/stand-in/invented-pairs.ts";
import { startStandIn } from "../scripts/stand-in/server.ts";
import { serveHerodex } from "./contenders.ts";
import { measure } from "./interaction.ts";
import { NEXT_FRAME, figure, printTable, takeTurns } from "./report.ts";

/** Long enough that the page's code is there before its reply. */
const API_DELAY_MS = 1000;
const RECORDED_MATCH = "/matches/7737855912";

const CHANGE_RESULT = `((select) => (repeat) => {
  select.value = ["win", "loss"][repeat % 2];
  select.dispatchEvent(new Event("change", { bubbles: true }));
})(document.querySelector("#field-result"))`;

const ADVICE = `() => document.querySelector(".drafting > :last-child").textContent`;
const PICK_AND_UNDO = `(repeat) => document.querySelector(repeat % 2 ? "form button" : ".hero-grid [value='22']").click()`;

const NOTE_REPLIES = `{
  const send = fetch;
  window.replies = [];
  window.fetch = (...parameters) => send(...parameters).then((reply) => (replies.push([reply.url, performance.now()]), reply));
}`;

/** From the reply's first byte to the task after the first frame that has `selector`. */
async function replyToPage(page: Page, url: string, reply: string, selector: string): Promise<number> {
  await page.goto(url, { waitUntil: "commit" });
  return page.evaluate<number>(`(async (frame) => {
    do await frame(); while (!document.querySelector(${JSON.stringify(selector)}));
    await new Promise((resolve) => scheduler.postTask(resolve, { priority: "user-blocking" }));
    return performance.now() - replies.find(([url]) => url.includes("/api${reply}"))[1];
  })(${NEXT_FRAME})`);
}

export async function pages(browser: Browser): Promise<void> {
  const api = await startStandIn();
  const recordings = process.env.HERODEX_RECORDINGS;
  const body = recordings && readFileSync(`${recordings}${RECORDED_MATCH}.json`, "utf8");
  api.faults.push({ match: RECORDED_MATCH, delayMs: API_DELAY_MS, body }, { match: "/matches", delayMs: API_DELAY_MS });
  const site = await serveHerodex(`${api.url}/api`);
  const newPage = async (): Promise<Page> => {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 1000 },
      serviceWorkers: "block",
      bypassCSP: true,
    });
    await page.addInitScript(EXPOSE_WASM_MEMORY + NOTE_REPLIES);
    return page;
  };

  const [match] = await takeTurns(7, [body ? RECORDED_MATCH : "/matches/8000199999"], async (path) => {
    const page = await newPage();
    const ms = await replyToPage(page, site.url + path, path, "[aria-label=Dire] tbody tr");
    await page.close();
    return { ms };
  });
  printTable(
    ["Parsed match", "Reply to page, ms"],
    [[body ? "Recorded, 303 kB" : "Invented", figure(match?.ms ?? NaN)]],
  );

  site.files["/pairs.json"] = inventedPairs();
  Object.assign(site.files, inventedBuilds());
  const drafts = { "No position": "", "With a position": "&position=3", "In the game plan": "&position=3&me=axe" };
  const picks = await takeTurns(5, Object.values(drafts), async (query) => {
    const page = await newPage();
    await page.goto(`${site.url}/draft?allies=axe,lina,bane&enemies=medusa,lion,pudge${query}`);
    await page.locator(".advice li, .spells").first().waitFor();
    const { total } = await measure(browser, page, PICK_AND_UNDO, ADVICE);
    await page.close();
    return { total };
  });
  printTable(
    ["Draft", "A pick, ms of script"],
    Object.keys(drafts).map((name, index) => [name, figure(picks[index]?.total ?? NaN)]),
  );

  const [few, many] = await takeTurns(5, [10_000, 100_000], async (account) => {
    const page = await newPage();
    const path = `/players/${account}/matches`;
    const shown = await replyToPage(page, `${site.url}${path}?turbo=1`, path, "tbody tr");
    const { wasm, heap } = await memoryOf(page);
    const rows = await page.locator("tbody tr").count();
    const { total } = await measure(browser, page, CHANGE_RESULT);
    await page.close();
    return {
      "Reply to page, ms": shown,
      "Filter change, ms of script": total,
      "Memory, MB": (wasm + heap) / 1e6,
      "Rows in the DOM": rows,
    };
  });
  const rows = Object.entries(few ?? {}).map(([name, small]) => {
    const large = (many as Record<string, number>)[name] ?? NaN;
    return [name, figure(small), figure(large), figure(large / small)];
  });
  printTable(["History", "10,000 games", "100,000 games", "Ratio"], rows);
}
