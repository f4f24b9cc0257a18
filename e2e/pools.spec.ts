import { readFile } from "node:fs/promises";

import type { Page } from "@playwright/test";

import { button, expect, open, test } from "./fixtures.ts";

async function draft(page: Page, name: string, heroes: string) {
  await button(page, "New pool").click();
  await page.getByLabel("Name", { exact: true }).fill(name);
  await page.getByLabel("Or paste names").fill(heroes);
  await button(page, "Save").click();
}

test("a dialog gives the focus back, and a second tab follows what it saves", async ({ page, context }) => {
  const other = await context.newPage();
  await open(other, "/pools");
  await open(page, "/pools");
  await draft(page, "Mid", "puck\nSF");
  await expect(button(page, "New pool")).toBeFocused();
  await expect(other.locator(".chip")).toHaveText(["Puck", "Shadow Fiend"]);
  await button(page, "Remove Mid").click();
  await page.keyboard.press("Escape");
  await expect(button(page, "Remove Mid")).toBeFocused();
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
