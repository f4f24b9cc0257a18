// Herodex alone: memory over many navigations, and time over many rows.

import type { Browser } from "@playwright/test";

import { EXPOSE_WASM_MEMORY, memoryOf } from "../scripts/lib/chromium.ts";
import { startStandIn } from "../scripts/stand-in/server.ts";
import { serveApi, serveHerodex } from "./contenders.ts";
import { figure, printTable, takeTurns } from "./report.ts";

const IS_SETTLED = `document.querySelector("tbody tr") && !document.querySelector("[aria-busy=true]")`;

async function memory(browser: Browser): Promise<void> {
  const site = await serveHerodex(`${(await startStandIn()).url}/api`);
  const page = await browser.newPage({ serviceWorkers: "block", bypassCSP: true });
  await page.addInitScript(EXPOSE_WASM_MEMORY);
  await page.goto(`${site.url}/heroes`);
  const rows: string[][] = [];
  for (let count = 1; count <= 400; count++) {
    const url = ["/heroes", `/players/${count + 9}`, `/teams/${count}`, `/heroes/${(count % 23) + 1}/matchups`][
      count % 4
    ];
    await page.evaluate(`history.pushState(null, "", "${url}"), dispatchEvent(new PopStateEvent("popstate"))`);
    await page.waitForFunction(IS_SETTLED);
    if (count % 100 === 0) {
      const { wasm, heap, nodes } = await memoryOf(page);
      rows.push([String(count), figure(wasm / 1e6), figure(heap / 1e6), String(nodes)]);
    }
  }
  await page.close();
  printTable(["Navigations", "Wasm memory, MB", "JavaScript heap, MB", "DOM nodes"], rows);
}

async function rowCounts(browser: Browser): Promise<void> {
  const sites = [await serveHerodex((await serveApi(1, 500)).url), await serveHerodex((await serveApi(10, 500)).url)];
  const [few, many] = await takeTurns(5, sites, async ({ url }) => {
    const page = await browser.newPage({ serviceWorkers: "block", bypassCSP: true });
    await page.goto(`${url}/heroes`);
    const sinceReply = `performance.now() - performance.getEntriesByType("resource").find((entry) => entry.name.endsWith("heroStats")).responseEnd`;
    const ms = Number(await (await page.waitForFunction(`${IS_SETTLED} && ${sinceReply}`)).jsonValue());
    await page.close();
    return { ms };
  });
  const [a, b] = [few?.ms ?? NaN, many?.ms ?? NaN];
  printTable(["Reply to last row", "127 rows", "1,270 rows", "Ratio"], [["ms", figure(a), figure(b), figure(b / a)]]);
}

export async function growth(browser: Browser): Promise<void> {
  await memory(browser);
  await rowCounts(browser);
}
