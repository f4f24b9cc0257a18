import type { Page } from "@playwright/test";

import { expect, heading, link, open, rows, settled, test } from "./fixtures.ts";

/** A stand-in for the extension, which like the real one is a function with properties. */
test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    const monitor = (window.monitor = { log: [], listener: undefined });
    const connection = {
      init: (state) => (monitor.log = [{ action: { type: "@@INIT" }, state }]),
      send: (action, state) => monitor.log.push({ action, state }),
      subscribe: (listener) => (monitor.listener = listener),
      error: (message) => reportError(message),
    };
    window.__REDUX_DEVTOOLS_EXTENSION__ = Object.assign(() => undefined, { connect: () => connection });
  }),
);

const types = (page: Page) => page.evaluate(() => window.monitor.log.map((entry) => entry.action.type));

test("a default release build does not connect", async ({ page }) => {
  await open(page, "/heroes");
  expect(await types(page)).toEqual([]);
});

test.describe("with the devtools feature", () => {
  test.skip(!process.env.HERODEX_DEVTOOLS_DIST, "HERODEX_DEVTOOLS_DIST is not set");
  test.use({ folder: process.env.HERODEX_DEVTOOLS_DIST });

  test("time travel moves the URL and starts no effect, and the dispatcher works", async ({ page, api }) => {
    await open(page, "/heroes?q=axe");
    await link(page, "Teams").click();
    await settled(page);
    const log = await types(page);
    const requests = api.requests.length;
    expect(log).toEqual(expect.arrayContaining(["hero_stats/request", "hero_stats/success", "router/navigate"]));
    const jump = (index: number) =>
      page.evaluate(
        (to) =>
          window.monitor.listener({
            type: "DISPATCH",
            payload: { type: "JUMP_TO_STATE" },
            state: JSON.stringify(window.monitor.log[to].state),
          }),
        index,
      );

    await jump(log.indexOf("hero_stats/request"));
    await expect(page).toHaveURL("/heroes?q=axe");
    await expect(page.getByText("Loading the rates")).toBeVisible();
    await jump(log.indexOf("hero_stats/success"));
    await expect(rows(page, "Heroes").first()).toContainText(/Axe\d/);
    expect([await types(page), api.requests.length]).toEqual([log, requests]);

    await page.evaluate(() =>
      window.monitor.listener({ type: "ACTION", payload: '{"type":"router/navigate","payload":"/pools"}' }),
    );
    await expect(heading(page)).toHaveText("Hero pools");
  });
});
