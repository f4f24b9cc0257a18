import { expect, heading, link, open, searchBox, test } from "./fixtures.ts";

test("the search box is a combobox", async ({ page }) => {
  await open(page, "/pools");
  const box = searchBox(page);
  await page.keyboard.press("/");
  await page.keyboard.type("cm");
  await expect(box).toHaveValue("cm");
  await expect(box).toHaveAttribute("aria-expanded", "true");
  await page.keyboard.press("Escape");
  await expect(box).toHaveAttribute("aria-expanded", "false");
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("listbox").getByRole("option", { selected: true })).toContainText("Crystal Maiden");
  await expect(box).toHaveAttribute("aria-activedescendant", "search-hit-0");
  await page.keyboard.press("Enter");
  await expect(heading(page)).toHaveText("Crystal Maiden");
  await expect(box).toHaveValue("");
});

test("players are asked for once typing pauses, and the results page lists all kinds", async ({ page, api }) => {
  await open(page, "/pools");
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await searchBox(page).pressSequentially("sample");
  await page.clock.resume();
  await expect(page.getByRole("option", { name: /^Sample Player 1 / })).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL("/search?q=sample");
  await expect(page.locator("main a[href^='/teams/']")).toHaveCount(50);
  await expect(page.locator("main a[href^='/players/']")).toHaveCount(50);
  expect(api.requests).toEqual(["GET /api/teams", "GET /api/search?q=sample"]);
});

test("a pasted link goes straight to the player, and a vanity link is explained", async ({ page, api }) => {
  await open(page, "/search?q=100%25");
  await expect(heading(page)).toHaveText("Search: 100%");
  await searchBox(page).fill("steamcommunity.com/id/sample");
  await expect(page.getByText(/cannot be resolved from a browser. Paste the Friend ID/)).toBeVisible();
  await searchBox(page).fill("  HTTPS://www.Dotabuff.com/players/12345/matches ");
  await page.keyboard.press("Enter");
  await expect(heading(page)).toHaveText("Sample Player 12345");
  await link(page, "Pools").click();
  await searchBox(page).fill("STEAM_0:1:6172");
  await page.getByRole("option", { name: "Account 12345" }).click();
  await expect(page).toHaveURL("/players/12345");
  expect(api.requests.filter((request) => request.includes("/search"))).toHaveLength(1);
});
