import { RECORDINGS, expect, open, test, useSettings } from "./fixtures.ts";

const games = (page) => page.locator(".series > li");
const NONE = "No top game is in progress.";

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
