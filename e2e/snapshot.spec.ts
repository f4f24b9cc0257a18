import { execFile } from "node:child_process";
import { promisify } from "node:util";

import type { Page } from "@playwright/test";

import { appStarted, expect, link, rows, select, settled, test } from "./fixtures.ts";

test.skip(!process.env.HERODEX_SNAPSHOT_DIST, "HERODEX_SNAPSHOT_DIST is not set");
test.use({ folder: process.env.HERODEX_SNAPSHOT_DIST, timezoneId: "UTC" });

/** Opens `url` with the wasm held back, and gives a function that lets the app start. */
async function beforeTheWasm(page: Page, url: string) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/main_bg.wasm", (route) => released.then(() => route.continue()));
  await page.goto(url, { waitUntil: "commit" });
  await expect(page.locator("#app")).toBeAttached();
  return async () => {
    release();
    await appStarted(page);
  };
}

const aDayLater = (page: Page) => page.clock.install({ time: Date.now() + 25 * 3_600_000 });

for (const [url, width] of [
  ["/heroes", 1280],
  ["/heroes", 360],
  ["/heroes/axe", 1280],
  ["/heroes/axe", 360],
  ["/heroes/axe/abilities", 360],
  ["/teams", 1280],
] as const) {
  test(`nothing moves when the app takes over ${url} at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    const start = await beforeTheWasm(page, url);
    // A snapshot has no reply for a hero's lanes, so their rows come later.
    const lanes = ".wrapping-back > :last-child tr";
    const layout = (root: string) =>
      page
        .locator(`${root} :is(h1,h2,h3,input,select,tbody tr:nth-child(-n+12),.tiles):not(${lanes})`)
        .evaluateAll((all) =>
          all.map((one) => [one.textContent, one.getBoundingClientRect().top, one.getBoundingClientRect().left]),
        );
    const before = await layout("#snapshot");
    expect(before.length).toBeGreaterThan(5);
    await start();
    await settled(page);
    expect(await layout("#app")).toEqual(before);
  });
}

test("typed text, the caret, a choice and the focus survive", async ({ page }) => {
  const start = await beforeTheWasm(page, "/heroes");
  await select(page, "Scope").selectOption("Legend");
  await page.getByLabel("Filter by name").pressSequentially("antimage");
  for (let step = 0; step < 4; step++) await page.keyboard.press("ArrowLeft");
  await start();
  await page.keyboard.type(" ");
  await expect(page).toHaveURL("/heroes?q=anti%20mage&scope=legend");
  await expect(rows(page, "Heroes")).toHaveText([/Anti-Mage/]);
});

test("the scroll position and a focused row survive, and the figures are refreshed", async ({ page, api }) => {
  await aDayLater(page);
  api.faults.push({ match: "heroStats", body: [{ id: 35, localized_name: "Sniper", pub_pick: 1000, pub_win: 777 }] });
  const start = await beforeTheWasm(page, "/heroes");
  await link(page, "Sniper").focus();
  const position = await page.evaluate(() => scrollY);
  expect(position).toBeGreaterThan(3000);
  await start();
  await expect(rows(page, "Heroes").filter({ hasText: "Sniper" })).toContainText("77.7%");
  await expect(link(page, "Sniper")).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(position);
});

test("the snapshot's reply is downloaded only while OpenDota has not answered", async ({ page, api }) => {
  await aDayLater(page);
  const downloads = [];
  page.on("request", (request) => request.url().includes("/snapshot-") && downloads.push(request));
  const answer = page.waitForResponse(/heroStats/);
  const start = await beforeTheWasm(page, "/heroes");
  await (await answer).finished();
  await page.waitForTimeout(300);
  await start();
  await expect(page.locator(".freshness")).toHaveText("Updated just now");
  expect(downloads).toHaveLength(0);

  await page.route(`${api.url}/api/teams`, () => undefined);
  await page.goto("/teams");
  await appStarted(page);
  await expect(page.locator(".freshness")).toHaveText("Saved 1 day ago…");
  expect(downloads).toHaveLength(1);
});

test("a saved reply that is older than the snapshot does not replace its figures", async ({ page, api }) => {
  await aDayLater(page);
  api.faults.push({ match: "/api", status: 400 });
  await page.goto("/icon.svg");
  await page.evaluate(async (url) => {
    const body = JSON.stringify([{ id: 2, localized_name: "Axe", pub_pick: 1000, pub_win: 777 }]);
    const headers = { "x-fetched-at": String(Date.now() - 9 * 86_400_000) };
    await (await caches.open("herodex-replies-1")).put(url, new Response(body, { headers }));
  }, `${api.url}/api/heroStats`);
  await page.goto("/heroes");
  await appStarted(page);
  await expect(page.locator(".freshness")).toHaveText("Updated 1 day ago");
});

for (const [failure, fault] of Object.entries({
  down: { status: 400 },
  "behind a login page": { body: "<html>" },
  "sending an error as data": { body: { error: "no" } },
})) {
  test(`with OpenDota ${failure} the snapshot stays, with its age`, async ({ page, api }) => {
    await aDayLater(page);
    api.faults.push({ match: "/api", ...fault });
    const start = await beforeTheWasm(page, "/heroes");
    await expect(page.locator(".freshness")).toHaveText(/^\d+ \w+ \d{4}, \d\d:\d\d UTC$/);
    const figures = await rows(page, "Heroes").first().textContent();
    await start();
    await expect(page.getByText("Could not refresh the rates")).toBeVisible();
    await expect(page.locator(".freshness")).toHaveText("Updated 1 day ago");
    await expect(rows(page, "Heroes").first()).toHaveText(figures);
  });
}

test("an address with filters never shows the unfiltered figures", async ({ page }) => {
  const start = await beforeTheWasm(page, "/heroes?q=axe");
  await expect(page.locator("#snapshot")).toBeHidden();
  await expect(page.getByText("Loading Herodex")).toBeVisible();
  await start();
  await settled(page);
  await expect(rows(page, "Heroes")).toHaveText([/Axe.*%/]);
});

test("a page has its own preview, and the stored theme from its first paint", async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem("herodex.layout", '{"version":1,"data":{"theme":"dark"}}'));
  await beforeTheWasm(page, "/heroes/axe?utm_source=chat");
  await expect(page.locator("#snapshot")).toBeVisible();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(20, 21, 27)");
  await expect(page).toHaveTitle("Axe · Herodex");
  await expect(page.locator("meta[name=description]")).toHaveAttribute("content", /^Axe: Strength.*Won \d\d\.\d%/);
  await expect(page.locator("meta[property='og:image']")).toHaveAttribute("content", /heroes\/axe.png$/);
  await expect(page.locator("meta[property='og:url']")).toHaveAttribute(
    "content",
    "https://herodex.example/heroes/axe",
  );
});

test("a failed snapshot fails with the cause", async ({ api, folder }) => {
  const run = () =>
    promisify(execFile)("node", ["--import", "tsx", "scripts/snapshot/main.ts", folder, `${api.url}/api`]);
  api.faults.push({ match: "/teams", status: 503, times: 1 }, { match: "/teams", body: "<html>" });
  await expect(run()).rejects.toThrow(/the snapshot failed: .*\/api\/teams: HTTP 503/);
  await expect(run()).rejects.toThrow(/the snapshot failed: \/teams: OpenDota sent a web page/);
});
