import { button, expect, fact, heading, link, open, rows, settled, test } from "./fixtures.ts";

const SECTION_FILES = /\/(split_|chunk_|shared)\w*\.wasm$/;

test("the heroes list needs no section, and one that fails to load offers Retry", async ({ page }) => {
  await page.route(SECTION_FILES, (route) => route.abort());
  await open(page, "/heroes");
  await expect(rows(page, "Heroes").first()).toContainText("%");
  await link(page, "Axe").click();
  await expect(page.getByText("Could not load this page. You may be offline.")).toBeVisible();
  await page.unrouteAll();
  await button(page, "Retry").click();
  await expect(fact(page, "Health")).toHaveText("700");
});

test("a section that never arrives gives its cause after 20 s, and Retry asks anew", async ({ page }) => {
  await page.clock.install();
  await page.route(/split_teams/, () => undefined, { times: 1 });
  const asked = page.waitForRequest(/split_teams/);
  await open(page, "/heroes");
  await link(page, "Teams").click();
  await asked;
  await page.clock.fastForward(20_000);
  await expect(page.getByText("Could not load this page. This site took too long to answer.")).toBeVisible();
  await button(page, "Retry").click();
  await expect(heading(page)).toHaveText("Teams");
});

test("a section is fetched on hover and on focus", async ({ page }) => {
  // The clock stands, so that the sections are not all fetched for being idle.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.goto("/heroes");
  await link(page, "Teams").hover();
  await Promise.all([page.waitForRequest(/split_teams/), page.clock.runFor(100)]);
  await link(page, "Pools").focus();
  await Promise.all([page.waitForRequest(/split_pools/), page.clock.runFor(800)]);
});

test("a pointer that runs down a table starts nothing, and one that stops starts its page", async ({ page, api }) => {
  await open(page, "/heroes");
  const { x, y } = await rows(page, "Heroes").first().getByRole("link").boundingBox();
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  for (let down = 0; down < 300; down += 4) {
    await page.mouse.move(x + 5, y + down);
    await page.clock.runFor(30);
  }
  await page.mouse.move(1, 1);
  await page.clock.runFor(1000);
  expect(api.requests).toHaveLength(1);
  await link(page, "Lion").hover();
  await Promise.all([page.waitForRequest(/heroes\/26\/durations/), page.clock.runFor(300)]);
});

test("once it has been idle, a tab outlasts the files of its deployment", async ({ page, site }) => {
  const last = page.waitForResponse(/split_user/);
  await open(page, "/heroes");
  await (await last).finished();
  site.folder = "/nonexistent";
  await link(page, "Teams").click();
  await expect(heading(page)).toHaveText("Teams");
});

test("a data file that a deployment has deleted offers a reload", async ({ page }) => {
  await open(page, "/heroes/axe");
  await page.route("**/items.json", (route) => route.fulfill({ status: 404 }), { times: 1 });
  await link(page, "Builds").click();
  await Promise.all([page.waitForEvent("load"), button(page, "Reload the page").click()]);
  await expect(page.locator(".core-items li").first()).toBeVisible();
});

for (const [url, section] of [
  ["/heroes/natures-prophet", "hero"],
  ["/heroes/axe/players", "hero"],
  ["/compare?heroes=axe", "compare"],
  ["/draft?enemies=axe", "draft"],
  ["/heroes/axe/matchups", "hero"],
  ["/live", "series"],
  ["/teams", "teams"],
  ["/teams/2", "teams"],
  ["/players/50/peers", "player"],
  ["/matches", "series"],
  ["/leagues/9", "series"],
  ["/matches/8000199999/fights", "match_tabs"],
  ["/players/50?turbo=1", "player"],
]) {
  test(`${url} starts its section and all its requests beside the main download`, async ({ page, api }) => {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route("**/main_bg.wasm", (route) => released.then(() => route.continue()));
    await Promise.all([page.waitForRequest(new RegExp(`split_${section}`)), page.goto(url, { waitUntil: "commit" })]);
    await expect.poll(() => api.requests.length).toBeGreaterThan(0);
    await page.waitForTimeout(1000);
    const early = [...api.requests];
    release();
    await settled(page);
    // Only the reply of the live games says which leagues to name.
    expect(api.requests.filter((request) => url !== "/live" || !request.includes("/leagues/"))).toEqual(early);
  });
}

test("on a phone the menu is one line, and every section is at most two taps away", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, "/heroes");
  const menu = page.getByRole("navigation", { name: "Main" });
  for (const section of await menu.locator("a").all()) {
    expect((await menu.boundingBox()).height).toBeLessThan(45);
    if (await section.isHidden()) await button(page, "More").click();
    await section.click();
    await expect(section).toHaveAttribute("aria-current", "page");
  }
});
