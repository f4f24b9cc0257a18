import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";

import { ROUTES, button, expect, heading, link, open, test } from "./fixtures.ts";

async function audit(page: Page) {
  // The site has no frames, and describing each element that passes would take longer than the audit.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  const { violations } = await axe.analyze();
  expect
    .soft(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      page.url(),
    )
    .toEqual([]);
  expect
    .soft(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), page.url())
    .toBeLessThanOrEqual(0);
}

for (const [colorScheme, width] of [
  ["light", 1200],
  ["dark", 360],
] as const) {
  test.describe(`${colorScheme}, ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } });

    for (const route of ROUTES) {
      test(`${route} has no violation and no sideways scroll`, async ({ page }) => {
        await open(page, route);
        await audit(page);
      });
    }

    test("nor have an error, the search list and a dialog", async ({ page, api }) => {
      api.faults.push({ match: "heroStats", status: 400, body: { error: "x".repeat(300) } });
      await open(page, "/compare?heroes=axe");
      await page.getByRole("search").getByRole("combobox").fill("am");
      await page.keyboard.press("ArrowDown");
      await audit(page);
      await open(page, "/pools");
      await button(page, "New pool").click();
      await button(page, "Save").click();
      await audit(page);
    });
  });
}

test("the skip link comes first, and navigation moves the focus", async ({ page }) => {
  await open(page, "/heroes/axe");
  await page.keyboard.press("Tab");
  await expect(link(page, "Skip to content")).toBeInViewport();
  await expect(link(page, "Skip to content")).toHaveCSS("outline-style", "solid");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("main")).toBeFocused();
  await expect(page).toHaveURL("/heroes/axe");
  await link(page, "Builds").press("Enter");
  await expect(link(page, "Builds")).toBeFocused();
  await link(page, "Teams").press("Enter");
  await expect(page.getByRole("main")).toBeFocused();
});

test("a new page starts at the top, and Back restores the scroll position", async ({ page }) => {
  await open(page, "/heroes");
  await link(page, "Sniper").scrollIntoViewIfNeeded();
  const position = await page.evaluate(() => scrollY);
  expect(position).toBeGreaterThan(3000);
  await link(page, "Sniper").click();
  await expect(heading(page)).toHaveText("Sniper");
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.goBack();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(position);
  await expect(link(page, "Sniper")).toBeInViewport();
});
