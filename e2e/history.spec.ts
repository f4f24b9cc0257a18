import { readFile } from "node:fs/promises";

import { button, expect, fact, open, rows, test } from "./fixtures.ts";

const game = (match_id: number, time: string) => ({
  ...{ match_id, player_slot: 0, radiant_win: true, hero_id: 2, duration: 2000, game_mode: 22, lobby_type: 7 },
  start_time: Date.parse(time) / 1000,
});

test("of 10,000 games only those near the screen are in the page, and all are exported", async ({ page }) => {
  await open(page, "/players/10000/matches?turbo=1&sort=when");
  const all = rows(page, "All matches");
  expect(await all.count()).toBeLessThan(60);
  await page.keyboard.press("End");
  await expect(all.last()).toHaveAttribute("aria-rowindex", "10001");
  await expect(all.last()).toBeInViewport();
  await expect(all.last()).toContainText("12000199999");
  expect(await all.count()).toBeLessThan(60);
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Export CSV").click()]);
  const lines = (await readFile(await download.path(), "utf8")).trim().split("\r\n");
  expect([lines.length, lines.at(-1).includes("12000199999")]).toEqual([10_001, true]);
});

test.describe("in Los Angeles", () => {
  test.use({ timezoneId: "America/Los_Angeles" });

  test("dates are shown and filtered in the reader's zone", async ({ page, api }) => {
    const times = ["2024-03-10T07:59Z", "2024-03-11T02:00Z", "2024-03-11T07:00Z"];
    api.faults.push({ match: "/matches", body: times.map((time, index) => game(index + 1, time)) });
    await open(page, "/players/50/matches?from=2024-03-10");
    await page.getByLabel("To", { exact: true }).fill("2024-03-10");
    await expect(rows(page, "All matches")).toHaveText([/10 Mar 2024 19:00/]);
  });
});

test("nothing that is typed is lost while a date is edited", async ({ page }) => {
  await open(page, "/players/50/matches?from=2021-06-15");
  const from = page.getByLabel("From", { exact: true });
  await from.focus();
  await page.keyboard.type("03", { delay: 50 });
  await expect(page).toHaveURL(/from=2021-03-15/);
  await page.keyboard.type("122019", { delay: 50 });
  await expect(page).toHaveURL(/from=2019-03-12/);

  await page.keyboard.press("Backspace");
  await page.getByLabel("To", { exact: true }).focus();
  await expect(page.getByText("Incomplete")).toBeVisible();
  await expect(page).toHaveURL(/from=2019-03-12/);
  await page.goBack();
  await expect(from).toHaveValue(/^2021-03/);
  await expect(page.getByText("Incomplete")).toBeHidden();

  await from.focus();
  for (const key of ["Backspace", "Tab", "Backspace", "Tab", "Backspace"]) await page.keyboard.press(key);
  await expect(page).toHaveURL("/players/50/matches");
});

test("a slow download shows its progress and does not time out", async ({ page, api }) => {
  api.faults.push({ match: "/matches", trickleMs: 2600 });
  await page.goto("/players/10000/records");
  await expect(page.getByText(/\d\.\d MB so far/)).toBeVisible({ timeout: 30_000 });
  await expect(fact(page, "Win rate")).toHaveText(/%/, { timeout: 60_000 });
  expect(api.requests.filter((request) => request.includes("/matches"))).toHaveLength(1);
});

test("a very long history is shown but not saved, and an endless one is refused", async ({ page, api }) => {
  await open(page, "/players/100000/records?turbo=1");
  await expect(page.locator(".totals")).toContainText("100,000 games");
  const saved = await page.evaluate(async () =>
    (await (await caches.open("herodex-replies-1")).keys()).map((one) => one.url),
  );
  expect(saved).toEqual([`${api.url}/api/players/100000`]);
  api.faults.push({ match: "/matches", wire: "endless" });
  await page.goto("/players/50/records");
  await expect(page.getByText("sent more than 48 MB")).toBeVisible();
});
