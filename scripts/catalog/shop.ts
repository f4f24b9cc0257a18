// What an item's own page adds. It has Valve's descriptions, so only a build has this file.

import { type Item, type Items, constants } from "../lib/constants.ts";
import { type Figure, sentenceCase } from "./figures.ts";
import { statsGiven, statsOfAuras } from "./item-stats.ts";
import { type ItemRow, items } from "./items.ts";
import { notesIn } from "./notes.ts";
import { byOwner, familyOf, unsettled } from "./owners.ts";
import { isSold } from "./standing.ts";

export interface Power {
  kind: string;
  name: string;
  description: string;
  /** What a use costs. */
  costs: Figure[];
}

export interface ShopItem extends ItemRow {
  stats: Figure[];
  /** The ids of the stats that it gives. */
  gives: string[];
  aura_gives: string[];
  powers: Power[];
  /** By key. None if, with the recipe, they would not add up to the price. */
  parts: string[];
  /** Its price. */
  recipe?: number;
  /** The key of its notes, if it has any. */
  notes?: string;
}

/** By level, or by use. The source has only the first. */
const COOLDOWNS: Record<string, string | undefined> = {
  aeon_disk: "105 / 125 / 145 / 165",
  dagon: "27 / 24 / 21 / 18 / 15",
};
const LEVELLED = /^(dagon|necronomicon|diffusal_blade)(?:_(\d))?$/;

/** An item that comes in levels has one of the amounts. Any other, as Black King Bar, goes through them all. */
function amountFor(key: string, amounts: string): string {
  const all = amounts.split(" / ").map(Number);
  const levelled = LEVELLED.exec(key);
  return all.some(Number.isNaN) ? amounts : String((levelled && all[Number(levelled[2] ?? 1) - 1]) ?? all.join(" / "));
}

function stat(key: string, display: string, value: string): Figure {
  const sign = /^[+-]/.exec(display)?.[0].replace("-", "−") ?? "";
  // An amount may repeat its template's minus.
  const amount = amountFor(key, value).replaceAll("-", "");
  const label = sentenceCase(display.replace(/^[+-]|\{value\}%?/g, ""));
  return [label, sign + amount + (display.includes("}%") ? "%" : "")];
}

/** The source writes "slows by -30%". */
export const withoutStrayMinus = (text: string): string => text.replace(/(?<=[ (])-(?=\d)/g, "");

/** The source fills a description with the first level's amounts, and leaves a few places unfilled. */
function description(key: string, item: Item, text: string): string {
  const levelled = (item.attrib ?? []).filter(({ display, value }) => !display && value.includes(" / "));
  const corrected = (number: string): string => {
    const amounts = levelled.find(({ value }) => parseFloat(value) === Number(number))?.value;
    return amounts ? amountFor(key, amounts) : number;
  };
  return withoutStrayMinus(text)
    .replace(/(?<!level )(?<![\d.])\d+(\.\d+)?/gi, corrected)
    .replace("%abilityhealthcost%", String(item.hc))
    .replace(/%\w+%/g, "?")
    .replace(/ *\n */g, "\n")
    .replace(/(?<=[a-z]\.)(?=[A-Z])/g, "\n")
    .trim();
}

function costs(key: string, { attrib = [], cd, mc, hc }: Item): Figure[] {
  const mana = LEVELLED.test(key) && attrib.find((one) => one.key === "mana_cost_tooltip")?.value;
  const amounts = { Cooldown: COOLDOWNS[familyOf(key)] ?? cd, "Mana cost": mana || mc, "Health cost": hc };
  return Object.entries(amounts).flatMap(([label, amount]): Figure[] =>
    amount ? [[label, amountFor(key, String(amount))]] : [],
  );
}

/** The source gives costs for the whole item. They are those of the power that is used, or else of the first. */
function powers(key: string, item: Item): Power[] {
  const { abilities = [] } = item;
  const costly = abilities.find(({ type }) => type !== "passive") ?? abilities[0];
  return abilities.map((ability) => ({
    kind: sentenceCase(ability.type),
    name: ability.title,
    description: description(key, item, ability.description),
    costs: ability === costly ? costs(key, item) : [],
  }));
}

/** The source mostly leaves the recipe out, and gives the Dagons after the first no parts. */
function partsOf(key: string, all: Items): string[] {
  const level = Number(/^dagon_(\d)$/.exec(key)?.[1]);
  const listed = level
    ? [level > 2 ? `dagon_${level - 1}` : "dagon", "recipe_dagon"]
    : (all[key]?.components ?? []).filter((part) => all[part]?.cost);
  const addsUp = (parts: string[]): boolean =>
    parts.reduce((sum, part) => sum + (all[part]?.cost ?? NaN), 0) === all[key]?.cost;
  return [listed, [...listed, `recipe_${key}`]].find(addsUp) ?? [];
}

export function shop(folder?: string): ShopItem[] {
  const all = constants<Items>("items", folder);
  const notes = Object.values(byOwner(notesIn(folder)));
  const rows = items(folder).filter(({ standing }) => standing !== "recipe");
  return rows.map((row) => {
    const { key } = row;
    const item = all[key] ?? { id: row.id };
    const parts = partsOf(key, all);
    const isRecipe = (part: string): boolean => part.startsWith("recipe_");
    const stats = (item.attrib ?? []).flatMap(({ display, value }) =>
      display && !display.startsWith("COOLDOWN") && /[1-9]/.test(value) ? [stat(key, display, value)] : [],
    );
    return {
      ...row,
      stats,
      gives: statsGiven(stats, item),
      aura_gives: statsOfAuras(item),
      powers: powers(key, item),
      parts: parts.filter((part) => !isRecipe(part)),
      recipe: all[parts.find(isRecipe) ?? ""]?.cost ?? undefined,
      notes: notes.some(({ items }) => items?.[familyOf(key)]) ? familyOf(key) : undefined,
    };
  });
}

/** What would make an item's page wrong. Any gap stops an update. */
export function shopGaps(folder?: string): string[] {
  const shopItems = shop(folder);
  const isOnSale = (key: string): boolean =>
    shopItems.some((shopItem) => shopItem.key === key && isSold(shopItem.standing));
  const gaps = shopItems.flatMap(({ key, slug, standing, parts, powers }) =>
    [
      standing === "upgrade" && parts.length === 0 && "its parts do not add up to its price",
      standing === "upgrade" && !parts.every(isOnSale) && "it has a part that is not sold",
      isSold(standing) && powers.some((power) => /\?\W|[<{]/.test(power.description)) && "its text has a gap",
      shopItems.some((other) => other.slug === slug && other.key !== key) && "another item has its name",
    ].flatMap((gap) => (gap ? `${key}: ${gap}` : [])),
  );
  return [...gaps, ...unsettled(notesIn(folder), constants<Items>("items", folder))];
}
