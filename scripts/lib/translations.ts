// Moves Valve's translations to the newest release of `dotabase`, and writes the heroes' names and the patches' days.
//
//   npx tsx scripts/lib/translations.ts

import { readFileSync, writeFileSync } from "node:fs";

import { readLanguages } from "../build/languages.ts";
import { patchDays, pinNewestRelease, valvesText } from "../catalog/dotabase.ts";
import { nameOf, notesIn } from "../catalog/notes.ts";
import { heroNames } from "../catalog/translations.ts";
import { type Hero, constants } from "./constants.ts";

const [, ...languages] = await readLanguages();
const version = pinNewestRelease();
const texts = valvesText(languages.map(({ valvesName }) => valvesName));
const heroes = JSON.parse(readFileSync("catalog/heroes.json", "utf8")) as Hero[];
const keys = heroes.map(({ name }) => name.replace("npc_dota_hero_", ""));
const lines = languages.flatMap(({ tag, valvesName }) => heroNames(tag, texts[valvesName] ?? {}, keys));
writeFileSync("catalog/hero-names.txt", lines.join(""));

// Only the numbered patches have a day in `dotaconstants`, but it may have a newer one.
const days = patchDays();
const numbered = constants<{ name: string; date: string }[]>("patch");
const dayOf = (patch: string): string =>
  days[patch] ?? numbered.find(({ name }) => name === patch)?.date.slice(0, 10) ?? "";
const noted = Object.keys(notesIn()).map(nameOf);
writeFileSync("catalog/noted-patches.txt", noted.map((patch) => `${patch},${dayOf(patch)}\n`).join(""));
console.log(`Valve's translations are from dotabase ${version}, with ${lines.length} names of heroes.`);
