import { readFileSync } from "node:fs";

import type { Locator, Page } from "@playwright/test";

import { tallyOfCsv } from "../scripts/pairs/csv.ts";
import { expect, open, rows, select, test } from "./fixtures.ts";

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

  test("my rank, position and pool, the suggestions and then the typing box are on the first screen", async ({
    page,
  }) => {
    await open(page, "/draft?position=3");
    for (const label of ["Rank", "Position", "Suggest from"])
      await expect(select(page, label)).toBeInViewport({ ratio: 1 });
    await expect(field(page)).toBeInViewport({ ratio: 1 });
    const box = await field(page).boundingBox();
    for (const name of ["medusa", "lion", "pudge"]) {
      await field(page).fill(name);
      await field(page).press("Enter");
    }
    await page.evaluate(() => scrollTo(0, 0));
    expect(await field(page).boundingBox()).toEqual(box);
    await expect(advice(page).nth(2)).toBeInViewport();
    expect((await advice(page).nth(2).boundingBox()).y).toBeLessThan(box.y);
  });

  test("my pick brings the game plan onto the first screen, and enemies can still be tapped in", async ({ page }) => {
    await open(page, "/draft?position=3&enemies=medusa");
    await advice(page).first().getByRole("button").tap();
    await expect(page.locator(".starting-items")).toBeInViewport();
    await field(page).tap();
    await page.getByRole("button", { name: "Ancient Apparition", exact: true }).tap();
    await expect(page).toHaveURL(/enemies=medusa,ancient-apparition&me=/);
  });

  test("choosing my hero far down the page keeps its field in focus and in view", async ({ page }) => {
    await open(page, "/draft?allies=axe,lion&enemies=medusa");
    await select(page, "Game plan for").scrollIntoViewIfNeeded();
    await select(page, "Game plan for").selectOption("Axe");
    await expect(select(page, "Game plan for")).toBeFocused();
    await expect(page.locator(".starting-items")).toBeInViewport();
  });

  /** Both taps land on one spot, whatever is there by then. */
  async function doubleTap(page: Page, target: Locator) {
    await target.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await target.boundingBox();
    for (let tap = 0; tap < 2; tap++) await page.touchscreen.tap(x + width / 2, y + height / 2);
  }

  test("in Chinese, five heroes go in by pinyin initials and nicknames, and a double tap adds one", async ({
    page,
  }) => {
    await open(page, "/draft?lang=zh-CN");
    const heroes = page.locator(".hero-grid button");
    for (const [text, name] of Object.entries({
      fw: "斧王",
      屠夫: "帕吉",
      剑圣: "主宰",
      sjsn: "水晶室女",
      lm: "风暴之灵",
    })) {
      await page.getByLabel("输入后按回车").fill(text);
      await doubleTap(page, heroes.filter({ hasText: name }));
    }
    await expect(page).toHaveURL("/draft?enemies=axe,pudge,juggernaut,crystal-maiden,storm-spirit");
  });

  test("typing brings the best matches into view", async ({ page }) => {
    await open(page, "/draft");
    await page.getByRole("button", { name: "Zeus", exact: true }).scrollIntoViewIfNeeded();
    await field(page).fill("an");
    await expect(page.getByRole("button", { name: "Anti-Mage", exact: true })).toBeInViewport({ ratio: 1 });
  });

  test("a double tap takes one suggestion, removes one hero or undoes one change", async ({ page }) => {
    await open(page, "/draft?enemies=axe,lion,zeus");
    await doubleTap(page, advice(page).first().getByRole("button"));
    await doubleTap(page, page.getByRole("button", { name: "Remove Axe" }));
    await expect(page).toHaveURL(/allies=[a-z-]+&enemies=lion,zeus$/);
    await doubleTap(page, page.getByRole("button", { name: "Undo" }));
    await expect(page).toHaveURL(/allies=[a-z-]+&enemies=axe,lion,zeus$/);
  });
});

test("in Chinese the heroes stand in the order of their pinyin", async ({ page }) => {
  await open(page, "/draft?lang=zh-CN");
  const names = await page.locator(".hero-grid button > span:last-child").allTextContents();
  expect([...names.slice(0, 2), names.at(-1)]).toEqual(["矮人直升机", "艾欧", "自然先知"]);
});

test("after a click of the mouse on a part of the draft, typing goes on", async ({ page }) => {
  await open(page, "/draft");
  await page.getByText("Bans", { exact: true }).click();
  await expect(field(page)).toBeFocused();
});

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
  await select(page, "Position").selectOption("Carry");
  await expect(advice(page).first()).toContainText("Anti-Mage");
});
