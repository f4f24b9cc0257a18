import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

import { demoSettings, withSettings } from "../scripts/lib/settings.ts";
import { appStarted, expect, fact, heading, link, open, rows, test } from "./fixtures.ts";
import { behindNginx } from "./nginx.ts";

test.skip(!process.env.HERODEX_ARCHIVE, "HERODEX_ARCHIVE is not set");
test.use({ serviceWorkers: "allow" });

for (const base of ["/", "/dota/"]) {
  test(`the archive runs behind nginx at ${base}`, async ({ page, api, folder }) => {
    const { site, stop } = await behindNginx(folder, base, (copy) => {
      const index = join(copy, "index.html");
      writeFileSync(index, withSettings(readFileSync(index, "utf8"), { ...demoSettings(api.url), base }));
    });
    try {
      const [wasm] = await Promise.all([page.waitForResponse(/\.wasm$/), open(page, `${site}heroes/axe/matchups`)]);
      expect(wasm.headers()).toMatchObject({
        "content-type": "application/wasm",
        "content-encoding": "gzip",
        "cache-control": "max-age=31536000, immutable",
      });
      await expect(rows(page, "Professional matchups")).toHaveCount(126);
      await link(page, "Heroes").click();
      await link(page, "Bane").click();
      await expect(page).toHaveURL(`${site}heroes/bane`);
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      await open(page, site);
      await expect(page).toHaveURL(`${site}heroes`);
      await link(page, "Teams").click();
      await rows(page, "Teams").getByRole("link").first().click();
      await expect(heading(page)).toHaveText(/^Sample/);
      stop();
      await page.goto(`${site}heroes/bane`);
      await expect(fact(page, "Health")).toHaveText("660");
    } finally {
      stop();
    }
  });

  test(`a snapshot takes two calls and runs behind nginx at ${base}`, async ({ page, browser, api, folder }) => {
    test.slow();
    const flags = [`--site=https://herodex.example${base}`, `--api-url=${api.url}/api`, "--demo"];
    const { site, stop } = await behindNginx(folder, base, (copy) =>
      promisify(execFile)("node", ["--import", "tsx", "scripts/snapshot/main.ts", copy, `${api.url}/api`, ...flags]),
    );
    try {
      expect(api.requests).toEqual(["GET /api/heroStats", "GET /api/teams"]);
      const reader = await browser.newPage({ javaScriptEnabled: false });
      await reader.goto(site);
      await expect(rows(reader, "Heroes").first()).toContainText("%");
      await link(reader, "Bane").click();
      await expect(fact(reader, "Health")).toHaveText("660");
      await link(reader, "Abilities").click();
      await expect(reader).toHaveTitle("Bane’s abilities · Herodex");
      await expect(reader.getByRole("heading", { name: "Brain Sap" })).toBeVisible();
      await link(reader, "Teams").click();
      await expect(rows(reader, "Teams")).toHaveCount(177);
      await reader.close();

      const sitemap = await (await fetch(`${site}sitemap.xml`)).text();
      expect(sitemap.match(/<loc>/g)).toHaveLength(256);
      expect(sitemap).toContain(`<loc>https://herodex.example${base}heroes/anti-mage/abilities</loc>`);
      await page.goto(`${site}heroes/axe`);
      await appStarted(page);
      await link(page, "Pro matchups").click();
      await expect(rows(page, "Professional matchups")).toHaveCount(126);
    } finally {
      stop();
    }
  });
}
