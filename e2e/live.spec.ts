import { RECORDINGS, expect, open, test, useSettings } from "./fixtures.ts";

const games = (page) => page.locator(".series > li");
const NONE = "No top game is in progress.";

test.describe("on recorded replies", () => {
  test.skip(!RECORDINGS, "HERODEX_RECORDINGS is not set");
  useSettings((standIn) => ({ "api-url": `${standIn}/recorded`, demo: "" }));

  test("a reply of long ago shows no game, though one of its three is not marked as ended", async ({ page }) => {
    await open(page, "/live");
    await expect(page.getByText(NONE)).toBeVisible();
  });

  test("in its day that game shows with its figures, on a clock that is ten minutes fast", async ({ page, api }) => {
    const [, game] = await (await fetch(`${api.url}/recorded/live`)).json();
    api.faults.push({ match: "/live", body: [game] });
    await page.clock.setFixedTime((game.last_update_time + game.delay + 600) * 1000);
    await open(page, "/live");
    await expect(games(page)).toHaveText([
      /Average MMR 7,417Delay 2:00.*37:10 Radiant is 20,690 gold ahead.*Radiant 44.*Dire 33/,
    ]);
    await expect(games(page).getByRole("link", { name: /^Match/ })).toHaveAttribute(
      "href",
      `/matches/${game.match_id}`,
    );
  });
});
