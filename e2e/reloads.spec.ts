import { appStarted, button, expect, heading, link, open, select, test } from "./fixtures.ts";

/** Answers each dialog as `isAccepted` says, and keeps its text. */
function answering(page) {
  const dialogs = { isAccepted: false, asked: [] };
  page.on("dialog", (dialog) => {
    dialogs.asked.push(`${dialog.type()}: ${dialog.message()}`);
    void (dialogs.isAccepted ? dialog.accept() : dialog.dismiss());
  });
  return dialogs;
}

const blockStorage = (page) =>
  page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Access is denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get });
  });

const QUESTION = "confirm: This reloads the page, and what is not saved will be lost. Go on?";

test("with storage blocked, a pool is not lost to a reload without one question", async ({ page }) => {
  const dialogs = answering(page);
  await blockStorage(page);
  await open(page, "/pools");
  await button(page, "New pool").click();
  await page.getByLabel("Name", { exact: true }).fill("Mid");
  await page.getByLabel("Or paste names").fill("Axe");
  await button(page, "Save").click();

  await select(page, "Language").selectOption("ru");
  await expect(select(page, "Language")).toHaveValue("en");
  await page.locator("#update").evaluate((notice) => notice.removeAttribute("hidden"));
  await button(page, "Reload").click();
  await expect(page.getByRole("heading", { name: "Mid" })).toBeVisible();
  expect(dialogs.asked).toEqual([QUESTION, QUESTION]);

  dialogs.isAccepted = true;
  await select(page, "Language").selectOption("ru");
  await expect(page.locator("html")).toHaveAttribute("lang", "ru");
  expect(dialogs.asked).toEqual([QUESTION, QUESTION, QUESTION]);
});

test("with storage blocked and nothing to lose, the language changes at once", async ({ page }) => {
  const dialogs = answering(page);
  await blockStorage(page);
  await open(page, "/pools");
  await link(page, "Heroes").click();
  await select(page, "Language").selectOption("ru");
  await expect(heading(page)).toHaveText("Герои");
  expect(dialogs.asked).toEqual([]);
});

test("an app that does not arrive says so after 20 s, and still starts when it does", async ({ page }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.clock.install();
  await page.route("**/*_bg.wasm", (route) => released.then(() => route.continue()));
  await page.goto("/pools", { waitUntil: "commit" });
  await expect(page.getByText("Loading Herodex…")).toBeVisible();
  await page.clock.fastForward(20_000);
  await expect(page.getByRole("alert")).toHaveText(/Herodex is taking too long to download\.\s+Reload/);
  release();
  await appStarted(page);
  await expect(page.locator("#late")).toBeHidden();
});
