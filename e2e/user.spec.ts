import { button, expect, fact, open, test } from "./fixtures.ts";

test("over a real connection, a login page refuses a save, and a dropped reply is looked into", async ({
  page,
  api,
}) => {
  await open(page, "/user");
  api.faults.push({ match: "^PUT", status: 200, body: "<!doctype html><h1>Log in</h1>", times: 1 });
  await page.getByLabel("Name", { exact: true }).fill("عينة 100%");
  await page.keyboard.press("Enter");
  await expect(page.getByText("Sample Carry was not saved. The user service sent a web page")).toBeVisible();

  api.faults.push({ match: "^PUT", wire: "cut", times: 1 }, { match: "^GET /user", delayMs: 1000, times: 1 });
  await button(page, "Save").click();
  await expect(page.getByText("could not be confirmed")).toBeVisible();
  await expect(page.getByText("Saved.", { exact: true })).toBeVisible();
  await open(page, "/user");
  await expect(fact(page, "Name")).toHaveText("عينة 100%");
});

test("a save that fails after the page was left is told where the reader is", async ({ page, api }) => {
  await open(page, "/user");
  api.faults.push({ match: "^PUT", status: 403, delayMs: 1000 });
  await page.getByLabel("Department").fill("Jungle");
  await page.keyboard.press("Enter");
  await page.getByRole("link", { name: "Heroes", exact: true }).click();
  await page.getByRole("link", { name: "Zeus" }).scrollIntoViewIfNeeded();
  await expect(page.getByText("was not saved")).toBeInViewport();
});

test("the theme starts from the system's and is set again before the wasm arrives", async ({ page, errors }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await open(page, "/pools");
  await expect(button(page, "Dark theme")).toHaveAttribute("aria-pressed", "true");
  await button(page, "Dark theme").click();
  await page.route("**/*.wasm", (route) => route.abort());
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(246, 246, 249)");

  await expect(page.getByRole("alert")).toContainText("could not start");
  await page.unrouteAll();
  await button(page, "Reload").click();
  await expect(button(page, "Dark theme")).toHaveAttribute("aria-pressed", "false");
  errors.length = 0;
});
