import { button, expect, heading, link, open, ROUTES, searchBox, select, test, visit } from "./fixtures.ts";

test("two tabs that edit one pool keep both edits", async ({ page, context }) => {
  await open(page, "/pools");
  await page.evaluate(() =>
    localStorage.setItem("herodex.pools", '{"version":1,"data":[{"name":"Mid","heroes":["puck"]}]}'),
  );
  const tabs = [
    [page, "Lina"],
    [await context.newPage(), "Tinker"],
  ] as const;
  for (const [tab, hero] of tabs) {
    await open(tab, "/pools");
    await button(tab, "Edit Mid").click();
    await select(tab, "Add a hero").selectOption(hero);
  }
  for (const [tab] of tabs) await button(tab, "Save").click();
  for (const [tab] of tabs) await expect(tab.locator(".chip")).toHaveText(["Puck", "Lina", "Tinker"]);
});

for (const fontSize of [24, 32]) {
  test(`with a font of ${fontSize} px no page scrolls sideways, and no column is pinned`, async ({ page, context }) => {
    test.slow();
    await page.setViewportSize({ width: 360, height: 740 });
    await (await context.newCDPSession(page)).send("Page.setFontSizes", { fontSizes: { standard: fontSize } });
    await open(page, "/heroes");
    await expect(page.locator("html")).toHaveCSS("font-size", `${fontSize}px`);
    await expect(page.locator("tbody .name").first()).toHaveCSS("position", "static");
    for (const route of ROUTES) {
      await visit(page, route);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), route).toBeLessThanOrEqual(360);
    }
  });
}

test("on a phone the first figures are in the top half, and the age is stated once", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const [url, figure] of [
    ["/heroes", "tbody tr"],
    ["/heroes/axe", ".tiles .value"],
    ["/heroes/axe/matchups", "tbody tr"],
    ["/teams", "tbody tr"],
    ["/teams/2", ".tiles .value"],
    ["/players/50", ".tiles .value"],
    ["/matches", ".contender"],
    ["/matches/8000199999", ".story p"],
  ]) {
    await open(page, url);
    const banner = (await page.locator(".banner").boundingBox()).height;
    expect.soft((await page.locator(figure).first().boundingBox()).y - banner, url).toBeLessThan(370);
    await expect(page.getByText(/^Updated/)).toHaveCount(1);
  }
});

test("paper has every column, in the light palette", async ({ page }) => {
  await page.setViewportSize({ width: 718, height: 1000 });
  await page.emulateMedia({ media: "print", colorScheme: "dark" });
  await open(page, "/heroes?view=stats");
  await expect(page.locator("body")).toHaveCSS("color", "rgb(27, 28, 34)");
  await expect(page.getByRole("columnheader", { name: "Legs" })).toBeInViewport({ ratio: 1 });
});

test("in forced colours the current tab and the bars show", async ({ page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await open(page, "/heroes/axe/matchups");
  const underline = (name: string) => link(page, name).evaluate((one) => getComputedStyle(one).borderBottomColor);
  expect(await underline("Pro matchups")).not.toBe(await underline("Builds"));
  await expect(page.locator("[data-tone=interval]").first()).toHaveCSS("background-image", /linear-gradient/);
});

test("the focus is never under the tray, nor a suggestion out of sight", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open(page, "/heroes");
  await button(page, "Compare Abaddon").click();
  for (let step = 0; step < 24; step++) {
    await page.keyboard.press("Tab");
    const focused = await page.locator(":focus").boundingBox();
    const tray = await page.locator(".tray").boundingBox();
    expect(focused.y + focused.height).toBeLessThanOrEqual(tray.y);
  }
  await page.setViewportSize({ width: 640, height: 300 });
  await searchBox(page).fill("amp");
  await expect(page.getByRole("option", { name: /Sample Player/ })).toHaveCount(4);
  await page.keyboard.press("ArrowUp");
  await expect(page.locator(".hit[aria-selected=true]")).toBeInViewport({ ratio: 0.9 });
});

test("a suggestion opens in a new tab, and Safari's confirming Enter submits nothing", async ({ page, context }) => {
  await open(page, "/pools");
  await searchBox(page).fill("莉娜");
  await searchBox(page).dispatchEvent("keydown", { key: "Enter", keyCode: 229 });
  const lina = page.getByRole("option", { name: /^Lina/ });
  const [tab] = await Promise.all([context.waitForEvent("page"), lina.click({ modifiers: ["Control"] })]);
  await expect(heading(tab)).toHaveText("Lina");
  await expect(page).toHaveURL("/pools");
});

test("the address catches up after history writes were refused", async ({ page }) => {
  await open(page, "/heroes/axe");
  await page.evaluate(() => {
    history.replaceState = () => {
      throw new DOMException("too many", "SecurityError");
    };
  });
  for (const level of ["5", "9"]) await page.getByRole("slider").fill(level);
  await expect(page).toHaveURL("/heroes/axe");
  await page.evaluate(() => delete history.replaceState);
  await expect(page).toHaveURL("/heroes/axe?level=9");
});

test("with a pool the browser is asked to keep the storage, and no colour needs light-dark()", async ({ page }) => {
  await page.addInitScript(() => {
    localStorage.setItem("herodex.pools", '{"version":1,"data":[{"name":"Mid","heroes":["puck"]}]}');
    navigator.storage.persist = async () => (window.wasAsked = true);
  });
  await open(page, "/pools");
  await page.waitForFunction(() => window.wasAsked);
  await expect(page.getByText("export them to keep a copy")).toBeVisible();
  expect((await page.locator("style").allTextContents()).join()).not.toContain("light-dark(");
});
