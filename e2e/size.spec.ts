import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync } from "node:zlib";

import { heroStats } from "../scripts/stand-in/invented-heroes.ts";
import { expect, heading, open, test } from "./fixtures.ts";

/** In kB, up to about 3 above what they measure. Raise one only for something worth the wait. */
const FIRST_VIEW = 299;
const SECTIONS = {
  "/heroes/axe": 217,
  "/compare": 69,
  "/draft": 197,
  "/items": 150.5,
  "/pools": 121,
  "/teams": 96.2,
  "/players/50": 193,
  "/matches": 99,
  "/matches/8000199999": 162,
  "/matches/8000199999/fights": 281,
  "/user": 90.6,
  "/search": 108,
};

/** `scripts/test` allows some percent more for a compiler other than the pinned one. */
const allowed = (budget: number) => budget * (1 + Number(process.env.HERODEX_SIZE_ALLOWANCE ?? 0) / 100);

function brotliKb(folder: string, files: string[]) {
  return files.reduce((sum, file) => sum + statSync(join(folder, `${file}.br`)).size, 0) / 1000;
}

test("the first view stays within its download budget", async ({ folder }) => {
  const app = readdirSync(folder).find((name) => name.startsWith("app-"));
  const others = [readFileSync(join(folder, "index.html")), JSON.stringify(heroStats())];
  const total =
    brotliKb(folder, [`${app}/main.js`, `${app}/main_bg.wasm`, "icon.svg", "manifest.webmanifest"]) +
    others.reduce((sum, content) => sum + brotliCompressSync(content).length, 0) / 1000;
  console.log(`First view: ${total} kB`);
  expect(total).toBeLessThan(allowed(FIRST_VIEW));
});

test("another language adds at most 17 kB", async ({ folder }) => {
  const tables = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) =>
    /messages-.*json$/.test(file),
  );
  expect(tables).toHaveLength(readdirSync("languages").length - 2);
  for (const table of tables) {
    console.log(`${table}: ${brotliKb(folder, [table])} kB`);
    expect(brotliKb(folder, [table])).toBeLessThan(17);
  }
});

for (const [url, budget] of Object.entries(SECTIONS)) {
  test(`the section of ${url} stays within its download budget`, async ({ page, folder }) => {
    await open(page, url);
    await expect(heading(page)).toBeVisible();
    const preloaded = page.locator("link[rel=preload]:not([href*=main_bg])");
    const files = await preloaded.evaluateAll((links) => links.map((link) => link.getAttribute("href")));
    console.log(`Section of ${url}: ${brotliKb(folder, files)} kB in ${files.length} files`);
    expect(files.length).toBeGreaterThan(0);
    expect(brotliKb(folder, files)).toBeLessThan(allowed(budget));
  });
}
