import { RECORDINGS, button, expect, heading, link, open, rows, settled, test, useSettings } from "./fixtures.ts";

test.skip(!RECORDINGS, "HERODEX_RECORDINGS is not set");
useSettings((standIn) => ({ "api-url": `${standIn}/recorded`, demo: "" }));

test("a professional match", async ({ page }) => {
  await open(page, "/matches/8647647238");
  await expect(heading(page)).toHaveText("Night Force won 38–13 in 24:57");
  await expect(page.locator("tr", { hasText: "Skywrath Mage" })).toContainText(/21\/3\/10.*16,569/);
  await expect(page.locator(".story")).toContainText("biggest lead was 14,867 at minute 22");
  expect((await page.locator(".draft .ban a").allTextContents()).slice(0, 3)).toEqual(["Io", "Techies", "Batrider"]);
  await expect(page.getByRole("heading", { name: /towers/ })).toHaveText([/: 9 of 11/, /: 6 of 11/]);
});

test("the Combat tab opens on the hero that dealt the most, and fits a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, "/matches/8647647238/combat");
  await expect(rows(page, "Night Force’s kills").nth(2).locator("td").nth(1)).toHaveText("7");
  await expect(rows(page, "Damage dealt").first()).toHaveText(/^Arcane Bolt17,630/);
  await expect(page.getByText("Dealt: 38,781")).toBeVisible();
  await expect(page.getByText("Scroll sideways").filter({ visible: true })).toHaveCount(0);
  await open(page, "/matches/2472899185/combat");
  await expect(page.getByText("These add up to 23,150, but the scoreboard has 21,789.")).toBeVisible();
});

test("all of Axe's four deaths are told, and one is to a neutral creep", async ({ page }) => {
  await open(page, "/matches/8647647238/combat");
  const grid = page.locator(".versus", { has: page.getByRole("columnheader", { name: "Axe" }) }).first();
  const column = (await grid.locator("thead th").allTextContents()).findIndex((name) => name.endsWith("Axe"));
  const deaths = await grid.locator(`tbody tr > :nth-child(${column + 1})`).allTextContents();
  expect(deaths.reduce((sum, count) => sum + Number(count), 0)).toBe(4);
  await expect(grid.locator("tr", { hasText: "Neutral creep" }).locator("> *").nth(column)).toHaveText("1");
  await link(page, "Timeline").click();
  await expect(page.getByText(/(killed|first blood on) Axe$|^Axe died to a neutral creep$/)).toHaveCount(4);
});

test("a public match whose replay has its own order", async ({ page }) => {
  await open(page, "/matches/7737855912");
  await expect(page.locator(".story")).toContainText(/First blood fell at −0:38.*Dire won with fewer kills/);
  await expect(page.locator("main")).not.toContainText(/Disruptor|Bane/);
  await link(page, "Fights").click();
  await settled(page);
  const dead = await page
    .locator(".fight", { hasText: /^12:45/ })
    .locator(".value")
    .allTextContents();
  const names = dead.flatMap((text) => text.replace(" died", "").split(/, | and /)).filter((name) => name !== "Nobody");
  expect(names.sort()).toEqual(["Crystal Maiden", "Hoodwink", "Venomancer"]);
});

test("an abandon, a bear and Ability Draft", async ({ page }) => {
  await open(page, "/matches/7142125326");
  await expect(page.locator("tr", { hasText: "Abandoned" })).toHaveText([/^Sniper/]);
  await expect(page.getByText(/bear holds.*Diffusal Blade/)).toBeVisible();
  await open(page, "/matches/6298733250/builds");
  const drafted = await page
    .locator(".build", { hasText: "Troll Warlord" })
    .getByText(/^Drafted/)
    .textContent();
  expect(
    drafted
      .slice("Drafted ".length, -1)
      .split(/, | and /)
      .sort(),
  ).toEqual(["Headshot", "Insatiable Hunger", "Take Aim", "Wall of Replica"]);
});

test("a match goes from unparsed to parsed through the button", async ({ page, api }) => {
  await open(page, "/matches/8054301932/fights");
  await expect(page.getByText("A parse would add the fights.")).toBeVisible();
  await button(page, "Request a parse").click();
  await expect(page.getByText("In OpenDota’s queue")).toBeVisible();
  await expect(page.getByText("The match is parsed.")).toBeVisible({ timeout: 30_000 });
  await expect(page.locator(".fight").first()).toBeVisible();
  expect(api.requests.filter((request) => request.startsWith("POST"))).toHaveLength(1);
});

test("every recorded match has every tab", async ({ page }) => {
  for (const id of [2472899185, 6298733250, 7142125326, 7737855912, 8197688878, 8647647238, 8652689180, 9032502907]) {
    await open(page, `/matches/${id}`);
    await expect(rows(page, "Dire")).toHaveCount(6);
    for (const tab of ["Economy", "Builds", "Combat", "Fights", "Vision", "Timeline", "Overview"]) {
      await link(page, tab).click();
      await settled(page);
      expect(await page.locator("main").textContent(), `${id} ${tab}`).not.toMatch(
        /NaN|undefined|[{}]|Could not|bad row|Unknown hero/,
      );
    }
  }
});
