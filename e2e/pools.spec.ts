import { readFile } from "node:fs/promises";

import type { Page } from "@playwright/test";

import { button, expect, link, open, rows, select, test } from "./fixtures.ts";

async function draft(page: Page, name: string, heroes: string) {
  await button(page, "New pool").click();
  await page.getByLabel("Name", { exact: true }).fill(name);
  await page.getByLabel("Or paste names").fill(heroes);
  await button(page, "Save").click();
}

test("a pool is made, edited, used and removed, and a second tab follows", async ({ page, context }) => {
  const other = await context.newPage();
  await open(other, "/pools");
  await open(page, "/pools");
  await draft(page, "Mid", "puck, SF\nGandalf");
  await expect(page.getByRole("dialog")).toContainText("Not recognised as one hero: Gandalf.");
  await page.getByLabel("Or paste names").clear();
  await button(page, "Save").click();
  await expect(button(page, "New pool")).toBeFocused();
  await expect(other.locator(".chip")).toHaveText(["Puck", "Shadow Fiend"]);

  await button(page, "Edit Mid").click();
  await select(page, "Add a hero").selectOption("Lina");
  await button(page, "Remove Puck").click();
  await button(page, "Save").click();
  await link(page, "Best picks").click();
  await expect(page).toHaveURL("/heroes?sort=-win&pool=Mid");
  await expect(rows(page, "Heroes")).toHaveCount(2);

  await page.goBack();
  await button(page, "Remove Mid").click();
  await page.keyboard.press("Escape");
  await expect(button(page, "Remove Mid")).toBeFocused();
  await button(page, "Remove Mid").click();
  await button(page, "Remove").click();
  await expect(other.getByText("No pools yet")).toBeVisible();
});

test("an export, saved again as UTF-16, imports whole", async ({ page }) => {
  await open(page, "/pools");
  await draft(page, "中路", "axe");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Export").click()]);
  const text = await readFile(await download.path(), "utf8");
  await page.evaluate(() => localStorage.clear());
  await open(page, "/pools");
  const choose = (buffer: Buffer) =>
    page.getByLabel("Import").setInputFiles({ name: "pools.json", mimeType: "application/json", buffer });
  await choose(Buffer.from(`\uFEFF${text}\r\n`, "utf16le"));
  await expect(page.getByRole("heading", { name: "中路" })).toBeVisible();
  await choose(Buffer.alloc(600_000));
  await expect(page.getByText("The file is larger than 500 kB.")).toBeVisible();
});

test("full storage is reported, and the pool is kept for the visit", async ({ page }) => {
  await open(page, "/pools");
  await page.evaluate(() => {
    for (let size = 1 << 23; size > 0; size >>= 1) {
      try {
        localStorage.setItem(String(size), "x".repeat(size));
      } catch {
        // Try a smaller piece.
      }
    }
  });
  await draft(page, "Mid", "puck");
  await expect(page.getByText("Changes last only until you leave: browser storage is full. Export")).toBeVisible();
  await expect(page.locator(".chip")).toHaveText("Puck");
});

test("newer data is left in place and can be downloaded", async ({ page }) => {
  const newer = '{"version":9,"data":"?"}';
  await open(page, "/pools");
  await page.evaluate((text) => localStorage.setItem("herodex.pools", text), newer);
  await page.reload();
  await expect(page.getByText("from a newer version (format 9)")).toBeVisible();
  await draft(page, "Mid", "puck");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download copy 1").click()]);
  expect(await readFile(await download.path(), "utf8")).toBe(newer);
  expect(await page.evaluate(() => localStorage.getItem("herodex.pools"))).toBe(newer);
});
