// The English data files that a build adds to `public/data`, since they hold Valve's text.

import { readFileSync } from "node:fs";

import { heroGlossary, itemGlossary } from "./glossary.ts";
import { withDescriptions } from "./kits.ts";
import { noteFiles } from "./note-files.ts";
import { shop } from "./shop.ts";
import { skills } from "./skills.ts";

export const committedFile = (name: string): string =>
  readFileSync(new URL(`../../public/data/${name}`, import.meta.url), "utf8");

/** The content of each file, by its path in the data folder. */
export function builtFiles(): Record<string, string> {
  const notes = Object.entries(noteFiles()).map(
    ([name, content]) => [`notes/${name}.json`, JSON.stringify(content)] as const,
  );
  const shopItems = shop();
  return {
    "abilities.json": withDescriptions(committedFile("abilities.json")),
    "skills.json": JSON.stringify(skills()),
    "shop.json": JSON.stringify(shopItems),
    "hero-glossary.json": JSON.stringify(heroGlossary()),
    "item-glossary.json": JSON.stringify(itemGlossary([shopItems])),
    ...Object.fromEntries(notes),
  };
}
