// Bundles what `web` holds.

import { buildSync } from "esbuild";

import type { BootTable } from "../../web/routes.ts";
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

/** With no table it starts nothing early, which suits a development build. */
export function bootScript(
  languages: Language[],
  table: BootTable = { heroes: [], rows: [] },
  { folder, files }: Omit<App, "path"> = { folder: "", files: {} },
): string {
  const ofPage = ({ words }: Language): object =>
    Object.fromEntries(Object.entries(words).filter(([key]) => key.startsWith("page-")));
  const constants = {
    SECTIONS: { folder, files },
    BOOT_TABLE: table,
    LANGUAGES: Object.fromEntries(languages.map((language) => [language.tag, ofPage(language)])),
    TABLE_LINES: languages[0]?.table.length,
  };
  return `<script>${bundle("web/boot.ts", constants)}</script>`;
}

export function workerScript({ rows }: BootTable): string {
  return bundle("web/worker/sw.ts", { PAGE_ROOTS: [...new Set(rows.map(({ path }) => path.split("/")[0]))] });
}
