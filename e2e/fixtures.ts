import { type Locator, type Page, test as base, expect } from "@playwright/test";

import { type Settings, demoSettings, withSettings } from "../scripts/lib/settings.ts";
import { type Site, serveSite } from "../scripts/lib/static-site.ts";
import { inventedBuilds } from "../scripts/stand-in/invented-builds.ts";
import { inventedPairs } from "../scripts/stand-in/invented-pairs.ts";
import { type StandIn, startStandIn } from "../scripts/stand-in/server.ts";

export { expect };
const PAIRS = inventedPairs();
const BUILDS = inventedBuilds();
export const RECORDINGS = process.env.HERODEX_RECORDINGS;

/** Each test has its own stand-in and site, and fails on any panic, exception or blocked script. */
export const test = base.extend<{
  folder: string;
  settings: (standIn: string) => Settings;
  api: StandIn;
  site: Site;
  errors: string[];
}>({
  folder: [process.env.HERODEX_DIST ?? "dist", { option: true }],
  // eslint-disable-next-line no-empty-pattern
  settings: ({}, use) => use(demoSettings),
  // eslint-disable-next-line no-empty-pattern
  api: async ({}, use) => {
    const api = await startStandIn({ recordings: RECORDINGS });
    await use(api);
    api.close();
  },
  site: async ({ folder, settings, api }, use) => {
    const site = await serveSite(folder, (html) => withSettings(html, settings(api.url)));
    site.files["/pairs.json"] = PAIRS;
    Object.assign(site.files, BUILDS);
    await use(site);
    site.close();
  },
  baseURL: ({ site }, use) => use(site.url),
  errors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      context.on("weberror", (error) => errors.push(String(error.error())));
      context.on("console", (line) => /panicked|Content Security Policy/.test(line.text()) && errors.push(line.text()));
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

export function useSettings(changes: (standIn: string) => Settings) {
  // eslint-disable-next-line no-empty-pattern
  test.use({ settings: ({}, use) => use((standIn) => ({ ...demoSettings(standIn), ...changes(standIn) })) });
}

export const rows = (page: Page, table: string): Locator =>
  page.getByRole("group", { name: table, exact: true }).locator("tbody tr");

/** The value of a labelled figure. */
export const fact = (page: Page, label: string): Locator => page.locator(`dt:text-is("${label}") + dd`).first();

export const select = (page: Page, label: string): Locator => page.getByRole("combobox", { name: label, exact: true });

export const searchBox = (page: Page): Locator => select(page, "Search heroes, items, teams, players and matches");

export const button = (page: Page, name: string): Locator => page.getByRole("button", { name, exact: true });

export const link = (page: Page, name: string): Locator => page.getByRole("link", { name, exact: true }).first();

export const heading = (page: Page): Locator => page.getByRole("heading", { level: 1 });

export const appStarted = (page: Page) =>
  page.waitForFunction(() => document.querySelector("#app h1") && !document.querySelector("#snapshot"));

export async function settled(page: Page) {
  await expect(heading(page)).not.toHaveText(/^Loading/);
  await page.waitForFunction(() => !document.querySelector("[aria-busy=true]"));
}

export async function open(page: Page, url: string) {
  await page.goto(url);
  await settled(page);
}

/** Moves within the running app, as Forward would. */
export async function visit(page: Page, url: string) {
  await page.evaluate((to) => {
    history.pushState(null, "", to);
    dispatchEvent(new PopStateEvent("popstate"));
  }, url);
  await settled(page);
}

export const ROUTES = [
  "/heroes",
  "/heroes?scope=pro",
  "/heroes?view=stats&level=30",
  "/heroes/axe",
  "/heroes/axe/abilities",
  "/heroes/axe/counters",
  "/heroes/axe/matchups",
  "/heroes/axe/items",
  "/heroes/axe/players",
  "/heroes/axe/changes",
  "/compare?heroes=axe,bane,keeper-of-the-light",
  "/draft?allies=axe,keeper-of-the-light&enemies=medusa,lion&bans=pudge",
  "/draft?allies=axe,shadow-fiend&enemies=medusa,keeper-of-the-light,pudge,bane&me=axe&position=3",
  "/items",
  "/items?q=dagon",
  "/items/battle-fury",
  "/items/javelin",
  "/patches/7.41b",
  "/live",
  "/pools",
  "/teams",
  "/teams/2",
  "/players/1234",
  ...["matches", "heroes", "trends", "peers", "records"].map((tab) => `/players/1234/${tab}`),
  "/players/1",
  "/matches",
  "/leagues/9",
  ...["", "/economy", "/builds", "/combat", "/fights", "/vision", "/timeline"].map(
    (tab) => `/matches/8000199999${tab}`,
  ),
  "/matches/10010199998",
  "/user",
  "/search?q=amp",
  "/nowhere",
];
