// The committed catalog: names and figures from `dotaconstants`. Descriptions and lore are Valve's, and stay out.

import { readFileSync } from "node:fs";
import { join } from "node:path";

import { CONSTANTS_FOLDER, constants } from "../lib/constants.ts";
import { heroes } from "./heroes.ts";
import { items } from "./items.ts";
import { kits } from "./kits.ts";
import { latestPatch, notesIn } from "./notes.ts";

export const PATCH_FILE = "catalog/patch.txt";

/** A row a line, so that an update reads well as a diff. */
const list = (rows: object[]): string => `[\n${rows.map((row) => JSON.stringify(row)).join(",\n")}\n]`;
const table = (name: string, rows: object[]): string => `{"${name}":${list(rows)}}\n`;

/** The content of each file, by its path. */
export function catalogFiles(folder = CONSTANTS_FOLDER): Record<string, string> {
  const read = (file: string): string => readFileSync(join(folder, file), "utf8");
  const { version } = JSON.parse(read("package.json")) as { version: string };
  return {
    [PATCH_FILE]: `${latestPatch(notesIn(folder))}\n`,
    "catalog/patches.txt": constants<{ name: string }[]>("patch", folder)
      .map(({ name }) => `${name}\n`)
      .join(""),
    "catalog/heroes.json": `${list(heroes(folder))}\n`,
    "public/data/items.json": table("items", items(folder)),
    "public/data/abilities.json": table("heroes", kits(folder)),
    "public/data/NOTICE.txt": `The hero, item and ability data is extracted from dotaconstants ${version}.\n\n${read("LICENSE")}`,
  };
}
