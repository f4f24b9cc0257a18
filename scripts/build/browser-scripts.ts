// Bundles what `web` holds.

import { readFileSync } from "node:fs";

import { buildSync } from "esbuild";

import type { Hero } from "../lib/constants.ts";
import type { Language } from "./languages.ts";
import type { App } from "./split.ts";

function bundle(entry: string, constants: Record<string, unknown> = {}): string {
  const define = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]));
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    charset: "utf8",
    define,
  });
  return outputFiles[0]?.text.trim() ?? "";
}

function heroSlugs(): string {
  const slugs: string[] = [];
  for (const { id, localized_name } of JSON.parse(readFileSync("catalog/heroes.json", "utf8")) as Hero[]) {
    slugs[id] = localized_name.toLowerCase().replaceAll("'", "").replace(/\W+/g, "-");
  }
  return slugs.join(" ");
}

export function bootScript(
  languages: Language[],
  { folder, files }: Omit<App, "path"> = { folder: "", files: {} },
): string {
  const ofPage = ({ words }: Language): object =>
    Object.fromEntries(Object.entries(words).filter(([key]) => key.startsWith("page-")));
  const constants = {
    SECTIONS: { folder, files },
    HERO_SLUGS: heroSlugs(),
    LANGUAGES: Object.fromEntries(languages.map((language) => [language.tag, ofPage(language)])),
    TABLE_LINES: languages[0]?.table.length,
  };
  return `<script>${bundle("web/boot.ts", constants)}</script>`;
}

export const workerScript = (): string => bundle("web/worker/sw.ts");
