// The address holds the state, so a page that was reached by clicking must equal a fresh load of its address.
// This walk finds the pages and their controls itself. HERODEX_SEED makes it take other steps.

import type { Page } from "@playwright/test";

import { Random } from "../../scripts/stand-in/random.ts";
import { expect, open, searchBox, test, visit } from "../fixtures.ts";
import { BACK, type Control, findControls, use } from "./controls.ts";
import { Walker, WIDTHS, addressOf } from "./walker.ts";

const SEED = process.env.HERODEX_SEED ?? "1";
/** Each is a test of its own, so that they run side by side. */
const PARTS = 6;
/** Of the controls that a tab shares with one before it, so many are used again. */
const REPEATS = 1;

const pathOf = (address: string) => address.split("?")[0];
/** `/heroes/axe/items` and `/heroes/bane/items` are one kind of page. */
const kindOf = (address: string) => pathOf(address).replace(/^(\/[^/]+)\/[^/]+/, "$1/*");
/** A page and its tabs. */
const sectionOf = (address: string) => kindOf(address).replace(/\*.*/, "*");

/** One address for each kind of page that links or the search box lead to. */
async function findPages(page: Page): Promise<string[]> {
  await open(page, "/");
  // The stand-in's first few players are special cases.
  await searchBox(page).fill("Player 50");
  await page.keyboard.press("Enter");
  await page.waitForURL(/search/);
  const found = new Map([[kindOf(addressOf(page)), addressOf(page)]]);
  for (const address of found.values()) {
    await visit(page, address);
    const links = page.locator("#app a[href^='/']:not(.skip)");
    const addresses = await links.evaluateAll((all) => all.map((link) => link.getAttribute("href")));
    for (const link of addresses) if (!found.has(kindOf(link))) found.set(kindOf(link), link);
  }
  return [...found.values()].sort();
}

/** Uses every kind of control that the pages have, in an order of chance, and sometimes goes back. */
async function walkThrough(addresses: string[], walker: Walker, random: Random) {
  const uses = new Map<string, number>();
  // A table may be right after a select's first change, and wrong after its second.
  const isDue = ({ kind, type }: Control) => (uses.get(kind) ?? 0) < (type === "select" ? 2 : 1);
  for (const address of addresses) {
    await walker.enter(address, random.pick(WIDTHS));
    for (let repeats = address === addresses[0] ? 0 : REPEATS; ;) {
      const all = await findControls(walker.page);
      const fields = all.filter((control) => control.values.length > 0);
      const choice = all.some(isDue) ? all.filter(isDue) : repeats-- > 0 ? fields : [];
      if (choice.length === 0) break;
      const kind = random.pick([...new Set(choice.map((control) => control.kind))]);
      uses.set(kind, (uses.get(kind) ?? 0) + 1);
      const { addsEntry } = await walker.take(use(random.pick(choice.filter((one) => one.kind === kind)), random));
      const hasLeft = pathOf(addressOf(walker.page)) !== pathOf(address);
      if (addsEntry && (hasLeft || random.between(0, 1) < 0.25)) await walker.take(BACK);
    }
  }
}

/** Found once by each worker. */
let addresses: string[];

for (let part = 0; part < PARTS; part++) {
  test(`after every step, a page is laid out whole and equals a fresh load (part ${part + 1})`, async ({
    page,
    context,
    api,
  }) => {
    test.setTimeout(900_000);
    // So that all tabs state the same ages, and show the same moment of the live games.
    await context.clock.setFixedTime(Date.now());
    api.faults.push({ match: "/live", body: await (await fetch(`${api.url}/api/live`)).text() });
    // A parse would go on changing the page by itself.
    api.faults.push({ match: "^POST", status: 400 });
    addresses ??= await findPages(page);
    await page.close();
    expect(addresses.map(kindOf)).toEqual(expect.arrayContaining(["/heroes", "/user", "/matches/*/combat"]));
    for (const section of [...new Set(addresses.map(sectionOf))].filter((_, index) => index % PARTS === part)) {
      await test.step(section, async () => {
        const walker = await Walker.start(context);
        const pages = addresses.filter((address) => sectionOf(address) === section);
        await walkThrough(pages, walker, new Random(`${SEED} ${section}`));
        console.log(`${section}: ${walker.steps} steps on ${pages.length} pages`);
        await walker.close();
      });
    }
  });
}
