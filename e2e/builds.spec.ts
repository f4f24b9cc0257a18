import { expect, open, test } from "./fixtures.ts";

const PHONE = { width: 360, height: 740 };

for (const language of ["en", "ru", "zh-CN"]) {
  test(`a build fits a phone's screen in ${language}, with no text under 12 px`, async ({ page }) => {
    await page.setViewportSize(PHONE);
    await open(page, `/heroes/anti-mage/items?lang=${language}`);
    const build = page.locator(".hero-build");
    await expect(build.getByRole("heading")).toHaveCount(4);
    const [top, box] = [(await page.locator(".build-positions").boundingBox()).y, await build.boundingBox()];
    expect(top).toBeLessThan(PHONE.height / 2);
    expect(box.y + box.height - top).toBeLessThan(PHONE.height * 0.75);
    const sizes = await build
      .locator("*")
      .evaluateAll((all) => all.map((one) => parseFloat(getComputedStyle(one).fontSize)));
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(12);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
  });
}

test.describe("offline", () => {
  test.use({ serviceWorkers: "allow" });

  test("a build is the host's newest, and stays once it has been read", async ({ page, site, api }) => {
    await open(page, "/heroes");
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await open(page, "/heroes/axe/items");
    await expect(page.locator(".build-source")).toContainText("invented games");
    site.files["/builds/2.json"] = site.files["/builds/2.json"].replace('"invented":true,', "");
    await open(page, "/heroes/axe/items");
    await expect(page.locator(".build-source")).toContainText("league games");
    site.close();
    api.close();
    await open(page, "/heroes/axe/items");
    await expect(page.locator(".build-source")).toContainText("league games");
  });
});
