import { expect, open, rows, test } from "./fixtures.ts";

const MATCH = "/matches/8000199999";

test("a short table is drawn while it is off the screen", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 200 });
  await open(page, MATCH);
  await expect(rows(page, "Dire").last()).toHaveCSS("content-visibility", "visible");
});

test("a table that failed to load has no legend", async ({ page, api }) => {
  api.faults.push({ match: "/matchups", status: 404 });
  await open(page, "/heroes/axe/matchups");
  await expect(page.getByText("Could not load")).toBeVisible();
  await expect(page.getByText("† From fewer")).toBeHidden();
});
