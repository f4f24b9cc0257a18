// Every kind of page on a phone, with its filters chosen and its rows opened.

import type { Page } from "@playwright/test";

import { expect, open, settled, visit } from "../fixtures.ts";
import { cutTexts } from "./cut.ts";
import { lookAt } from "./look.ts";

const WIDTHS = [360, 390];
/** Enough for every hero. */
const ROWS = 130;

/** The pages with filters that only an address, or several choices together, can set. */
export const FILTERED = [
  "/players/1234/matches?hero=keeper-of-the-light&from=2021-06-15&mode=1&lobby=5&side=radiant&result=loss&party=1",
  "/players/1234?with=50&against=51",
];

async function expectWhole(page: Page, where: string) {
  for (const width of WIDTHS) {
    await page.setViewportSize({ width, height: 740 });
    const { faults } = await lookAt(page);
    const cut = (await cutTexts(page, ROWS)).map((text) => `“${text}” is cut`);
    expect.soft([...new Set([...faults, ...cut])], `${where} at ${width} px`).toEqual([]);
  }
}

const openEverything = (page: Page) =>
  page
    .locator("main :is(details:not([open]) > summary, .filter-toggle[aria-expanded=false], .opener)")
    .evaluateAll((all: HTMLElement[]) => all.forEach((opener) => opener.click()))
    .then(() => settled(page));

/** Looks at each page as it opens, and again as each select is given its longest option. */
export async function expectAllWhole(page: Page, language: string, urls: string[]) {
  await page.setViewportSize({ width: WIDTHS[0], height: 740 });
  await open(page, `/nowhere?lang=${language}`);
  const chosen = new Set<string>();
  for (const url of urls) {
    await visit(page, url);
    await openEverything(page);
    await expectWhole(page, url);
    const selects = page.locator("main select:visible");
    for (let place = 0; place < (await selects.count()); place++) {
      const [id, longest] = await selects.nth(place).evaluate((select: HTMLSelectElement) => {
        const [option] = [...select.options].sort((one, other) => other.text.length - one.text.length);
        return [select.id, option.value];
      });
      // A page's tabs share its filters.
      const key = `${url.split(/[/?]/)[1]} ${id} ${longest}`;
      if (chosen.has(key)) continue;
      chosen.add(key);
      await selects.nth(place).selectOption(longest);
      await settled(page);
      await expectWhole(page, `${url} with ${id} = ${longest}`);
    }
  }
}
