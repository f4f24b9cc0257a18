import { readFileSync } from "node:fs";

import { RECORDINGS, expect, fact, heading, open, rows, test, useSettings, visit } from "./fixtures.ts";

test.skip(!RECORDINGS, "HERODEX_RECORDINGS is not set");
useSettings((standIn) => ({ "api-url": `${standIn}/recorded`, demo: "" }));

test("the heroes list", async ({ page }) => {
  const heroes = rows(page, "Heroes");
  const axe = heroes.filter({ has: page.locator("a[href='/heroes/axe']") }).locator("td");
  await open(page, "/heroes");
  await expect(heroes).toHaveCount(127);
  await expect(axe.first()).toHaveText("52.9%");
  await open(page, "/heroes?scope=pro");
  await expect(axe).toContainText(["58.8%", /%/, /%/, /^68$/, /^42$/, /^40$/]);
  await open(page, "/heroes?sort=-win");
  await expect(heroes.first()).toContainText("Spectre");
  await open(page, "/heroes?q=am");
  await expect(heroes.first()).toContainText("Anti-Mage");
});

for (const baseHealth of [120, 200]) {
  test(`stats are the catalog's when the reply's base health is ${baseHealth}`, async ({ page, api }) => {
    const stats = JSON.parse(readFileSync(`${RECORDINGS}/heroStats.json`, "utf8"));
    api.faults.push({ match: "heroStats", body: stats.map((hero) => ({ ...hero, base_health: baseHealth })) });
    for (const [url, label, value] of [
      ["anti-mage", "Health", "620"],
      ["anti-mage", "Magic resistance", "26.5%"],
      ["axe", "Health", "700"],
      ["axe?level=11", "Health", "1,240"],
      ["ogre-magi", "Mana", "276"],
      ["huskar", "Mana", "–"],
      ["npc_dota_hero_bane", "Damage", "55–61"],
    ]) {
      await open(page, `/heroes/${url}`);
      await expect(fact(page, label)).toHaveText(value);
    }
    await expect(page.locator("dt:text-is('Day vision') ~ .note")).toHaveText(/^Tied 1st of 127, with 1\d\d others$/);
    await open(page, "/heroes/meepo");
    await expect(page.getByText(/^Universal · Melee/)).toBeVisible();
    await expect(page.getByText("Patch 7.42")).toBeVisible();
    await open(page, "/heroes/outworld-devourer");
    await expect(heading(page)).toHaveText("Outworld Destroyer");
  });
}

test("the comparison, matchups and items", async ({ page }) => {
  await open(page, "/compare?heroes=axe,bane");
  await expect(rows(page, "Comparison").nth(3).locator("td")).toHaveText(["Health", "★ 700", "660"]);
  await open(page, "/heroes/axe/matchups");
  await expect(rows(page, "Professional matchups").filter({ hasText: "Bane" }).locator("td").first()).toHaveText("114");
  await open(page, "/heroes/anti-mage/items");
  await page.getByText("All purchases and timings").click();
  const midGame = rows(page, "Mid game, to 25:00");
  await expect(midGame.first()).toContainText("Battle Fury");
  await expect(midGame.filter({ hasText: "Broadsword" })).toHaveCount(0);
  await page.getByRole("switch", { name: "Include components" }).check();
  await expect(midGame.filter({ hasText: "Broadsword" })).toContainText("Component");
});

test("teams and players", async ({ page, api }) => {
  await open(page, "/teams");
  await expect(rows(page, "Teams").first()).toContainText("PARIVISION");
  await expect(rows(page, "Teams")).toHaveCount(171);
  await open(page, "/teams/15");
  await expect(page.locator("tr", { hasText: "NothingToSay" }).locator("td")).toHaveText(["469", "69.5%"]);
  // Its history was not recorded, so the server's own sums stand.
  api.faults.push({ match: "/matches\\?", status: 400 });
  await open(page, "/players/76561198061960890");
  await expect(page.getByText("Immortal, rank 32 · Account 101695162")).toBeVisible();
  await expect(fact(page, "Win rate")).toHaveText("61.7%");
});

for (const tab of ["", "/abilities", "/matchups", "/items", "/players"]) {
  test(`every hero's ${tab || "overview"} opens with no failure or placeholder`, async ({ page }) => {
    test.slow();
    await open(page, "/heroes");
    const heroes = await rows(page, "Heroes")
      .locator("a")
      .evaluateAll((links) => links.map((a) => [a.getAttribute("href"), a.textContent]));
    expect(heroes).toHaveLength(127);
    for (const [href, name] of heroes) {
      await visit(page, href + tab);
      await expect(heading(page)).toHaveText(name);
      // A talent may end in “per Hero”, and its games follow as 5/8.
      expect(await page.locator("main").textContent(), href).not.toMatch(
        /NaN|undefined|[{}]|Could not|bad row|Hero \d+(?![\d/])|Item \d/,
      );
    }
  });
}

test.describe("a whole history", () => {
  test.use({ timezoneId: "UTC" });

  test("every tab and filter comes from one request", async ({ page, api }) => {
    const totals = page.locator(".totals");
    await open(page, "/players/40927904/records");
    await expect(totals).toHaveText("Wins5,072Losses4,721Win rate51.8%9,793 games");
    await expect(rows(page, "Best games")).toContainText([
      /Most kills43.*6609948924/,
      /Most GPM––/,
      /Longest game95:37/,
    ]);
    await expect(fact(page, "Longest winning")).toHaveText("15 wins");
    await expect(fact(page, "Longest losing")).toHaveText("11 losses");
    await visit(page, "/players/40927904/trends");
    await expect(rows(page, "Within a sitting")).toContainText([/After a win.*55.2%/, /After a loss.*50.1%/]);
    await visit(page, "/players/40927904/heroes?hero=mirana");
    await expect(totals).toContainText(/Wins290.*536 games/);
    await visit(page, "/players/40927904/matches?from=2024-01-01&to=2024-12-31");
    await expect(totals).toContainText(/Wins236.*450 games/);
    expect(api.requests.filter((request) => request.includes("40927904/"))).toHaveLength(1);
  });
});
