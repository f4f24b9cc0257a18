import { readFileSync } from "node:fs";

import type { Page } from "@playwright/test";

import { button, expect, open, select, test } from "./fixtures.ts";

const GRIDS = process.env.HERODEX_GRIDS;
const file = (content: object | string) => ({
  name: "hero_grid_config.json",
  mimeType: "application/json",
  buffer: Buffer.from(typeof content === "string" ? content : JSON.stringify(content)),
});

async function download(page: Page) {
  const [saved] = await Promise.all([page.waitForEvent("download"), button(page, "Download").click()]);
  expect(saved.suggestedFilename()).toBe("hero_grid_config.json");
  return JSON.parse(readFileSync(await saved.path(), "utf8"));
}

test("two clicks give the best heroes at my rank, by role", async ({ page }) => {
  await page.addInitScript(() =>
    localStorage.setItem("herodex.me", '{"version":1,"data":{"account":{"id":50,"name":"Sample","rank":53}}}'),
  );
  await open(page, "/pools");
  await button(page, "Grid for Dota 2").click();
  await expect(page.getByRole("dialog")).toContainText(
    /8 categories.*Steam\/userdata\/50\/570\/remote\/cfg. Keep a copy/,
  );
  const { version, configs } = await download(page);
  expect([version, configs.length, configs[0].config_name]).toEqual([3, 1, "Herodex best: Legend"]);
  expect(configs[0].categories.map((category) => category.hero_ids.length)).toEqual(Array(8).fill(10));
});

test("chosen categories become pools, and go back into the user's file", async ({ page }) => {
  const categories = [{ category_name: "中路", hero_ids: [13, "11", 999] }, { hero_ids: [2] }, { hero_ids: [] }];
  const theirs = { version: 3, unknown: [1], configs: [{ config_name: "Mine", categories }] };
  await open(page, "/pools");
  await page.getByLabel("Import").setInputFiles(file(theirs));
  await page.getByRole("checkbox", { name: "中路 3 heroes: Puck, Shadow Fiend" }).check();
  await button(page, "Make pools").click();
  await expect(page.getByText("Imported 1 pool. Not recognised as one hero: 999.")).toBeVisible();

  await button(page, "Grid for Dota 2").click();
  await expect(select(page, "Grid")).toHaveValue("");
  await page.getByLabel("Your hero_grid_config.json").setInputFiles(file("{"));
  await button(page, "Download").click();
  await expect(page.getByRole("dialog")).toContainText("The file is cut off.");
  await page.getByLabel("Your hero_grid_config.json").setInputFiles(file(theirs));
  const ours = {
    config_name: "Herodex pools",
    categories: [expect.objectContaining({ category_name: "中路", hero_ids: [13, 11] })],
  };
  expect(await download(page)).toEqual({ ...theirs, configs: [...theirs.configs, ours] });
});

for (const [name, count, pool, heroes] of [
  ["positions.json", 15, "POS 5 - TIER 1", 8],
  ["mosaic.json", 75],
] as const) {
  test(`the real file ${name} imports, and comes back whole`, async ({ page }) => {
    test.skip(!GRIDS, "HERODEX_GRIDS is not set");
    const theirs = JSON.parse(readFileSync(`${GRIDS}/${name}`, "utf8"));
    expect(theirs.configs[0].categories).toHaveLength(count);
    const filled = theirs.configs[0].categories.filter((category) => category.hero_ids.length > 0).length;
    await open(page, "/pools");
    await page.getByLabel("Import").setInputFiles(`${GRIDS}/${name}`);
    await page.getByRole("checkbox", { name: `All ${filled} categories` }).check();
    await button(page, "Make pools").click();
    await expect(page.locator("section.card")).toHaveCount(filled);
    if (pool) await expect(page.locator("section.card", { hasText: pool }).locator(".chip")).toHaveCount(heroes);
    await button(page, "Grid for Dota 2").click();
    await page.getByLabel("Your hero_grid_config.json").setInputFiles(`${GRIDS}/${name}`);
    const merged = await download(page);
    expect(merged.configs.pop().categories).toHaveLength(filled);
    expect(merged).toEqual(theirs);
  });
}
