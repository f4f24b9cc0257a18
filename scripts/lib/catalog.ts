// Extracts names and figures from `dotaconstants` into public/data. Descriptions and lore are Valve's, and stay out.
//
//   npx tsx scripts/lib/catalog.ts [--check]

import { readFileSync, writeFileSync } from "node:fs";

import { CONSTANTS_FOLDER, type Hero, type Item, constants } from "./constants.ts";

/** Most fields can be a string, a list or missing. */
type Loose = string | number | (string | number)[] | undefined;

interface Ability {
  dname?: string;
  img?: string;
  is_innate?: boolean;
  behavior?: Loose;
  dmg_type?: Loose;
  cd?: Loose;
  mc?: Loose;
  attrib?: { header?: string; value?: Loose; generated?: boolean }[];
}

interface Kit {
  abilities: (string | string[])[];
  talents: { name: string; level: number }[];
}

// The source writes some missing values as the text "undefined".
const isGiven = (text: string): boolean => text !== "" && text !== "undefined";
const list = (value: Loose): string[] => [value ?? []].flat().map(String).filter(isGiven);
const withoutCacheBuster = (path?: string): string | undefined => path?.split("?")[0];

function sentenceCase(header: string): string {
  const words = header
    // Some end in a written-out `\n`.
    .replace(/(:|\s|\\n)+$/i, "")
    .trim()
    .toLowerCase()
    .replace(/\b(aoe|dps|hp|xp)\b/g, (word) => word.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function figures(ability: Ability): [string, string][] {
  const attributes = ability.attrib ?? [];
  // Generated headers are internal names that the game does not show. Many innates have no others.
  const shown = attributes.filter((attribute) => !attribute.generated || /^CAST RANGE/.test(attribute.header ?? ""));
  const chosen = shown.length === 0 && ability.is_innate ? attributes : shown;
  const all: [string, Loose][] = [
    ["Cooldown", ability.cd],
    ["Mana cost", ability.mc],
    ["Damage type", ability.dmg_type],
    ...chosen.map((attribute): [string, Loose] => [sentenceCase(attribute.header ?? ""), attribute.value]),
  ];
  return all.flatMap(([label, value]): [string, string][] => {
    const levels = list(value);
    const isBlank = !label || levels.every((level) => parseFloat(level) === 0);
    return isBlank ? [] : [[label, (new Set(levels).size === 1 ? levels.slice(0, 1) : levels).join(" / ")]];
  });
}

function kits(heroes: Hero[]): object[] {
  const abilities = constants<Record<string, Ability | undefined>>("abilities");
  const byHero = constants<Record<string, Kit | undefined>>("hero_abilities");
  return heroes.map((hero) => ({
    hero: hero.name.replace("npc_dota_hero_", ""),
    abilities: [...new Set(byHero[hero.name]?.abilities.flat())].flatMap((key) => {
      const ability = abilities[key];
      if (!ability?.dname || /_(empty|hidden)\d*$/.test(key)) return [];
      const behaviour = list(ability.behavior);
      return {
        key,
        name: ability.dname,
        // Innates have no picture of their own on the CDN.
        img: ability.is_innate ? undefined : withoutCacheBuster(ability.img),
        innate: ability.is_innate,
        granted: (behaviour.includes("Hidden") && !ability.is_innate) || undefined,
        behaviour: behaviour.filter((kind) => kind !== "Hidden").join(", "),
        figures: figures(ability),
      };
    }),
    talents: byHero[hero.name]?.talents.map((talent) => ({ tier: talent.level, name: abilities[talent.name]?.dname })),
  }));
}

function catalog(): Record<string, string> {
  const read = (file: string): string => readFileSync(new URL(file, CONSTANTS_FOLDER), "utf8");
  const source = `dotaconstants ${(JSON.parse(read("package.json")) as { version: string }).version}`;
  const patch = constants<{ name: string }[]>("patch").at(-1)?.name;
  const heroes = Object.values(constants<Record<string, Hero>>("heroes"));
  const items = Object.values(constants<Record<string, Item>>("items"))
    .filter((item) => item.dname)
    .map((item) => ({ id: item.id, name: item.dname, img: withoutCacheBuster(item.img) }));
  // A row a line, so that an update reads well as a diff.
  const file = (name: string, rows: object[]): string =>
    `{"source":"${source}","patch":"${patch}","${name}":[\n${rows.map((row) => JSON.stringify(row)).join(",\n")}\n]}\n`;
  return {
    "heroes.json": file("heroes", heroes),
    "items.json": file("items", items),
    "abilities.json": file("heroes", kits(heroes)),
    "NOTICE.txt": `heroes.json, items.json and abilities.json are extracted from ${source} (patch ${patch}).\n\n${read("LICENSE")}`,
  };
}

for (const [name, content] of Object.entries(catalog())) {
  const path = `public/data/${name}`;
  if (!process.argv.includes("--check")) writeFileSync(path, content);
  else if (readFileSync(path, "utf8") !== content) throw new Error(`${path} is out of date: run this without --check`);
}
