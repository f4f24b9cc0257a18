// One walk through the release build in each of the other two engines. Screenshots go to test-results.

import { writeFileSync } from "node:fs";

import { expect, test } from "@playwright/test";

import { demoSettings, withSettings } from "../../scripts/lib/settings.ts";
import { serveSite } from "../../scripts/lib/static-site.ts";
import { startStandIn } from "../../scripts/stand-in/server.ts";
import { firefox, webkit } from "./drivers.ts";

const folder = process.env.HERODEX_SNAPSHOT_DIST;
test.skip(!folder, "HERODEX_SNAPSHOT_DIST is not set");

/** A name, the link to click, and what the page then says. */
const WALK: [string, string, RegExp][] = [
  ["hero", "#app tbody a[href$='/axe']", /Health\s*700.*Pro win rate by game length.*\d%/s],
  ["matchups", ".tabs a[href$=matchups]", /\d% to \d/],
  ["compare", ".profile a", /Level 1.*Axe.*700/s],
  ["pools", ".sections a[href$=pools]", /No pools yet/],
  ["teams", ".sections a[href$=teams]", /177 of the top 1,000/],
  ["team", "tbody a", /Sample Pro.*Recent form/s],
  ["player", "tbody a", /Recent form.*is above/s],
  ["trends", ".tabs a[href$=trends]", /After a win/],
  ["history", ".tabs a[href$=matches]", /Export CSV.*All Pick/s],
  ["series", ".sections a[href$=matches]", /Best of 3/],
  ["match", ".series .chips a", /won \d+–\d+ in.*Total/s],
  ["vision", ".tabs a[href$=vision]", /Observers placed/],
  ["draft", ".sections a[href$=draft]", /Strength.*\+\d\.\d/s],
  ["items", ".sections a[href$=items]", /Consumables.*Battle Fury 3,900/s],
  ["patch", ".sections a[href$=patches]", /Agility gain decreased from 1.7 to 1.5/],
  ["live", ".sections a[href$=live]", /gold ahead/],
  ["user", ".sections a[href$=user]", /Sample Carry/],
];

for (const [name, launch] of Object.entries({ firefox, webkit })) {
  test(`${name} runs a prerendered page and every section`, async () => {
    test.setTimeout(600_000);
    const api = await startStandIn();
    const onLoopback = (html: string) => html.replace("img-src 'self' https:", "img-src 'self'");
    const site = await serveSite(folder, (html) => onLoopback(withSettings(html, demoSettings(api.url))));
    const browser = await launch();
    const see = async (step: string, text: RegExp) => {
      const settled = `document.querySelector("#snapshot, [aria-busy=true]") ? "" : document.querySelector("#app").textContent`;
      await expect.poll(() => browser.evaluate(settled), { message: step, timeout: 60_000 }).toMatch(text);
      expect(await browser.evaluate(`document.querySelector("#fatal").hidden`), step).toBe(true);
      writeFileSync(test.info().outputPath(`${step}.png`), await browser.screenshot());
    };
    try {
      await browser.goto(`${site.url}/heroes`);
      expect(await browser.evaluate(`document.querySelector("meta[name=herodex-prerendered]").content`)).toBe(
        "/heroes",
      );
      await see("heroes", /Abaddon\d\d\.\d%/);
      for (const [step, selector, text] of WALK) {
        await browser.click(selector);
        await see(step, text);
        if (step !== "hero") continue;
        const dot = `(({ width, height }) => width / height)(document.querySelector(".chart circle").getBoundingClientRect())`;
        expect(await browser.evaluate(dot), "a chart's dots are round").toBeCloseTo(1, 0);
      }
      await browser.type("#search", "lina");
      await see("search", /Lina Hero/);
    } finally {
      await browser.close();
      site.close();
      api.close();
    }
  });
}
