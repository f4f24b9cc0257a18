import { button, expect, heading, link, open, select, test, visit } from "./fixtures.ts";

const notesOf = (page, name: string) =>
  page.locator(".change", { has: page.getByRole("heading", { level: 3, name, exact: true }) });

test("a patch has each line under its owner, and loads no other patch", async ({ page }) => {
  const files = [];
  page.on("request", (request) => files.push(...(/(?<=\/notes\/).*/.exec(request.url()) ?? [])));
  await open(page, "/patches");
  await expect(heading(page)).toHaveText("Patch 7.42");
  await expect(notesOf(page, "Cloak of Flames")).toContainText("Item Cycled Out");
  await expect(notesOf(page, "Cloak")).toHaveCount(0);
  await button(page, "Heroes").click();
  await expect(notesOf(page, "Abaddon")).toBeInViewport();
  await expect(notesOf(page, "Axe")).toContainText("Agility gain decreased from 1.7 to 1.5");
  await link(page, "Axe").click();
  await expect(notesOf(page, "7.42 18 Nov 2026")).toContainText("Agility gain decreased from 1.7 to 1.5");
  expect(files).toEqual(["patch-7.42.json", "hero-axe.json"]);
});

test("a patch without notes says so, and offers the others", async ({ page }) => {
  await open(page, "/patches/7.23");
  await expect(page.getByText("There are no notes for “7.23”.")).toBeVisible();
  await select(page, "Version").selectOption("7.41b");
  await expect(page).toHaveURL("/patches/7.41b");
  await expect(notesOf(page, "Sange and Yasha")).toHaveText(/from 20% to 16%$/);
});

test("notes stay text", async ({ page }) => {
  const lines = ["<img src=x onerror=alert(1)>"];
  await page.route("**/notes/hero-axe.json", (route) => route.fulfill({ json: [{ of: "7.42", blocks: [{ lines }] }] }));
  await open(page, "/heroes/axe/changes");
  await expect(page.locator(".change li")).toHaveText(lines);
});

test("a patch opens with what changed for my pools' heroes, and for my most played", async ({ page }) => {
  await open(page, "/patches/7.41d");
  await expect(page.getByText(/^Make a pool/)).toBeVisible();
  const pools = { version: 1, data: [{ name: "Mine", heroes: ["axe", "chen"] }] };
  await page.evaluate((text) => localStorage.setItem("herodex.pools", text), JSON.stringify(pools));
  await page.route("**/players/50/heroes*", (route) =>
    route.fulfill({ json: [2, 14, 1].map((hero_id, place) => ({ hero_id, games: [3, 9, 0][place], win: 0 })) }),
  );
  await open(page, "/patches/7.42");
  const mine = page.locator("main section").first();
  await expect(mine.locator("h2, h3")).toHaveText(["What changed for your heroes", "Axe", "Chen"]);
  await visit(page, "/players/50");
  await button(page, "This is me").click();
  await visit(page, "/patches/7.42");
  await expect(mine.locator("h3")).toHaveText(["Pudge", "Axe", "Chen"]);
  await select(page, "Version").selectOption("7.13b");
  await expect(mine).toContainText("No changes of their own: Pudge, Axe, Chen.");
});
