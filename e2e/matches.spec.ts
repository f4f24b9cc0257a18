import { button, expect, link, open, rows, select, test } from "./fixtures.ts";

/** Account 50's games, newest first: parsed, unparsed, Turbo, Ability Draft, hollow, abandoned. */
const game = (index: number) => `/matches/${10_010_199_999 - index}`;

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

test("graphs and the map answer to the keyboard, and chat waits to be asked for", async ({ page }) => {
  await open(page, game(0));
  await page.getByRole("slider").press("Home");
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("slider")).toHaveAttribute(
    "aria-valuetext",
    /^1:00: Gold earned (Radiant|Dire) \+\d.*, Experience /,
  );
  await link(page, "Vision").click();
  await expect(page.locator(".ward-map rect").first()).toBeAttached();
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

test("at 360 px a player's items and figures need no sideways scrolling", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, game(0));
  const edges = await rows(page, "Dire")
    .locator("td,.picture")
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().right));
  expect(edges.length).toBeGreaterThan(60);
  expect(Math.max(...edges)).toBeLessThan(360);
});
