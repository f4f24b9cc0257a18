// Takes pictures of a release build's pages: light and dark, at 1280 and 360 px.
//
//   npx tsx scripts/lib/screenshots.ts BUILD OUTPUT [--pictures] [--recorded] [--height PIXELS] URL…

import { parseArgs } from "node:util";

import { chromium } from "@playwright/test";

import { inventedBuilds } from "../stand-in/invented-builds.ts";
import { inventedPairs } from "../stand-in/invented-pairs.ts";
import { startStandIn } from "../stand-in/server.ts";
import { chromiumOptions } from "./chromium.ts";
import { demoSettings, withSettings } from "./settings.ts";
import { serveSite } from "./static-site.ts";

const options = { pictures: { type: "boolean" }, recorded: { type: "boolean" }, height: { type: "string" } } as const;
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const [build = "", output = "", ...urls] = positionals;

const api = await startStandIn({ recordings: process.env.HERODEX_RECORDINGS });
const settings = { ...demoSettings(api.url), ...(values.recorded && { "api-url": `${api.url}/recorded`, demo: "" }) };
const site = await serveSite(build, (html) => withSettings(html, settings));
site.files["/pairs.json"] = inventedPairs();
Object.assign(site.files, inventedBuilds());
const browser = await chromium.launch(chromiumOptions);
for (const colorScheme of ["light", "dark"] as const) {
  for (const width of [1280, 360]) {
    const viewport = { width, height: Number(values.height ?? 900) };
    const page = await browser.newPage({ colorScheme, viewport, serviceWorkers: "block" });
    await page.route(/^https:/, async (route) => {
      const url = `${api.url}/pictures${new URL(route.request().url()).pathname}`;
      await (values.pictures ? route.fulfill({ response: await page.request.get(url) }) : route.abort());
    });
    for (const url of urls) {
      await page.goto(site.url + url, { waitUntil: "networkidle" });
      await page.locator("main:has(h1):not(:has([aria-busy=true]))").waitFor();
      await page.screenshot({ path: `${output}/${url.slice(1).replace(/\W+/g, "-")}-${width}-${colorScheme}.png` });
    }
    await page.unrouteAll({ behavior: "ignoreErrors" });
    await page.close();
  }
}
await browser.close();
site.close();
api.close();
