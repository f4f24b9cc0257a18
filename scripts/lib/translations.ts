// Moves Valve's translations to the newest release of `dotabase`, and writes the heroes' names from it.
//
//   npx tsx scripts/lib/translations.ts

import { readFileSync, writeFileSync } from "node:fs";

import { readLanguages } from "../build/languages.ts";
import { pinNewestRelease, valvesText } from "../catalog/dotabase.ts";
import { heroNames } from "../catalog/translations.ts";
import type { Hero } from "./constants.ts";

const [[, ...languages], version] = [readLanguages(), pinNewestRelease()];
const texts = valvesText(languages.map(({ valvesName }) => valvesName));
const heroes = JSON.parse(readFileSync("catalog/heroes.json", "utf8")) as Hero[];
const keys = heroes.map(({ name }) => name.replace("npc_dota_hero_", ""));
const lines = languages.flatMap(({ tag, valvesName }) => heroNames(tag, texts[valvesName] ?? {}, keys));
writeFileSync("catalog/hero-names.txt", lines.join(""));
console.log(`Valve's translations are from dotabase ${version}, with ${lines.length} names of heroes.`);
