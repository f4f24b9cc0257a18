import type { Page } from "@playwright/test";

import { button, expect, link, open, select, settled, test } from "./fixtures.ts";

/** As Chrome's translator does: each text node, now and later, gives way to <font> elements. */
function translate(page: Page) {
  return page.evaluate(() => {
    const pass = () => {
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      const texts = [];
      while (walker.nextNode()) texts.push(walker.currentNode);
      for (const text of texts.filter((one) => one.data.trim() && !one.parentElement.closest("font,option,svg"))) {
        const font = Object.assign(document.createElement("font"), { textContent: text.data });
        if (texts.indexOf(text) % 2) text.parentNode.replaceChild(font, text);
        else text.parentNode.removeChild(text.parentNode.insertBefore(font, text).nextSibling);
      }
    };
    pass();
    setInterval(pass, 30);
  });
}

const CHANGES: [string, (page: Page) => Promise<unknown>][] = [
  ["/compare?heroes=lina,lion,zeus", (page) => button(page, "Remove Lina").click()],
  ["/heroes?q=ar", (page) => select(page, "Scope").selectOption("Professional")],
  ["/heroes/axe", (page) => page.getByRole("slider").fill("20")],
  ["/teams/2", (page) => link(page, "Older").click()],
  ["/players/50", (page) => page.getByRole("switch", { name: "Include Turbo" }).check()],
];

for (const [url, change] of CHANGES) {
  test(`translated text follows its data on ${url}`, async ({ page }) => {
    await open(page, url);
    await translate(page);
    await change(page);
    await expect(page).not.toHaveURL(url);
    const text = async () => (await page.locator("main").textContent()).replace(/Updated.*?(ago|now)/, "");
    const fresh = await page.context().newPage();
    await open(fresh, page.url());
    const expected = (await fresh.locator("main").textContent()).replace(/Updated.*?(ago|now)/, "");
    await page.bringToFront();
    await settled(page);
    await expect.poll(text).toBe(expected);
    expect(await page.locator("main font").count()).toBeGreaterThan(10);
  });
}
