// What release 87acbc4 stored, exported and documented. Add to these; never change one.

import { button, expect, fact, heading, link, open, rows, select, test, useSettings, visit } from "./fixtures.ts";

const POOLS = '{"version":1,"data":[{"name":"Mid é斧","heroes":["puck","nevermore","obsidian_destroyer"]}]}';
const STORED = {
  "herodex.layout": '{"version":1,"data":{"theme":"dark"}}',
  "herodex.me": '{"version":1,"data":{"account":{"id":12345,"name":"Sample","rank":53}}}',
  "herodex.pools": POOLS,
  "herodex.users":
    '{"version":1,"data":[{"sample":"Sample Carry","user":{"name":"Образец","age":40,"department":"Mid"}}]}',
};
const HEROES = ["Puck", "Shadow Fiend", "Outworld Destroyer"];
const STATS = `name str agi int health health-regen mana mana-regen damage armor magic-resistance attack-speed attack-time
  range projectile-speed move-speed turn-rate day-vision night-vision legs`;
const VALUES = {
  attr: ["Attribute", "str agi int all"],
  attack: ["Attack", "melee ranged"],
  role: ["Role", "carry support nuker disabler durable escape pusher initiator"],
  scope: ["Scope", "public herald guardian crusader archon legend ancient divine turbo pro"],
  view: ["Show", "rates stats"],
};
const SORTS = {
  "/heroes?": "name win pick games trend attr attack roles",
  "/heroes?scope=pro&": "ban bans wins",
  "/heroes?view=stats&": STATS,
  "/teams?": "rank name rating wins losses win last",
};
const PAGES = {
  "/": "Heroes",
  "/heroes/anti-mage?level=99": "Anti-Mage",
  "/heroes/npc_dota_hero_antimage/abilities": "Anti-Mage",
  "/heroes/1/matchups": "Anti-Mage",
  "/heroes/outworld-devourer/items": "Outworld Destroyer",
  "/heroes/ring-master/players": "Ringmaster",
  "/heroes/es": "Earthshaker",
  "/heroes/bm": "Beastmaster",
  "/heroes/sk": "Sand King",
  "/compare?heroes=axe,bane&level=2": "Compare heroes",
  "/pools": "Hero pools",
  "/teams?q=owls&all=1": "Teams",
  "/teams/2?vs=3&page=1": "Sample Crimson Herons",
  "/players/12345?turbo=1": "Sample Player 12345",
  "/players/76561197960278073": "Sample Player 12345",
  "/user": "User",
  "/user/Sample%20Support": "User",
  "/search?q=axe": "Search: axe",
};

test.describe("with the settings left empty", () => {
  useSettings(() => ({ "user-url": "", "default-user": "", demo: "" }));

  test("what was stored opens whole, and stays as it was", async ({ page }) => {
    await open(page, "/pools");
    await page.evaluate((stored) => Object.assign(localStorage, stored), STORED);
    await open(page, "/pools");
    await expect(page.locator(".chip")).toHaveText(HEROES);
    await expect(button(page, "Dark theme")).toHaveAttribute("aria-pressed", "true");
    await expect(page.getByText("Demo mode")).toHaveCount(0);
    await link(page, "Best picks in Legend").click();
    await expect(rows(page, "Heroes")).toHaveCount(3);
    await visit(page, "/user");
    await expect(fact(page, "Name")).toHaveText("Образец");
    await expect(link(page, "Sample")).toHaveAttribute("href", "/players/12345");
    expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(STORED);
  });
});

test("an exported file imports whole", async ({ page }) => {
  await open(page, "/pools");
  await page
    .getByLabel("Import")
    .setInputFiles({ name: "herodex-pools.json", mimeType: "application/json", buffer: Buffer.from(POOLS) });
  await expect(page.locator(".chip")).toHaveText(HEROES);
  expect(await page.evaluate(() => localStorage.getItem("herodex.pools"))).toBe(POOLS);
});

test("every route, filter value and sort key still works", async ({ page }) => {
  test.slow();
  await open(page, "/heroes");
  for (const [url, title] of Object.entries(PAGES)) {
    await visit(page, url);
    await expect(heading(page), url).toHaveText(title);
  }
  for (const [name, [label, values]] of Object.entries(VALUES)) {
    for (const value of values.split(" ")) {
      await visit(page, `/heroes?${name}=${value}`);
      await expect(select(page, label)).toHaveValue(value);
    }
  }
  for (const [start, keys] of Object.entries(SORTS)) {
    for (const key of keys.split(/\s+/)) {
      await visit(page, `${start}sort=-${key}`);
      await expect(page.locator("[aria-sort=descending]"), key).toHaveCount(1);
    }
  }
});

test.describe("with every setting changed", () => {
  useSettings(() => ({ "default-user": "Sample Support", "requests-per-minute": "2", demo: "any" }));

  test("each takes effect", async ({ page, api }) => {
    await open(page, "/user");
    await expect(fact(page, "Name")).toHaveText("Sample Support");
    await expect(page.getByText("Demo mode")).toBeVisible();
    await page.goto("/teams/2");
    await expect(page.getByText("waiting its turn")).toHaveCount(2);
    await expect.poll(() => api.requests.filter((request) => request.includes("/api/"))).toHaveLength(2);
  });
});
