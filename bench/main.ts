// Prints the tables of docs/performance.md. scripts/bench builds what this needs.

import { cpus } from "node:os";

import { chromium } from "@playwright/test";

import { chromiumOptions } from "../scripts/lib/chromium.ts";
import { click } from "./click.ts";
import { growth } from "./growth.ts";
import { interaction } from "./interaction.ts";
import { load } from "./load.ts";
import { pages } from "./pages.ts";
import { stores } from "./stores.ts";

const browser = await chromium.launch(chromiumOptions);
console.log(`${cpus().length} × ${cpus()[0]?.model}, Chromium ${browser.version()}`);
for (const [name, benchmark] of Object.entries({ load, click, interaction, pages, stores, growth })) {
  if (process.argv.includes(name)) await benchmark(browser);
}
await browser.close();
// The servers would keep the process alive.
process.exit();
