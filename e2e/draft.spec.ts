import { readFileSync } from "node:fs";

import type { Page } from "@playwright/test";

import { tallyOfCsv } from "../scripts/pairs/csv.ts";
import { button, expect, open, rows, select, test } from "./fixtures.ts";

const advice = (page: Page) => page.getByRole("list", { name: "Next pick" }).getByRole("listitem");
const field = (page: Page) => page.getByLabel("Type, then Enter");

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("four enemies and three allies take eight taps, and the advice needs no sideways scrolling", async ({
    page,
  }) => {
    await open(page, "/draft");
    const grid = page.getByRole("group", { name: "All heroes" });
    const heroes = (...names: string[]) => names.map((name) => grid.getByRole("button", { name, exact: true }));
    const taps = [
      ...heroes("Medusa", "Lion", "Pudge", "Zeus"),
      page.getByText("Allies", { exact: true }),
      ...heroes("Axe", "Bane", "Lina"),
    ];
    for (const target of taps) await target.tap();
    expect(taps).toHaveLength(8);
    await expect(page).toHaveURL("/draft?allies=axe,bane,lina&enemies=medusa,lion,pudge,zeus");
    await expect(advice(page)).toHaveCount(8);
    await expect(page.getByText(/^Your chance: \d\d%$/)).toBeVisible();
    await expect(page.getByText("These pairs are invented.")).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

test("the keyboard enters a draft, a suggestion can be taken, and every change can be undone", async ({ page }) => {
  await open(page, "/draft");
  await field(page).focus();
  for (const keys of ["dusa\n", "dusa\n"]) await page.keyboard.type(keys);
  await field(page).clear();
  await page.getByText("Bans", { exact: true }).click();
  await expect(field(page)).toBeFocused();
  await page.keyboard.type("pud\n");
  await expect(page).toHaveURL("/draft?enemies=medusa&bans=pudge");
  await expect(advice(page).first()).toContainText(/Strength [+−]?\d\.\dFit [+−]?\d\.\d/);
  const best = await advice(page).first().getByRole("link").getAttribute("href");
  await advice(page).first().getByRole("button").click();
  await button(page, "Remove Medusa").click();
  await expect(page).toHaveURL(`/draft?allies=${best.split("/").pop()}&bans=pudge`);
  await button(page, "Clear").click();
  for (let step = 0; step < 3; step++) await button(page, "Undo").click();
  await expect(page).toHaveURL("/draft?enemies=medusa&bans=pudge");
});

test("suggestions follow my rank, and can be limited to a pool or to my heroes", async ({ page }) => {
  const pools = { version: 1, data: [{ name: "mine", heroes: ["puck", "lina", "axe"] }] };
  await page.addInitScript((text) => localStorage.setItem("herodex.pools", text), JSON.stringify(pools));
  await open(page, "/draft?enemies=axe,nobody&mine=1&scope=x");
  await expect(page.locator("main > .notice")).toHaveText(
    /No hero goes by “nobody”.*“x” is not a value of “scope”.*press “This is me”/,
  );
  await select(page, "Suggest from").selectOption({ label: "mine" });
  await expect(advice(page).getByRole("link")).toHaveText([/Puck|Lina/, /Puck|Lina/]);

  await open(page, "/players/50");
  await button(page, "This is me").click();
  await page.route("**/players/50/heroes*", (route) =>
    route.fulfill({
      json: [
        { hero_id: 2, games: 10, win: 5 },
        { hero_id: 3, games: 9, win: 5 },
      ],
    }),
  );
  await page.evaluate(() => caches.delete("herodex-replies-1"));
  await open(page, "/draft?mine=1");
  await expect(advice(page).getByRole("link")).toHaveText(["Axe"]);
  await expect(select(page, "Strength in")).not.toHaveValue("public");
});

for (const [kind, file, cause] of [
  ["no table", undefined, "This site has no table of pairs."],
  ["a broken table", '{"version":1,"heroes":[1', "reply was cut off"],
  ["a newer format", '{"version":2}', "It is in format 2"],
]) {
  test(`with ${kind}, the draft ranks by strength alone, and both pages say why`, async ({ page, site }) => {
    site.files = file ? { "/pairs.json": file } : {};
    await open(page, "/draft?enemies=medusa");
    await expect(page.locator("main")).toContainText(new RegExp(`${cause}.*ranked by their strength alone`, "s"));
    await expect(advice(page).first()).toContainText(/Strength \+\d\.\dFit –/);
    await open(page, "/heroes/axe/counters");
    await expect(page.locator("main")).toContainText(new RegExp(`${cause}.*cannot be shown`, "s"));
  });
}

test("on real counts, Anti-Mage wins 9 points more against Medusa, and Chen has empty lists", async ({
  page,
  site,
}) => {
  test.skip(!process.env.HERODEX_GAMES, "HERODEX_GAMES is not set");
  const tally = tallyOfCsv(readFileSync(`${process.env.HERODEX_GAMES}/pairs.csv.gz`));
  site.files["/pairs.json"] = JSON.stringify(tally.table({ to: "2026-06-28", patch: "7.41d" }));
  await open(page, "/heroes/anti-mage/counters");
  await expect(rows(page, "Wins more often against").first()).toHaveText(/^Medusa\+9\.2 ± 1\.1/);
  await expect(
    page.getByText(/58% of games. Pairs are from 2,04\d,\d+ games up to 28 Jun 2026, in patch 7.41d/),
  ).toBeVisible();
  await open(page, "/heroes/chen/counters");
  await expect(page.getByText("Nobody, beyond what chance would give.")).toHaveCount(3);
  await open(page, "/draft?enemies=medusa");
  await expect(advice(page).filter({ hasText: "Anti-Mage" })).toContainText("+9.2 against Medusa");
});
