import { readFile } from "node:fs/promises";

import { button, expect, fact, link, open, rows, select, settled, test } from "./fixtures.ts";

const TABS = ["Matches", "Heroes", "Trends", "Peers", "Records", "Overview"];
const tab = (page, name: string) =>
  page.getByRole("navigation", { name: "About this player" }).getByRole("link", { name });
const game = (match_id: number, time: string) => ({
  ...{ match_id, player_slot: 0, radiant_win: true, hero_id: 2, duration: 2000, game_mode: 22, lobby_type: 7 },
  start_time: Date.parse(time) / 1000,
});

test("the filters live in the URL, follow from tab to tab and cost no request", async ({ page, api }) => {
  await open(page, "/players/50/matches");
  await select(page, "Side").selectOption("Dire");
  await select(page, "Result").selectOption("Win");
  await select(page, "Lobby").selectOption("Ranked");
  await select(page, "Party").selectOption("Solo");
  await expect(page).toHaveURL("/players/50/matches?lobby=7&side=dire&result=win&party=1");
  await expect(page.getByText("With one result chosen")).toBeVisible();
  const totals = await page.locator(".totals").textContent();
  for (const name of TABS) {
    await tab(page, name).click();
    await settled(page);
    await expect(page.locator(".totals")).toHaveText(totals);
    expect(await page.locator("main").innerText(), name).not.toMatch(/100\.0%|Win rate|Streaks/);
  }
  expect(api.requests.filter((request) => request.includes("/matches"))).toHaveLength(1);
  expect(api.requests).toContain("GET /api/players/50/peers?lobby_type=7&is_radiant=0&win=1&party_size=1");
  await open(page, "/players/50/peers?hero=gandalf&from=2024-02-30&to=2999-01-01");
  await expect(page.getByText(/“gandalf” is not a value of “hero”.*“2024-02-30” is not/)).toBeVisible();
  await expect(page.getByText("The dates do not apply here")).toBeVisible();
});

test("the overview does not wait for the history, and its sums agree with it", async ({ page, api }) => {
  api.faults.push({ match: "/matches", delayMs: 60_000, times: 1 });
  await page.goto("/players/50");
  // Five of the latest 20 are of other modes.
  await expect(rows(page, "Recent matches")).toHaveCount(15);
  await expect(rows(page, "Heroes played")).toHaveCount(10);
  await expect(fact(page, "Win rate")).toHaveText(/%/);
  await expect(page.getByText(/is above \d+\.\d% of the [\d,]+ ranked accounts/)).toBeVisible();
  await expect(page.getByRole("slider", { name: /Medal/ })).toBeAttached();
  const early = await page.locator(".totals").textContent();
  await open(page, "/players/50/records");
  await expect(page.locator(".totals")).toHaveText(early);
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

test("the Turbo switch holds for the recent averages too", async ({ page, api }) => {
  const body = Array.from({ length: 20 }, (_, index) => ({
    ...game(index + 1, "2024-03-11T02:00Z"),
    ...(index % 2 ? { game_mode: 23, gold_per_min: 1400 } : { gold_per_min: 500 }),
  }));
  api.faults.push({ match: "/matches", body }, { match: "/recentMatches", body });
  await open(page, "/players/50");
  await expect(fact(page, "GPM/XPM")).toHaveText("500/–");
  await page.getByRole("switch", { name: "Include Turbo and other modes" }).check();
  await expect(fact(page, "GPM/XPM")).toHaveText("950/–");
});

test("a peer's row leads to the games played together", async ({ page }) => {
  for (const [column, relation] of [
    [1, "With"],
    [2, "Against"],
  ]) {
    await open(page, "/players/50/peers?side=dire");
    const links = rows(page, "Peers").first().getByRole("link");
    const [name, games] = [await links.first().textContent(), await links.nth(column).textContent()];
    await links.nth(column).click();
    await expect(page.getByText(`${relation} ${name}`)).toBeVisible();
    await expect(page.locator(".totals .note")).toHaveText(new RegExp(`^${games} games`));
  }
  await page.getByRole("button", { name: /^Remove the filter/ }).click();
  await expect(page).toHaveURL("/players/50/matches?side=dire");
});

test("one click makes a pool", async ({ page }) => {
  await open(page, "/players/50/heroes");
  const first = await rows(page, "Heroes played").first().getByRole("link").textContent();
  await button(page, "Pool of the most played").click();
  await link(page, "Pools").click();
  await expect(page.getByRole("heading", { name: "Sample Player 50: most played" })).toBeVisible();
  await expect(page.locator(".chip")).toHaveCount(10);
  await expect(page.locator(".chip").first()).toHaveText(first);
});

test("empty and one-game histories read sensibly on every tab", async ({ page, api }) => {
  api.faults.push({ match: "/players/60/matches", body: [game(1, "2024-03-11T02:00Z")] });
  for (const account of [2, 60]) {
    await open(page, `/players/${account}`);
    for (const name of TABS) {
      await tab(page, name).click();
      await settled(page);
      expect(await page.locator("main").textContent()).not.toMatch(/NaN|undefined|1970|Could not/);
    }
  }
  await tab(page, "Heroes").click();
  await expect(rows(page, "Heroes played")).toContainText(["–/–/–"]);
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
