import { cpSync, mkdtempSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import type { Page } from "@playwright/test";

import { ROUTES, button, expect, heading, open, rows, test } from "./fixtures.ts";

test.use({ serviceWorkers: "allow" });

async function install(page: Page) {
  await open(page, "/heroes");
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

test("after one visit the app is installable and opens on any route with no network", async ({
  page,
  context,
  site,
  api,
}) => {
  await install(page);
  const { installabilityErrors } = await (await context.newCDPSession(page)).send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter((error) => error.errorId !== "in-incognito")).toEqual([]);
  await open(page, "/heroes/lina/changes");
  site.close();
  api.close();
  for (const route of ROUTES) {
    await page.goto(route);
    await expect(heading(page)).not.toHaveText(/^Loading/);
  }
  await page.goto("/heroes");
  await expect(rows(page, "Heroes").first()).toContainText("%");
  await page.goto("/heroes/lina/abilities");
  await expect(page.getByRole("heading", { name: "Laguna Blade" })).toBeVisible();
  await expect(page.getByText(/bolt of lightning/)).toBeVisible();
  await page.goto("/heroes/lina/changes");
  await expect(page.locator(".change").first()).toBeVisible();
  await page.goto("/patches/7.42");
  await expect(page.getByText(/^Could not load the notes/)).toBeVisible();
});

test("a new deployment takes over whole, and not while it is half uploaded", async ({ page, site, folder }) => {
  await install(page);
  const next = mkdtempSync(join(tmpdir(), "herodex-next-"));
  cpSync(folder, next, { recursive: true, filter: (path) => !path.endsWith(".br") });
  const [oldData, newData] = [readdirSync(next).find((name) => name.startsWith("data-")), "data-0123456789abcdef"];
  const edit = (file: string, from: string, to: string) =>
    writeFileSync(join(next, file), readFileSync(join(next, file), "utf8").replaceAll(from, to));
  edit(`${oldData}/items.json`, '"name":"', '"name":"New ');
  edit("index.html", oldData, newData);
  site.folder = next;

  const version = async () => {
    await open(page, "/heroes/axe/items");
    const isNewPage = (await page.locator("meta[name=herodex-data]").getAttribute("content")) === newData;
    expect(/^New /.test(await page.locator(".core-items .item-name").first().textContent())).toBe(isNewPage);
    return isNewPage ? "new" : "old";
  };
  expect([await version(), await version()]).toEqual(["old", "old"]);
  renameSync(join(next, oldData), join(next, newData));
  await expect.poll(version).toBe("new");
  rmSync(next, { recursive: true });
});

for (const serviceWorkers of ["allow", "block"] as const) {
  test.describe(`with workers set to ${serviceWorkers}`, () => {
    test.use({ serviceWorkers });

    test("on return to a tab a new release is offered, and what was typed stays", async ({ page, site }) => {
      await (serviceWorkers === "allow" ? install(page) : open(page, "/heroes"));
      await open(page, "/user");
      await page.getByLabel("Department").fill("Half typed");
      const comeBack = () => page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
      await Promise.all([page.waitForResponse(/index\.html/), comeBack()]);
      await expect(button(page, "Reload")).toHaveCount(0);
      const edit = site.editIndex;
      site.editIndex = (html) => edit(html).replace(/(?<=name="herodex-release" content=")\w+/, "next");
      await expect.poll(() => comeBack().then(() => button(page, "Reload").count())).toBe(1);
      await expect(page.getByLabel("Department")).toHaveValue("Half typed");
      // The typed text would be lost, so the page asks first.
      page.once("dialog", (question) => question.accept());
      await button(page, "Reload").click();
      await expect(page.locator("meta[name=herodex-release]")).toHaveAttribute("content", "next");
    });
  });
}

test("a reload that gives the old release offers the new one", async ({ page, site }) => {
  await install(page);
  const edit = site.editIndex;
  site.editIndex = (html) => edit(html).replace(/(?<=name="herodex-release" content=")\w+/, "next");
  await page.reload();
  await expect(page.getByText("A new version is ready.")).toBeVisible();
  await button(page, "Later").click();
  await expect(page.getByText("A new version is ready.")).toBeHidden();
});

test("the worker hides no real file", async ({ page, site, folder }) => {
  await install(page);
  const data = readdirSync(folder).find((name) => name.startsWith("data-"));
  expect(await (await page.goto(`/${data}/NOTICE.txt`)).text()).toContain("MIT");
  site.folder = mkdtempSync(join(tmpdir(), "herodex-next-"));
  writeFileSync(join(site.folder, "sitemap.xml"), "<urlset/>");
  expect(await (await page.goto("/sitemap.xml")).text()).toContain("<urlset");
  rmSync(site.folder, { recursive: true });
});

test("a development server at the same address displaces the worker", async ({ page, site }) => {
  await install(page);
  site.editIndex = () => '<meta name="herodex-development"><h1>Fresh code</h1>';
  await page.reload({ waitUntil: "commit" });
  await expect(heading(page)).toHaveText("Fresh code");
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
});
