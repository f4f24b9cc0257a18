import { RECORDINGS, expect, fact, heading, link, open, rows, select, test, useSettings, visit } from "./fixtures.ts";

test("the shop is searched by nickname and by stat, and keeps removed items off its shelves", async ({ page }) => {
  await open(page, "/items");
  const [wares, field] = [page.locator(".wares b"), page.getByLabel("Name, nickname or stat")];
  await expect(wares.filter({ hasText: /^(Javelin|Cloak)$/ })).toHaveText(["Cloak"]);
  await field.pressSequentially("evasion");
  await expect(wares).toContainText(["Talisman of Evasion", "Butterfly"]);
  await field.fill("jav");
  await expect(page.locator(".wares a")).toContainText(["Javelin Removed item"]);
  await field.fill("bkb");
  await expect(page).toHaveURL("/items?q=bkb");
  await wares.first().click();
  await expect(page.locator(".profile")).toContainText("Black King Bar4,050 gold");
});

test("an item has its parts, its level, its upgrades and its changes", async ({ page }) => {
  await open(page, "/items/145");
  await expect(heading(page)).toHaveText("Battle Fury");
  await expect(rows(page, "Built from").locator("td.number")).toHaveText([
    "1,400",
    "1,000",
    "1,000",
    "100",
    "400",
    "3,900",
  ]);
  await expect(rows(page, "Who buys it").first()).toContainText(/\d to \d+ min/);
  await visit(page, "/items/dagon-3");
  await expect(page.locator(".description")).toContainText("Damage: 600");
  await expect(fact(page, "Mana cost")).toHaveText("160");
  await expect(rows(page, "Builds into")).toHaveText([/Dagon 4/]);
  await expect(page.locator(".change").first()).toContainText("7.41d");
  await visit(page, "/items/javelin");
  await expect(page.getByText("This item was removed from the game in patch 7.42.")).toBeVisible();
  await expect(page.locator(".profile")).not.toContainText("900");
  await visit(page, "/items/<b>");
  await expect(page.getByText("No item goes by “<b>”.")).toBeVisible();
});

test("the search box, a hero's builds and a match lead to items", async ({ page }) => {
  await open(page, "/heroes/axe/items");
  for (const table of ["Late game", "Usual timings"])
    await expect(rows(page, table).first().getByRole("link")).toHaveAttribute("href", /^\/items\/[a-z]/);
  for (const [tab, links] of [
    ["", ".pictures a"],
    ["/builds", ".item-line a"],
  ]) {
    await visit(page, `/matches/8000199999${tab}`);
    await expect(page.locator(links).first()).toHaveAttribute("href", /^\/items\/[a-z]/);
  }
  await page.getByRole("search").getByRole("combobox").fill("бкб");
  await page.getByRole("option", { name: "Black King Bar Item" }).click();
  await expect(page).toHaveURL("/items/black-king-bar");
});

test("in Chinese an item has the game's name, and is found by the English one too", async ({ page }) => {
  await open(page, "/items?q=battle&lang=zh-CN");
  await page.locator(".wares a").first().click();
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
