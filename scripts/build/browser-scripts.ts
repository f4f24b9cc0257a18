// Bundles what `web` holds.

import { readFileSync } from "node:fs";

import { buildSync } from "esbuild";

import type { Hero } from "../lib/constants.ts";
import type { App } from "./split.ts";

function bundle(entry: string, constants: Record<string, unknown> = {}): string {
  const define = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]));
  const { outputFiles } = buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false, define });
  return outputFiles[0]?.text.trim() ?? "";
}

function heroSlugs(): string {
  const slugs: string[] = [];
  for (const { id, localized_name } of JSON.parse(readFileSync("catalog/heroes.json", "utf8")) as Hero[]) {
    slugs[id] = localized_name.toLowerCase().replaceAll("'", "").replace(/\W+/g, "-");
  }
  return slugs.join(" ");
}

export function bootScript({ folder, files }: Omit<App, "path"> = { folder: "", files: {} }): string {
  return `<script>${bundle("web/boot.ts", { SECTIONS: { folder, files }, HERO_SLUGS: heroSlugs() })}</script>`;
}

export const workerScript = (): string => bundle("web/worker/sw.ts");
