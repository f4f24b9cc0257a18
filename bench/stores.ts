// One dispatch, until every selector is up to date, in five stores in one page.

import { writeFileSync } from "node:fs";

import type { Browser } from "@playwright/test";

import { serveSite } from "../scripts/lib/static-site.ts";
import { OUT, bundle } from "./contenders.ts";
import { figure, printTable, takeTurns } from "./report.ts";

const STORES = ["slice-store", "Redux Toolkit", "yewdux", "reactive_stores", "RwSignal"];

export async function stores(browser: Browser): Promise<void> {
  writeFileSync(`${OUT}/store/page.js`, bundle("bench/store/page.ts"));
  const site = await serveSite(`${OUT}/store`, () => '<script type="module" src="/page.js"></script>');
  const page = await browser.newPage();
  await page.goto(site.url);
  await page.waitForFunction("window.timeDispatch");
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
