import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

import { RECORDINGS, expect, heading, open, rows, test, useSettings, visit } from "./fixtures.ts";

test("in Chinese an item has the game's name, and is found by the English one too", async ({ page }) => {
  await open(page, "/items?q=battle&lang=zh-CN");
  await page.locator(".shop-items a").first().click();
  await expect(heading(page)).toHaveText("狂战斧");
  await expect(page).toHaveURL("/items/battle-fury");
});

test("every translated description and talent has the numbers of its English", ({ folder }) => {
  const textsOf = (file) => {
    const content = JSON.parse(readFileSync(join(folder, file), "utf8"));
    const parts = content.heroes?.flatMap((kit) => [...kit.abilities, ...kit.talents]);
    return (parts ?? content.flatMap((item) => item.powers)).map((part) => part.description ?? part.name);
  };
  // Each language has its own marks between a number's digits.
  const digitsOf = (text) =>
    (text.match(/\d+([.,]\d+|\s\d{3}\b)*/g) ?? []).map((number) => number.replace(/[.,]0$|\D/g, ""));
  const all = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = all.filter((file) => /(abilities|shop)\.[\w-]+\.json$/.test(file));
  expect(files).toHaveLength(2 * all.filter((file) => /messages-.*json$/.test(file)).length);
  for (const file of files) {
    const english = textsOf(file.replace(/\.[\w-]+\.json$/, ".json"));
    const own = textsOf(file);
    const lacksNumber = (text, place) => digitsOf(english[place]).some((number) => !digitsOf(text).includes(number));
    expect(own.filter(lacksNumber), file).toEqual([]);
    expect(own.filter((text, place) => text !== english[place]).length, file).toBeGreaterThan(100);
  }
});

test("in Chinese a description is whole, and a removed item has its name", async ({ page }) => {
  await open(page, "/items/skull-basher?lang=zh-CN");
  await expect(page.locator(".description")).toContainText("击晕目标1.2秒并额外造成100点物理伤害");
  await visit(page, "/items/cornucopia");
  await expect(heading(page)).toHaveText("丰饶之环");
  await visit(page, "/items/hood-of-defiance");
  await expect(heading(page)).toHaveText("挑战头巾");
});

test("in Russian, what stays in English is marked so", async ({ page }) => {
  for (const url of ["/items/power-treads", "/heroes/axe/abilities", "/heroes/lone-druid/changes"]) {
    await open(page, `${url}?lang=ru`);
    const unmarked = await page.locator(".effects, .card, .talents, .changes").evaluateAll((parts) =>
      parts
        .flatMap((part) => [part, ...part.querySelectorAll("*")])
        .filter((element) => element.matches(":lang(ru):not(.picture, .picture *)"))
        .flatMap((element) => [...element.childNodes].map((node) => (node instanceof Text ? node.data : ""))),
    );
    expect(unmarked.filter((text) => /[a-z]{3}/i.test(text) && !/[а-я]/i.test(text))).toEqual([]);
    expect(await page.locator("main [lang=en]").allTextContents()).not.toContainEqual(expect.stringMatching(/[а-я]/));
    await expect(page.locator("main [lang=en]").first()).toBeVisible();
  }
});

test.describe("on recorded replies", () => {
  test.skip(!RECORDINGS, "HERODEX_RECORDINGS is not set");
  useSettings((standIn) => ({ "api-url": `${standIn}/recorded`, demo: "" }));

  test("Pudge plays the off lane, and Anti-Mage's Battle Fury comes at 12 to 15 minutes", async ({ page }) => {
    await open(page, "/heroes/pudge");
    await expect(page.getByText("Pudge plays the off lane in 54.1% of 2,524 games.")).toBeVisible();
    await visit(page, "/heroes/anti-mage/items");
    await page.getByText("All purchases and timings").click();
    await expect(rows(page, "Usual timings")).toHaveText([/Battle Fury\s*12 to 15 min 54% of purchases\s*1,599/]);
    await rows(page, "Usual timings").getByRole("link").click();
    await expect(rows(page, "Who buys it")).toHaveText([/Anti-Mage\s*12 to 15 min 54% of purchases\s*1,599/]);
    await visit(page, "/heroes/anti-mage/players?scope=divine&role=core");
    await expect(rows(page, "Benchmarks").first()).toContainText("731");
  });
});
