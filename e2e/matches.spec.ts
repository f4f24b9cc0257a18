import { button, expect, heading, link, open, rows, searchBox, select, settled, test } from "./fixtures.ts";

/** Account 50's games, newest first: parsed, unparsed, Turbo, Ability Draft, hollow, abandoned. */
const game = (index: number) => `/matches/${10_010_199_999 - index}`;
const TABS = ["Economy", "Builds", "Combat", "Fights", "Vision", "Timeline", "Overview"];

test("a player's match agrees with the list that links to it, and marks my row", async ({ page }) => {
  await open(page, "/players/50");
  await button(page, "This is me").click();
  const row = rows(page, "Recent matches").first();
  const [hero, , ...figures] = await row.locator("th,td").allTextContents();
  const score = figures.slice(0, 3).join("/");
  await row.getByRole("link", { name: hero }).click();
  await expect(page).toHaveURL(game(0));
  await expect(page.locator("tr", { hasText: "You ·" })).toContainText([
    new RegExp(`${hero}.*Sample Player 50.*${score}`),
  ]);
  await expect(rows(page, "Players you have met")).toHaveCount(9);
  await expect(page.locator("dt:text-is('Kills') ~ .note")).toHaveText(/^(Tied )?\d+\w\w of \d+/);
});

test("series load on request, and lead to their league, teams and games", async ({ page }) => {
  await open(page, "/matches");
  const cards = page.locator(".series > li");
  const [count, first] = [await cards.count(), await cards.first().locator(".contender").allTextContents()];
  await button(page, "Load older series").click();
  await expect.poll(() => cards.count()).toBeGreaterThan(count);
  await link(page, "Sample League, season 9").click();
  await expect(heading(page)).toHaveText("Sample League, season 9");
  await expect(cards.first().locator(".contender")).toHaveText(first);
  await cards.first().getByRole("link", { name: /^Game/ }).last().click();
  await expect(heading(page)).toContainText(`${first.find((team) => team.endsWith(" 2")).slice(0, -2)} won`);
  await expect(page.locator(".draft li")).toHaveCount(24);
  await open(page, "/leagues/99");
  await expect(heading(page)).toHaveText("League not found");
});

test("the series keep their pages and the reader's place through a refresh, and after Back", async ({ page, api }) => {
  const newest = await (await fetch(`${api.url}/api/proMatches`)).json();
  api.faults.push({ match: "/proMatches$", body: newest.slice(20), times: 1 });
  await open(page, "/matches");
  const games = page.getByRole("link", { name: /^Game/ });
  for (const count of [180, 280]) {
    await button(page, "Load older series").click();
    await expect(games).toHaveCount(count);
  }
  const read = page.locator(`a[href="${await games.nth(220).getAttribute("href")}"]`);
  await read.evaluate((link) => (link.focus(), link.scrollIntoView({ block: "center" })));
  const { y, height } = await read.locator("xpath=ancestor::li").boundingBox();
  const drift = async () => Math.abs((await read.locator("xpath=ancestor::li").boundingBox()).y - y);

  api.faults.push({ match: "less_than", delayMs: 300 });
  const counts = await page.evaluateHandle(() => {
    const count = () => document.querySelectorAll(".series a[href^='/matches/']").length;
    const seen = new Set([count()]);
    new MutationObserver(() => seen.add(count())).observe(document.body, { childList: true, subtree: true });
    return seen;
  });
  await button(page, "Refresh").dispatchEvent("click");
  await expect(games).toHaveCount(300);
  expect(await counts.evaluate((seen) => [...seen])).toEqual([280, 300]);
  await expect(read).toBeFocused();
  // Newer cards can push it into the next row.
  expect(await drift()).toBeLessThan(1.5 * height);

  const scrolled = await page.evaluate("scrollY");
  await read.click();
  await expect(page.locator(".series")).toBeHidden();
  await page.goBack();
  await expect(games).toHaveCount(300);
  await expect.poll(() => page.evaluate("scrollY")).toBe(scrolled);
});

test("every kind of match has every tab, from one request", async ({ page, api }) => {
  for (let index = 0; index < 6; index++) {
    await open(page, game(index));
    for (const tab of TABS) {
      await link(page, tab).click();
      await settled(page);
      expect(await page.locator("main").textContent()).not.toMatch(/NaN|undefined|Could not|bad row|Unknown hero/);
    }
    if (index === 4) await expect(page.getByText("came back nearly empty")).toBeVisible();
  }
  await expect(page.locator(".story")).toContainText("abandoned.");
  expect(api.requests).toHaveLength(6);
});

test("few players and unknown heroes, items and abilities still give a page", async ({ page, api }) => {
  const player = { player_slot: 0, hero_id: 900, item_0: 99_999, ability_upgrades_arr: [999_999], kills: 1 };
  api.faults.push({ match: "/matches/5", body: { match_id: 5, radiant_win: true, players: [player] } });
  await open(page, "/matches/5");
  await expect(rows(page, "Radiant")).toHaveText([/^Hero 900Anonymous1\/–\/–/]);
  await expect(page.getByRole("img", { name: "Item 99999" })).toBeVisible();
  await link(page, "Builds").click();
  await expect(page.getByText("Ability 999999")).toBeVisible();
  await open(page, "/matches/6");
  await expect(heading(page)).toHaveText("Match not found");
});

test("graphs and the map answer to the keyboard, and chat waits to be asked for", async ({ page }) => {
  await open(page, game(0));
  await page.getByRole("slider").press("Home");
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("slider")).toHaveAttribute(
    "aria-valuetext",
    /^1:00: Gold earned (Radiant|Dire) \+\d.*, Experience /,
  );
  await link(page, "Vision").click();
  const all = await page.locator(".ward-map rect").count();
  await page.getByLabel("Time", { exact: true }).fill("310");
  await expect.poll(() => page.locator(".ward-map rect").count()).toBeLessThan(all);
  await link(page, "Timeline").click();
  await expect(page.getByText("Paused for 0:45")).toBeVisible();
  await expect(page.getByText("Sample chat")).toHaveCount(0);
  await page.getByRole("switch", { name: "Chat" }).check();
  await select(page, "Side").selectOption("Radiant");
  await expect(page.getByText("Sample chat")).toBeVisible();
  await expect(page.locator(".timeline [data-tint=dire]")).toHaveCount(0);
});

test("a fight opens to show each hero's part", async ({ page }) => {
  await open(page, `${game(0)}/fights`);
  for (const opener of [button(page, "Each hero’s part").first(), button(page, "Each hero’s part").last()]) {
    await opener.click();
    await expect(rows(page, "Each hero’s part")).toHaveCount(10);
    await expect(page.locator(".uses dd")).toHaveCount(10);
  }
});

test("at 360 px a player's items and figures need no sideways scrolling", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, game(0));
  const edges = await rows(page, "Dire")
    .locator("td,.picture")
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().right));
  expect(edges.length).toBeGreaterThan(60);
  expect(Math.max(...edges)).toBeLessThan(360);
});

test("a parse is asked for only by the button, and a failed one says so", async ({ page, api }) => {
  await page.clock.install({ time: Date.now() + 30 * 86_400_000 });
  api.faults.push({ match: "GET /api/request", body: "null" });
  api.faults.push({
    match: "/matches/",
    body: { match_id: 5, start_time: Math.round(Date.now() / 1000), players: [] },
  });
  await open(page, "/matches/5");
  expect(api.requests).toHaveLength(1);
  await button(page, "Request a parse").click();
  await expect(page.getByText(/The parse failed.*probably expired/)).toBeVisible();
});

