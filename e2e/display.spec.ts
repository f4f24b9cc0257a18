import { RECORDINGS, ROUTES, expect, open, rows, test, useSettings } from "./fixtures.ts";
import { cutTexts } from "./walk/cut.ts";
import { FILTERED, expectAllWhole } from "./walk/phone.ts";

const MATCH = "/matches/8000199999";

test("a short table is drawn while it is off the screen", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 200 });
  await open(page, MATCH);
  await expect(rows(page, "Dire").last()).toHaveCSS("content-visibility", "visible");
});

test("a table that failed to load has no legend", async ({ page, api }) => {
  api.faults.push({ match: "/matchups", status: 404 });
  await open(page, "/heroes/axe/matchups");
  await expect(page.getByText("Could not load")).toBeVisible();
  await expect(page.getByText("† From fewer")).toBeHidden();
});

test("the tray never covers the focus", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open(page, "/heroes");
  for (const name of [
    "Ancient Apparition",
    "Centaur Warrunner",
    "Keeper of the Light",
    "Outworld",
    "Vengeful Spirit",
  ]) {
    await rows(page, "Heroes").filter({ hasText: name }).getByRole("button").click();
  }
  await rows(page, "Heroes").first().getByRole("link").focus();
  for (let press = 0; press < 40; press++) {
    await page.keyboard.press("Tab");
    const focus = await page.locator(":focus").boundingBox();
    const tray = await page.locator(".tray").boundingBox();
    expect(focus.y + focus.height).toBeLessThanOrEqual(tray.y);
  }
});

for (const width of [360, 1280]) {
  test(`at ${width} px figures are whole and apart`, async ({ page }) => {
    await page.setViewportSize({ width, height: 740 });
    for (const url of ["/players/50", MATCH, `${MATCH}/combat`]) {
      await open(page, url);
      const spoiled = await page.locator(".tiles .value, td.number").evaluateAll((all) =>
        all.flatMap((figure) => {
          const text = document.createRange();
          text.selectNodeContents(figure);
          const [ink, box] = [text.getBoundingClientRect(), figure.getBoundingClientRect()];
          const isBroken = figure.matches(".value") && text.getClientRects().length > 1;
          return isBroken || (figure.matches("td") && ink.width > box.width - 3) ? [figure.textContent] : [];
        }),
      );
      expect(spoiled, url).toEqual([]);
    }
  });
}

for (const name of ["\u202EmaeT", "فريق", "\u2069\u202EmaeT"]) {
  test(`a team named ${encodeURI(name)} leaves the site's own figures in order`, async ({ page, api }) => {
    const game = await (await fetch(`${api.url}/api${MATCH}`)).json();
    const teams = { radiant_team: { team_id: 1, name }, dire_team: { team_id: 2, name } };
    api.faults.push({ match: MATCH, body: { ...game, ...teams } });
    for (const tab of ["", "/economy", "/combat", "/fights", "/vision", "/timeline"]) {
      await open(page, MATCH + tab);
      const turned = await page.locator("main").evaluate((main) => {
        const range = document.createRange();
        const placeOf = (node: Node, at: number) => {
          range.setStart(node, at);
          range.setEnd(node, at + 1);
          return range.getBoundingClientRect();
        };
        const found: string[] = [];
        for (const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT); walker.nextNode();) {
          const node = walker.currentNode;
          // Each digit stands left of the next digit or word, unless the line ends between them.
          for (const { index, 0: run } of node.textContent.matchAll(/\d[ ,:–]?[\da-z]/g)) {
            const [digit, next] = [placeOf(node, index), placeOf(node, index + run.length - 1)];
            if (digit.top === next.top && digit.left > next.left) found.push(node.textContent);
          }
        }
        return found;
      });
      expect(turned, tab).toEqual([]);
    }
    await expect(page).toHaveTitle(/^\u2068[^\u2069]+\u2069 won \d/);
  });
}

test("on a phone, the first figures of a match or a player are in the top half", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const tabs = ["", "/economy", "/builds", "/combat", "/fights", "/vision", "/timeline"].map((tab) => MATCH + tab);
  for (const url of [...tabs, "/matches/10010199998", "/players/50", "/players/50/trends"]) {
    await open(page, url);
    // The demo's banner is no part of the page.
    await page.addStyleTag({ content: ".banner { display: none }" });
    const figures = page.locator(".story p, .plot, .item-line b, td.number, .fight h2, .value, .timeline b");
    const tops = await figures.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().top));
    expect(Math.min(...tops.filter((top) => top > 0)), url).toBeLessThan(350);
  }
});

test("the check for cut text sees an ellipsis and a narrow select, and allows a name that is also whole", async ({
  page,
}) => {
  const cut = "display: block; width: 30px; overflow: clip; white-space: nowrap; text-overflow: ellipsis";
  await page.setContent(`<main>
    <p style="${cut}">Ancient Apparition</p> <p>Ancient Apparition</p>
    <a href="/teams/1" style="${cut}">Night Force</a> <h1>Night Force won</h1>
    <a href="/teams/2" style="${cut}">Day Force</a>
    <select style="width: 60px"><option>Any</option><option selected>Forces of Light</option></select>
    <select style="width: 60px"><option>Any</option><option>Forces of Darkness</option></select>
  </main>`);
  expect(await cutTexts(page, 1)).toEqual(["Ancient Apparition", "Day Force", "Forces of Light"]);
});

test("on a phone no text is cut", async ({ page }) => {
  test.slow();
  await expectAllWhole(page, "en", [...FILTERED, ...ROUTES]);
});

test.describe("with real names", () => {
  test.skip(!RECORDINGS, "HERODEX_RECORDINGS is not set");
  useSettings((standIn) => ({ "api-url": `${standIn}/recorded`, demo: "" }));

  for (const language of ["en", "ru", "zh-CN"]) {
    test(`on a phone no text is cut, in ${language}`, async ({ page }) => {
      test.slow();
      const tabs = ["", "/economy", "/builds", "/combat", "/fights", "/vision", "/timeline"];
      const matches = [...tabs.map((tab) => `/matches/8647647238${tab}`), "/matches/7737855912", "/matches/7142125326"];
      await expectAllWhole(page, language, [
        ...matches,
        "/heroes/axe",
        "/teams",
        "/teams/15",
        "/matches",
        "/players/101695162/peers",
      ]);
    });
  }
});
