import { readFile } from "node:fs/promises";

import { button, expect, fact, heading, link, open, rows, select, settled, test } from "./fixtures.ts";

test("filters live in the URL and survive reload and Back", async ({ page }) => {
  await open(page, "/");
  await expect(page).toHaveTitle("Heroes · Herodex");
  await expect(page.getByText("Demo mode")).toBeVisible();
  await expect(link(page, "Heroes")).toHaveAttribute("aria-current", "page");
  await select(page, "Attribute").selectOption("Universal");
  await select(page, "Attack").selectOption("Ranged");
  await select(page, "Role").selectOption("Support");
  await select(page, "Scope").selectOption("Legend");
  await expect(page).toHaveURL("/heroes?attr=all&attack=ranged&role=support&scope=legend");
  await page.reload();
  await page.getByText("How this is counted").click();
  await expect(page.getByText("average medal is Legend")).toBeVisible();
  await expect(rows(page, "Heroes").first()).toContainText("Bane");
  await expect(rows(page, "Heroes").filter({ hasNotText: /Universal.*Ranged.*Support/ })).toHaveCount(0);
  await page.goBack();
  await expect(select(page, "Scope")).toHaveValue("public");
  await expect(page.getByRole("columnheader", { name: "7-day win rate" })).toBeVisible();
});

test("typing keeps the focus and adds no history", async ({ page }) => {
  await open(page, "/heroes");
  const before = await page.evaluate(() => history.length);
  await page.getByLabel("Filter by name").pressSequentially("anti mage");
  await expect(rows(page, "Heroes")).toHaveText([/Anti-Mage/]);
  await expect(page.getByLabel("Filter by name")).toBeFocused();
  expect(await page.evaluate(() => history.length)).toBe(before);
});

test("after any run of sorts, filters and scopes the rows are those of a fresh load", async ({ page }) => {
  await open(page, "/heroes");
  const steps = [
    "sort=-win",
    "q=a&sort=pick",
    "q=zzz",
    "scope=pro&sort=-bans",
    "q=ar",
    "view=stats&sort=armor",
    "role=carry&sort=-games",
  ];
  for (const end of [2, 5, 7]) {
    await page.evaluate(
      async (queries) => {
        for (const query of queries) {
          history.pushState(null, "", `/heroes?${query}`);
          dispatchEvent(new PopStateEvent("popstate"));
          await new Promise((resolve) => setTimeout(resolve, 8));
        }
      },
      steps.slice(0, end),
    );
    await settled(page);
    const reached = await rows(page, "Heroes").allTextContents();
    await open(page, page.url());
    expect(reached.length).toBeGreaterThan(5);
    expect(await rows(page, "Heroes").allTextContents()).toEqual(reached);
  }
});

test("a column sorts by keyboard, reverses, and says so", async ({ page }) => {
  await open(page, "/heroes");
  for (const [direction, sign] of [
    ["descending", -1],
    ["ascending", 1],
  ] as const) {
    await button(page, "Games").press("Enter");
    await expect(page.getByRole("columnheader", { name: "Games" })).toHaveAttribute("aria-sort", direction);
    await expect(
      page.getByRole("status").filter({ hasText: `127 rows, sorted by Games, ${direction}` }),
    ).toBeAttached();
    await settled(page);
    const games = (await rows(page, "Heroes").locator("td:nth-of-type(3)").allTextContents()).map((text) =>
      Number(text.replaceAll(",", "")),
    );
    expect(games).toEqual(games.toSorted((a, b) => sign * (a - b)));
    await expect(button(page, "Games")).toBeFocused();
  }
});

test("with no API the list and a hero work from the catalog, and Retry brings the rates", async ({ page, api }) => {
  api.faults.push({ match: "/api", wire: "drop" });
  await page.clock.install();
  await page.goto("/heroes");
  await expect(rows(page, "Heroes")).toHaveCount(127);
  await expect(page.getByText("OpenDota could not be reached")).toBeVisible();
  await link(page, "Axe").click();
  await expect(fact(page, "Health")).toHaveText("700");
  // The app's own retries must be spent, or one of them could bring the rates before the click.
  const skipToNextTry = () => page.clock.fastForward(9000).then(() => page.getByText("Trying again").count());
  await expect.poll(skipToNextTry).toBe(0);
  api.faults.length = 0;
  await button(page, "Retry").first().click();
  await expect(fact(page, "Public win rate")).toHaveText(/\d%/);
});

test("a hero's tabs fetch only when opened, and the level follows", async ({ page, api }) => {
  await open(page, "/heroes/2");
  await expect(page).toHaveTitle("Axe · Herodex");
  await expect(fact(page, "Strength (primary)")).toHaveText("25.0");
  await page.getByRole("slider").fill("11");
  await expect(fact(page, "Health")).toHaveText("1,240");
  expect(api.requests).toEqual([
    "GET /api/heroStats",
    "GET /api/heroes/2/durations",
    "GET /api/scenarios/laneRoles?hero_id=2",
  ]);
  await link(page, "Abilities").click();
  await expect(page.getByText("helix counter attack")).toBeVisible();
  await expect(page.getByText(/\+\d+ Counter Helix Damage/)).toBeVisible();
  expect(api.requests).toHaveLength(3);
  await link(page, "Players").click();
  await expect(rows(page, "Benchmarks")).toHaveCount(6);
  await expect(page).toHaveURL("/heroes/2/players?level=11");
  await link(page, "Sample Player 2000").click();
  await expect(page).toHaveURL("/players/2000");
});

test("unknown heroes, pages and filter values are explained", async ({ page }) => {
  await open(page, "/heroes/gandalf");
  await expect(heading(page)).toHaveText("Hero not found");
  await open(page, "/a/b");
  await expect(heading(page)).toHaveText("Page not found");
  await open(page, "/heroes?scope=immortal&pool=x");
  await expect(page.locator(".notice", { hasText: "ignored" })).toHaveText(
    /“immortal” is not a value of “scope”.*no pool called “x”/,
  );
});

test("risers and fallers list only real movement", async ({ page }) => {
  await open(page, "/heroes");
  await page.getByText("Risers and fallers").click();
  const movers = page.locator("details a");
  await expect(movers.first()).toHaveText(/ [+−]\d\.\d$/);
  // The stand-in moves the win rates of 8 heroes.
  expect(await movers.count()).toBeLessThanOrEqual(8);
});

test("the CSV is the table as filtered", async ({ page }) => {
  await open(page, "/heroes?view=stats&level=11&q=axe");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Export CSV").click()]);
  const lines = (await readFile(await download.path(), "utf8")).split("\r\n");
  expect(download.suggestedFilename()).toBe("heroes-level-11.csv");
  expect(lines[0]).toMatch(/^\uFEFF"Hero","Strength","Agility","Intelligence","Health"/);
  expect(lines[1]).toMatch(/^"Axe",52.0,33.0,34.0,1240,/);
});

test("heroes are compared from the list, a hero page and the picker, up to five", async ({ page }) => {
  await open(page, "/heroes");
  await button(page, "Compare Axe").click();
  await button(page, "Compare Bane").click();
  await link(page, "Chen").click();
  await link(page, "Add to comparison").click();
  await select(page, "Add a hero").selectOption("Io");
  await expect(select(page, "Add a hero")).toHaveValue("");
  await select(page, "Add a hero").selectOption("Lina");
  await expect(page.getByText("Five is the most.")).toBeVisible();
  await button(page, "Remove Bane").click();
  await expect(page).toHaveURL("/compare?heroes=axe,chen,io,lina");
  await open(page, "/compare?heroes=axe,2,gandalf");
  await expect(page.getByText("No hero goes by “gandalf”.")).toBeVisible();
  await expect(page.getByRole("columnheader")).toHaveText(["Level 1", "Axe"]);
});

test("the arrow keys browse the hero picker without adding a hero on each press", async ({ page }) => {
  await open(page, "/compare");
  await select(page, "Add a hero").focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key, { delay: 200 });
  await expect(page).toHaveURL("/compare?heroes=alchemist");
});

test("a picture shows once it has loaded, and initials until then", async ({ page }) => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="32" height="32"/>';
  await page.route("https://cdn.cloudflare.steamstatic.com/**/icons/axe.png", (route) =>
    route.fulfill({ contentType: "image/svg+xml", body: svg }),
  );
  await open(page, "/heroes");
  await expect(page.locator(".picture[data-outcome=load]")).toHaveAttribute("data-initials", "Ax");
  await expect(page.locator(".picture[data-initials=Ab] img")).toBeHidden();
});
