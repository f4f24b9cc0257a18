// Choosing a language, and what must and must not change with it.

import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

import { ROUTES, appStarted, button, expect, heading, open, rows, select, settled, test } from "./fixtures.ts";
import { FILTERED, expectAllWhole } from "./walk/phone.ts";

const root = (page) => page.locator("html");

test.describe("a Russian browser", () => {
  test.use({ locale: "ru-RU" });

  test("gets Russian before the wasm, and keeps the language that it then picks", async ({ page }) => {
    await page.route(
      "**/main_bg.wasm",
      (route) =>
        page
          .getByText("Загружаем Herodex…")
          .waitFor()
          .then(() => route.continue()),
      { times: 1 },
    );
    await open(page, "/heroes?attr=agi&lang=xx");
    await expect(page).toHaveTitle("Герои · Herodex");
    await expect(root(page)).toHaveAttribute("lang", "ru");
    await expect(rows(page, "Герои").first()).toContainText(/Anti-Mage\d\d,\d\s%/);
    await expect(select(page, "Язык").locator("option")).toHaveText(["English", "Русский", "简体中文"]);

    await select(page, "Язык").selectOption("简体中文");
    await expect(rows(page, "英雄").first()).toContainText("敌法师");
    await expect(page).toHaveURL("/heroes?attr=agi");
    await open(page, "/teams");
    await expect(root(page)).toHaveAttribute("lang", "zh-CN");
    expect(await page.evaluate(() => localStorage.getItem("herodex.language"))).toBe(
      '{"version":1,"data":{"tag":"zh-CN"}}',
    );
    await open(page, "/teams?lang=EN");
    await expect(heading(page)).toHaveText("Teams");
  });

  for (const [reason, answer] of Object.entries({
    "could not be downloaded": (route) => route.abort(),
    "missing or damaged": (route) => route.fulfill({ json: ["ru"] }),
    "took too long": () => undefined,
  })) {
    test(`gets English, and is told that the translation ${reason}`, async ({ page }) => {
      await page.route("**/messages-ru.json", answer);
      await page.goto("/heroes");
      await expect(heading(page)).toHaveText("Heroes");
      await expect(root(page)).toHaveAttribute("lang", "en");
      await expect(page.locator("#untranslated")).toHaveText(new RegExp(`^Страница на английском.*${reason}`));
    });
  }
});

test("an English reader fetches no other language, and Valve's text comes only with its page", async ({ page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(...(request.url().match(/(?<=data-\w+\/).*/) ?? [])));
  await open(page, "/heroes");
  await open(page, "/heroes/axe?lang=zh-CN");
  await expect(heading(page)).toHaveText("斧王");
  await page.getByRole("link", { name: "技能" }).click();
  await expect(page.getByRole("heading", { name: "狂战士之吼" })).toBeVisible();
  expect(fetched).toEqual(["messages-zh-CN.json", "abilities.zh-CN.json"]);
  await open(page, "/heroes/axe/abilities?lang=ru");
  await expect(page.locator(".card", { hasText: "Berserker's Call" }).first()).toContainText(/враг.*Перезарядка/s);
});

for (const language of ["ru", "zh-CN"]) {
  test(`on a phone no text is cut, in ${language}`, async ({ page }) => {
    test.slow();
    await expectAllWhole(page, language, [...FILTERED, ...ROUTES]);
  });
}

test("exports and what is stored are the same in every language", async ({ page }) => {
  const taken = async (lang: string, verb: string, pool: string) => {
    const files = [];
    for (const url of ["/heroes?sort=-name&", "/heroes?view=stats&", "/players/50/matches?sort=mode&"]) {
      await open(page, `${url}lang=${lang}`);
      const [download] = await Promise.all([page.waitForEvent("download"), button(page, verb).click()]);
      files.push(readFileSync(await download.path(), "utf8"));
    }
    await open(page, "/players/50/heroes");
    await button(page, pool).click();
    await expect(page.locator(".notice.done")).toBeVisible();
    const pools = await page.evaluate(() => localStorage.getItem("herodex.pools"));
    await page.evaluate(() => localStorage.removeItem("herodex.pools"));
    return [...files, pools];
  };
  const english = await taken("en", "Export CSV", "Pool of the best");
  expect(english.join()).toMatch(/"Axe".*"Axe".*"All Pick".*: best/s);
  expect(await taken("ru", "Экспорт в CSV", "Пул из лучших")).toEqual(english);
  expect(await taken("zh-CN", "导出 CSV", "用最擅长的建英雄池")).toEqual(english);
});

test("a hero is found through an input method, whose Enter does not leave the page", async ({ page, context }) => {
  await open(page, "/heroes?lang=zh-CN");
  const keyboard = await context.newCDPSession(page);
  for (const field of [page.getByLabel("按名字筛选"), page.locator("#search")]) {
    await field.focus();
    for (const text of ["f", "fu", "fu w", "fu wang"]) {
      await keyboard.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
      await expect(field).toHaveValue(text);
    }
    await keyboard.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", windowsVirtualKeyCode: 229 });
    await keyboard.send("Input.insertText", { text: "斧王" });
    await expect(field).toHaveValue("斧王");
  }
  await expect(rows(page, "英雄")).toHaveText([/斧王/]);
  await expect(page.getByRole("option", { name: /斧王/ })).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL("/heroes/axe");
});

test.describe("offline", () => {
  test.use({ serviceWorkers: "allow" });

  test("the language stays, and the English abilities stand in for those never fetched", async ({ page, site }) => {
    await open(page, "/heroes?lang=zh-CN");
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await open(page, "/heroes/axe/items");
    site.close();
    await open(page, "/heroes/axe/abilities");
    await expect(page.getByRole("heading", { name: "Berserker's Call" })).toBeVisible();
    await open(page, "/heroes/axe/items");
    await expect(page.locator(".hero-build .names").first()).toContainText(/\p{Script=Han}/u);
  });
});

test("a snapshot in Russian shows to a Russian reader, and gives way to another's language", async ({
  page,
  site,
  api,
  folder,
}) => {
  test.skip(!process.env.HERODEX_SNAPSHOT_DIST, "HERODEX_SNAPSHOT_DIST is not set");
  const copy = mkdtempSync(join(tmpdir(), "herodex-ru-"));
  cpSync(folder, copy, { recursive: true });
  const snapshot = (lang: string) =>
    promisify(execFile)("node", [
      "--import",
      "tsx",
      "scripts/snapshot/main.ts",
      copy,
      `${api.url}/api`,
      "--demo",
      `--lang=${lang}`,
    ]);
  await expect(snapshot("xx")).rejects.toThrow("--lang xx is none of en, ru, zh-CN");
  await snapshot("ru");
  expect(readFileSync(join(copy, "heroes/axe/abilities.html"), "utf8")).toMatch(
    /<html lang="ru">.*<title>Axe: способности.*Перезарядка/s,
  );
  site.folder = copy;
  await page.route("**/main_bg.wasm", () => undefined);
  for (const [lang, shown] of [
    ["en", "#loading"],
    ["ru", "#snapshot h1"],
  ]) {
    await page.goto(`/heroes?lang=${lang}`, { waitUntil: "commit" });
    await expect(page.locator(shown)).toHaveText(lang === "ru" ? "Герои" : "Loading Herodex…");
    await expect(page.locator(shown)).toBeVisible();
  }
  await page.unroute("**/main_bg.wasm");
  await page.reload();
  await appStarted(page);
  await settled(page);
  await expect(heading(page)).toHaveText("Герои");
  rmSync(copy, { recursive: true });
});
