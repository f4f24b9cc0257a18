import { RECORDINGS, button, expect, link, open, settled, test, useSettings } from "./fixtures.ts";

const games = (page) => page.locator(".series > li");
const NONE = "No top game is in progress.";

test("games in progress are listed with their figures, and those that are over are not", async ({ page }) => {
  await open(page, "/live");
  await expect(games(page).first()).toContainText(/League 9Delay 15:00.*Sample .* is [\d,]+ gold ahead/);
  await expect(games(page).first().locator("[href^='/heroes/']")).toHaveCount(10);
  await expect(games(page).nth(2).locator("[href^='/players/']")).toHaveCount(1);
  await button(page, "Show more games").click();
  await expect(games(page)).toHaveCount(15);
  await expect(page.locator(".load-state.notice")).toHaveCount(0);
});

test("it asks once a minute, keeps the focus, and stops when hidden or left", async ({ page, api }) => {
  const asked = () => api.requests.filter((line) => line.endsWith("/live")).length;
  const setHidden = (value: boolean) =>
    page.evaluate((value) => void Object.defineProperty(document, "hidden", { value, configurable: true }), value);
  await page.clock.install();
  await open(page, "/live");
  await link(page, "League 9").focus();
  await page.clock.runFor(61_000);
  await expect.poll(asked).toBe(2);
  await expect(page.getByText("Updated just now")).toBeVisible();
  await expect(link(page, "League 9")).toBeFocused();
  await setHidden(true);
  await page.clock.runFor(130_000);
  await setHidden(false);
  await link(page, "Pools").click();
  await settled(page);
  await page.clock.runFor(130_000);
  expect(asked()).toBe(2);
});

test("when OpenDota fails, saved games go as they grow old, and the page does not claim that none is on", async ({
  page,
  api,
}) => {
  await page.clock.install();
  await open(page, "/live");
  api.faults.push({ match: "/live", status: 400 });
  await page.clock.fastForward(600_000);
  await expect(page.locator(".load-state.error")).toBeVisible();
  await expect(games(page)).toHaveCount(0);
  await expect(page.getByText(NONE)).toBeHidden();
});

test.describe("on recorded replies", () => {
  test.skip(!RECORDINGS, "HERODEX_RECORDINGS is not set");
  useSettings((standIn) => ({ "api-url": `${standIn}/recorded`, demo: "" }));

  test("none of the three games is in progress today, and one was in its day", async ({ page }) => {
    await open(page, "/live");
    await expect(page.getByText(NONE)).toBeVisible();
    await page.clock.setFixedTime(1_774_358_900_000);
    await expect(games(page)).toHaveText([
      /Average MMR 7,417Delay 2:00.*37:10 Radiant is 20,690 gold ahead.*Radiant 44.*Dire 33/,
    ]);
  });
});
