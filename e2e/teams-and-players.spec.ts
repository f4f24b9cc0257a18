import { button, expect, fact, heading, link, open, rows, select, settled, test, visit } from "./fixtures.ts";

test("teams are the active ones by default, and more load on request", async ({ page }) => {
  await open(page, "/teams");
  await expect(rows(page, "Teams")).toHaveCount(177);
  await page.getByRole("switch", { name: "Include idle teams" }).check();
  await button(page, "Load the next 1,000 teams").click();
  await expect(rows(page, "Teams")).toHaveCount(1200);
  await expect(button(page, "Load the next 1,000 teams")).toBeHidden();
  await button(page, "Rating").click();
  await button(page, "Rating").click();
  await settled(page);
  await expect(rows(page, "Teams").last()).toHaveText(/– Unrated––––$/);
  await page.getByLabel("Filter by name or tag").fill("unnamed team 67");
  await expect(rows(page, "Teams")).toContainText(["Unnamed team 670", "Unnamed team 67"]);
  await expect(page).toHaveURL("/teams?q=unnamed%20team%2067&sort=rating&all=1");
});

test("a team has its players, heroes, form, paged matches and head-to-head record", async ({ page }) => {
  await open(page, "/teams/2");
  await expect(rows(page, "Current players")).toHaveCount(5);
  await expect(rows(page, "Others who have played")).toHaveCount(3);
  await expect(rows(page, "Most played heroes")).toHaveCount(12);
  await expect(page.getByRole("figure").getByRole("listitem")).toHaveCount(7);
  const newest = await rows(page, "Matches").first().textContent();
  await link(page, "Older").click();
  await expect(rows(page, "Matches").first()).not.toHaveText(newest);
  await select(page, "Head to head").selectOption("3");
  await expect(page).toHaveURL("/teams/2?vs=3");
  await settled(page);
  const results = await rows(page, "Matches").locator("td:nth-of-type(1)").allTextContents();
  await expect(page.locator('dt:text-is("Wins") + dd').last()).toHaveText(
    String(results.filter((result) => result === "Win").length),
  );
  await open(page, "/teams/99999");
  await expect(heading(page)).toHaveText("Team not found");
});

test("going from one team to another never shows the old one's data", async ({ page, api }) => {
  await open(page, "/teams/2");
  api.faults.push({ match: "/teams/", delayMs: 60_000 });
  await rows(page, "Matches").getByRole("link").first().click();
  await expect(heading(page)).toHaveText(/^Team \d+$/);
  await expect(page.locator("tbody tr")).toHaveCount(0);
  await expect(fact(page, "Rating")).toHaveText("–");
  await expect.poll(() => api.requests).toHaveLength(8);
});

test("private, empty and unknown profiles each get their own explanation", async ({ page }) => {
  await open(page, "/players/1");
  await expect(page.getByText("This profile is private")).toBeVisible();
  await expect(page.getByRole("table")).toHaveCount(0);
  await visit(page, "/players/2");
  await expect(page.getByText(/No games are recorded.*Expose Public Match Data/)).toBeVisible();
  await expect(fact(page, "Win rate")).toHaveText("–");
  await visit(page, "/players/4000000000");
  await expect(page.getByText("OpenDota has never seen account 4000000000")).toBeVisible();
});

test("the Turbo switch changes the totals, and thin samples are marked", async ({ page }) => {
  await open(page, "/players/3");
  await expect(page.locator(".totals")).toContainText("2 games, too few");
  await expect(page.getByText("Most of these games are Turbo: 5 are left out.")).toBeVisible();
  await button(page, "Include them").click();
  await expect(page.getByRole("switch", { name: "Include Turbo" })).toBeChecked();
  await expect(page.locator(".totals")).toContainText("7 games, too few");
  await expect(rows(page, "Heroes played").getByRole("cell", { name: /57.1%.*few games/ })).toBeVisible();
});

