import { RECORDINGS, expect, heading, link, open, rows, test, useSettings, visit } from "./fixtures.ts";

test("in Chinese an item has the game's name, and is found by the English one too", async ({ page }) => {
  await open(page, "/items?q=battle&lang=zh-CN");
  await page.locator(".shop-items a").first().click();
  await expect(heading(page)).toHaveText("狂战斧");
  await expect(page).toHaveURL("/items/battle-fury");
});

test.describe("on recorded replies", () => {
  test.skip(!RECORDINGS, "HERODEX_RECORDINGS is not set");
  useSettings((standIn) => ({ "api-url": `${standIn}/recorded`, demo: "" }));

  test("Pudge plays the off lane, and Anti-Mage's Battle Fury comes at 12 to 15 minutes", async ({ page }) => {
    await open(page, "/heroes/pudge");
    await expect(page.getByText("Pudge plays the off lane in 54.1% of 2,524 games.")).toBeVisible();
    await visit(page, "/heroes/anti-mage/items");
    await expect(rows(page, "Usual timings")).toHaveText([/Battle Fury\s*12 to 15 min 54% of purchases\s*1,599/]);
    await link(page, "Battle Fury").click();
    await expect(rows(page, "Who buys it")).toHaveText([/Anti-Mage\s*12 to 15 min 54% of purchases\s*1,599/]);
    await visit(page, "/heroes/anti-mage/players?scope=divine&role=core");
    await expect(rows(page, "Benchmarks").first()).toContainText("731");
  });
});
