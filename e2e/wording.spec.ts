import { readFileSync } from "node:fs";

// Every page in other languages: no text left in the code, and none that does not fit.

import type { Page } from "@playwright/test";

import catalog from "../catalog/heroes.json" with { type: "json" };
import { RECORDINGS, ROUTES, expect, open, settled, test, useSettings, visit } from "./fixtures.ts";

const NAMES = ["Herodex", "OpenDota", "English", "Steam/userdata", "remote/cfg", "Herodex best: All public"];

/** All that can be read or heard. */
const texts = (page: Page) =>
  page.evaluate(() => {
    const walker = document.createTreeWalker(document.querySelector("#app"), NodeFilter.SHOW_TEXT);
    const found = [document.title];
    while (walker.nextNode()) found.push(walker.currentNode.textContent);
    for (const name of ["aria-label", "aria-valuetext", "title", "placeholder"])
      for (const element of document.querySelectorAll(`#app [${name}]`)) found.push(element.getAttribute(name));
    return [...new Set(found)];
  });

const POSITIONS_CREDIT = JSON.parse(readFileSync("catalog/positions.json", "utf8")).credit;

/** Gives a function that lists the texts with a Latin word which came from no reply or file, and is not `allowed`. */
async function watchForEnglish(page: Page, allowed: string[]) {
  const data = new Set(catalog.map((hero) => hero.localized_name));
  const collect = (_: string, value: unknown) => (typeof value === "string" && data.add(value.trim()), value);
  await page.route(/\/(api|recorded|user)\/|data-\w+\/(?!messages-)/, async (route) => {
    const response = await route.fetch();
    if (response.ok())
      await response.json().then(
        (reply) => JSON.stringify(reply, collect),
        () => undefined,
      );
    await route.fulfill({
      response,
      body: await response.body(),
      headers: { ...response.headers(), "content-encoding": "identity" },
    });
  });
  return async () => {
    const phrases = [...allowed, ...[...data].filter((phrase) => /[A-Z]|\s/.test(phrase))].sort(
      (one, other) => other.length - one.length,
    );
    const hasEnglish = (text: string) => /[a-z]{2}/i.test(text);
    const withoutData = (text: string) => phrases.reduce((rest, phrase) => rest.replaceAll(phrase, ""), text);
    return (await texts(page)).filter(
      (text) => hasEnglish(text) && !data.has(text.trim()) && hasEnglish(withoutData(text)),
    );
  };
}

test.afterEach(({ page }) => page.unrouteAll({ behavior: "ignoreErrors" }));

test("in a pseudo-language, no page has text of the code's own", async ({ page, api }) => {
  await page.route("**/messages-ru.json", async (route) => {
    const [tag, cardinal, ordinal, ...messages] = await (await route.fetch()).json();
    // Each case's conditions end in U+001F, and stay as they are.
    const mask = (text: string) =>
      text.slice(0, text.lastIndexOf("\x1f") + 1) + text.split("\x1f").pop().replace(/\p{L}/gu, "Ж");
    const masked = messages.map((message) => message.split("\x1e").map(mask).join("\x1e"));
    await route.fulfill({ json: [tag, cardinal, ordinal, ...masked] });
  });
  const english = await watchForEnglish(page, [...NAMES, "/nowhere", "Generic Hidden", POSITIONS_CREDIT]);
  await open(page, "/user?lang=ru");
  for (const url of ROUTES.map((route) => route.replace("q=amp", "q=斧王"))) {
    await visit(page, url);
    await page.evaluate(() =>
      document.querySelectorAll<HTMLElement>("summary, .opener").forEach((opener) => opener.click()),
    );
    await settled(page);
    expect.soft(await english(), url).toEqual([]);
  }
  await visit(page, "/pools");
  for (const opener of await page.locator(".actions > button:visible").all()) {
    await opener.click();
    await page.locator("dialog [type=submit]").waitFor();
    expect.soft(await english(), "a dialog").toEqual([]);
    await page.keyboard.press("Escape");
  }
  for (const [index, fault] of [{ status: 404 }, { body: "[" }, { body: {} }, { status: 429 }].entries()) {
    await page.evaluate(() => caches.delete("herodex-replies-1"));
    api.faults.unshift({ match: `/teams/${2 + index}/`, ...fault });
    await page.goto(`/teams/${2 + index}`);
    await expect(page.locator(".load-state.error").first()).toBeVisible();
    expect.soft(await english(), JSON.stringify(fault)).toEqual([]);
  }
});

for (const lang of ["ru", "zh-CN"]) {
  test(`in ${lang} at 360 px, nothing scrolls sideways, and columns fit their headings and figures`, async ({
    page,
  }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await open(page, `/user?lang=${lang}`);
    for (const url of ROUTES) {
      await visit(page, url);
      const spoiled = await page.evaluate(() => {
        const parts =
          "thead th:not(:has(.picture)), td.number, td.text[data-tone=won], td.text[data-tone=lost], nav a, button, a.button, dt, .value, .chart li, main label";
        const overflows = (part: Element) => {
          const text = document.createRange();
          text.selectNodeContents(part);
          const [ink, box] = [text.getBoundingClientRect(), part.getBoundingClientRect()];
          const isSeen = box.width > 2 && part.checkVisibility() && !part.querySelector("select, input");
          return isSeen && (ink.width > box.width + 1 || ink.height > box.height + 6);
        };
        const tooWide = document.documentElement.scrollWidth > innerWidth ? ["the page"] : [];
        return [
          ...new Set([
            ...tooWide,
            ...[...document.querySelectorAll(parts)].filter(overflows).map((part) => part.textContent),
          ]),
        ];
      });
      expect.soft(spoiled, url).toEqual([]);
    }
  });
}

test.describe("on recorded replies", () => {
  test.skip(!RECORDINGS, "HERODEX_RECORDINGS is not set");
  useSettings((standIn) => ({ "api-url": `${standIn}/recorded`, demo: "" }));

  for (const [lang, story] of [
    ["ru", "На 22-й отрыв дошёл до 14"],
    ["zh-CN", "第 22 分钟优势最大，达到 14,867"],
  ]) {
    test(`in ${lang}, a story, a player's trends and a refusal have no English left`, async ({ page, api }) => {
      const terms = [
        "Dota",
        "dotaconstants",
        "Valve",
        "Steam",
        "ID",
        "IP",
        "HTTP",
        "GPM",
        "XPM",
        "UTC",
        "Elo",
        "Turbo",
      ];
      const modes = [
        "Captains Mode",
        "All Pick",
        "All Random",
        "Single Draft",
        "Random Draft",
        "Ability Draft",
        "Captains Draft",
        "Deathmatch",
        "Least Played",
      ];
      const english = await watchForEnglish(page, [...NAMES, ...terms, ...modes]);
      await open(page, `/matches/8647647238?lang=${lang}`);
      await expect(page.locator(".story")).toContainText(story);
      expect(await english()).toEqual([]);
      await visit(page, "/players/40927904/trends");
      await expect(page.locator(".calendar")).toBeVisible();
      expect(await english()).toEqual([]);
      api.faults.push({ match: "/teams", status: 429, body: { error: "daily api limit exceeded" } });
      await visit(page, "/teams");
      await expect(page.locator(".load-state.error")).toContainText(/3\D000/);
      expect(await english()).toEqual([]);
    });
  }
});
