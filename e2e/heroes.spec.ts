import { readFile } from "node:fs/promises";

import { button, expect, fact, heading, link, open, rows, select, settled, test } from "./fixtures.ts";

test("a hero's tabs fetch only when opened, and the level follows", async ({ page, api }) => {
  await open(page, "/heroes/2");
  await expect(page).toHaveTitle("Axe · Herodex");
  await expect(fact(page, "Strength (primary)")).toHaveText("25.0");
  await page.getByRole("slider").fill("11");
  await expect(fact(page, "Health")).toHaveText("1,240");
  expect(api.requests).toEqual([
    "GET /api/heroStats",
    "GET /api/heroes/2/durations",
    "GET /api/scenarios/laneRoles?hero_id=2",
  ]);
  await link(page, "Abilities").click();
  await expect(page.getByText("helix counter attack")).toBeVisible();
  await expect(page.getByText(/\+\d+ Counter Helix Damage/)).toBeVisible();
  expect(api.requests).toHaveLength(3);
  await link(page, "Players").click();
  await expect(rows(page, "Benchmarks")).toHaveCount(6);
  await expect(page).toHaveURL("/heroes/2/players?level=11");
  await link(page, "Sample Player 2000").click();
  await expect(page).toHaveURL("/players/2000");
});

test("the arrow keys browse the hero picker without adding a hero on each press", async ({ page }) => {
  await open(page, "/compare");
  await select(page, "Add a hero").focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key, { delay: 200 });
  await expect(page).toHaveURL("/compare?heroes=alchemist");
});

test("a picture shows once it has loaded, and initials until then", async ({ page }) => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="32" height="32"/>';
  await page.route("https://cdn.cloudflare.steamstatic.com/**/icons/axe.png", (route) =>
    route.fulfill({ contentType: "image/svg+xml", body: svg }),
  );
  await open(page, "/heroes");
  await expect(page.locator(".picture[data-outcome=load]")).toHaveAttribute("data-initials", "Ax");
  await expect(page.locator(".picture[data-initials=Ab] img")).toBeHidden();
});
