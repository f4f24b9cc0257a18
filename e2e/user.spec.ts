import { button, expect, fact, link, open, test, useSettings } from "./fixtures.ts";

test("a save shows at once, and a failed one rolls back and keeps what was typed", async ({ page, api }) => {
  await open(page, "/user");
  const age = page.getByLabel("Age", { exact: true });
  await age.fill("old");
  await button(page, "Save").click();
  await expect(age).toHaveAccessibleDescription("Age must be a whole number from 0 to 150.");

  api.faults.push({ match: "^PUT", status: 500, body: { error: "disk full" }, delayMs: 1500, times: 1 });
  await age.fill(" ３１ ");
  await button(page, "Save").click();
  await expect(fact(page, "Age")).toHaveText("31");
  await expect(page.getByText("HTTP 500: “disk full”")).toBeVisible();
  await expect(fact(page, "Age")).toHaveText("27");
  await expect(age).toHaveValue(" ３１ ");

  await page.getByLabel("Name", { exact: true }).fill("عينة 100%");
  await button(page, "Save").click();
  await expect(page.getByText("Saved.", { exact: true })).toBeVisible();
  await page.reload();
  await expect(fact(page, "Name")).toHaveText("عينة 100%");
  await expect(age).toHaveValue("31");
});

test("what is typed while a save is under way is kept", async ({ page, api }) => {
  await open(page, "/user");
  api.faults.push({ match: "^PUT", delayMs: 1500 });
  await button(page, "Save").click();
  await page.getByLabel("Department").fill("Jungle");
  await expect(page.getByText("Saved.", { exact: true })).toBeVisible();
  await expect(page.getByLabel("Department")).toHaveValue("Jungle");
});

test("switching user aborts the earlier request, and a failure clears the user", async ({ page, api }) => {
  const load = async (name: string) => {
    await page.getByLabel("User to load").fill(name);
    await button(page, "Load").click();
  };
  api.faults.push({ match: "Carry", delayMs: 60_000 });
  await page.goto("/user");
  await expect(page.locator("[aria-busy=true]")).toContainText("Department");
  await expect.poll(() => api.requests).toHaveLength(1);
  await load("Sample Support");
  await expect(page.getByLabel("Department")).toHaveValue("Wards and vision");
  await expect.poll(() => api.aborted).toEqual(["GET /user/detail?name=Sample%20Carry"]);
  await load("Nobody");
  await expect(page.getByText("There is no user named “Nobody”.")).toBeVisible();
  await expect(page.getByLabel("Department")).toHaveValue("");
  await expect(button(page, "Retry")).toBeVisible();
});

test.describe("with no user service", () => {
  useSettings(() => ({ "user-url": "", "default-user": "" }));

  test("samples are labelled, and edits stay in the browser", async ({ page }) => {
    await open(page, "/user");
    await expect(page.getByText("Sample data")).toBeVisible();
    await link(page, "示例用户").click();
    await expect(page.getByLabel("Department")).toHaveValue("中路");
    await page.getByLabel("Department").fill("<b>Jungle</b>");
    await button(page, "Save").click();
    await expect(page.getByText("Saved.", { exact: true })).toBeVisible();
    await page.reload();
    await expect(fact(page, "Department")).toHaveText("<b>Jungle</b>");
  });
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
