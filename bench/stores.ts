// One dispatch, until every selector is up to date, in five stores; then many watched queries, in two caches.

import { writeFileSync } from "node:fs";

import type { Browser, Page } from "@playwright/test";

import { serveSite } from "../scripts/lib/static-site.ts";
import { OUT, bundle } from "./contenders.ts";
import { figure, printTable, takeTurns } from "./report.ts";

const STORES = ["slice-store", "Redux Toolkit", "yewdux", "reactive_stores", "RwSignal"];
const CACHES = ["slice-store", "TanStack Query"];

export async function stores(browser: Browser): Promise<void> {
  await dispatches(await open(browser, "page", "timeDispatch"));
  await queries(await open(browser, "queries-page", "timeQueries"));
}

async function open(browser: Browser, script: string, timer: string): Promise<Page> {
  writeFileSync(`${OUT}/store/${script}.js`, bundle(`bench/store/${script}.ts`));
  const site = await serveSite(`${OUT}/store`, () => `<script type="module" src="/${script}.js"></script>`);
  const page = await browser.newPage();
  await page.goto(site.url);
  await page.waitForFunction(`window.${timer}`);
  return page;
}

async function queries(page: Page): Promise<void> {
  const time = (cache: string, count: number): Promise<{ load: number; refresh: number }> =>
    page.evaluate(`timeQueries("${cache}", ${count})`);
  const rows: string[][] = [];
  // Or the first rows would time the compilers.
  await takeTurns(3, CACHES, (cache) => time(cache, 4000));
  for (const count of [125, 250, 500, 1000, 4000, 16_000]) {
    const results = await takeTurns(9, CACHES, (cache) => time(cache, count));
    rows.push([figure(count), ...results.flatMap(({ load, refresh }) => [figure(load), figure(refresh)])]);
  }
  printTable(["Watched queries", ...CACHES.flatMap((cache) => [`${cache}: load, ms`, "Refresh, ms"])], rows);
  await page.close();
}

async function dispatches(page: Page): Promise<void> {
  for (const onChanged of [false, true]) {
    const rows: string[][] = [];
    for (const selectors of [10, 1000, 10_000]) {
      for (const items of [100, 10_000]) {
        const results = await takeTurns(5, STORES, async (store) => ({
          microseconds: await page.evaluate<number>(`timeDispatch("${store}", ${selectors}, ${items}, ${onChanged})`),
        }));
        const ours = results[0]?.microseconds ?? NaN;
        const cells = results.map(
          ({ microseconds }, index) => figure(microseconds) + (index ? ` (${figure(microseconds / ours)}×)` : ""),
        );
        rows.push([figure(selectors), `${items / 100}×`, ...cells]);
      }
    }
    printTable(
      [
        `Selectors on ${onChanged ? "the changed" : "another"} slice`,
        "State",
        ...STORES.map((store) => `${store}, µs`),
      ],
      rows,
    );
  }
  await page.close();
}
