import { expect, open, select, test } from "./fixtures.ts";

test("the arrow keys browse the hero picker without adding a hero on each press", async ({ page }) => {
  await open(page, "/compare");
  await select(page, "Add a hero").focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key, { delay: 200 });
  await expect(page).toHaveURL("/compare?heroes=alchemist");
});

test("a name that is typed on the closed hero picker adds that hero alone", async ({ page }) => {
  await open(page, "/compare");
  await select(page, "Add a hero").focus();
  for (const [name, end] of [
    ["Pudge", "Enter"],
    ["Zeus", "Escape"],
    ["Shadow Sh", "Tab"],
  ]) {
    await page.keyboard.type(name, { delay: 30 });
    await page.keyboard.press(end);
    await expect(select(page, "Add a hero")).toHaveValue("");
    // The browser takes letters within a second of each other for one name.
    await page.waitForTimeout(1100);
  }
  await expect(page).toHaveURL("/compare?heroes=pudge,shadow-shaman");
});

test("the headings of a table that fits stay at the window's top", async ({ page }) => {
  await open(page, "/heroes");
  await page.evaluate(() => scrollTo(0, 3000));
  await expect.poll(async () => Math.abs((await page.locator("thead").boundingBox()).y)).toBeLessThan(1);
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
