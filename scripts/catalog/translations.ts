// The data files in another language. Valve's translation is taken only where its English is still the catalog's.

import type { Language } from "../build/languages.ts";
import type { Pair, Texts } from "./dotabase.ts";
import type { Figure } from "./figures.ts";
import type { Card, KitRow } from "./kits.ts";
import { type Power, type ShopItem, withoutStrayMinus } from "./shop.ts";

type Named = { key?: string; name?: string };
type Words = Pick<Language, "tag" | "words">;

const UNFILLED = /%\w{2,}%|[{}]/;

/** Without Markdown, tags and marks of grammatical gender. */
const plain = (text: string): string =>
  text
    .replace(/<br\s*\/?>/g, "\n")
    .replace(/\*\*|<[^>]*>|#\|\w+\|#/g, "")
    .trim();

const isSame = (one: string, other: string): boolean =>
  plain(one).replace(/\s/g, "") === plain(other).replace(/\s/g, "");

/** Languages differ in their marks, so `1,200.5` and `1 200,5` both give 1200.5. */
const numbersIn = (text: string): number[] =>
  (text.match(/[1-9]\d{0,2}([.,\s]\d{3})+(?!\d)([.,]\d+)?|\d+([.,]\d+)?/g) ?? []).map((number) =>
    Number(number.replace(/(?<!^0)[.,\s](?=\d{3}(?!\d))/g, "").replace(",", ".")),
  );

const hasNumbersOf = (english: string, text: string): boolean =>
  numbersIn(english).every((number) => numbersIn(text).includes(number));

export function translated(english: string, [original, text]: Pair = ["", ""]): string {
  const isFaithful = isSame(english, original) && !UNFILLED.test(text) && hasNumbersOf(english, plain(text));
  return plain(text) && isFaithful ? plain(text) : english;
}

/** A game that keeps the English names, as the Russian does, has a stray translated one here and there. */
function namesIfUsed(names: Record<string, Pair> = {}, keys: string[]): Record<string, Pair> {
  const own = keys.filter((key) => names[key] && plain(names[key][1]) !== names[key][0]);
  return own.length > keys.length / 2 ? names : {};
}

/** Valve's text has all of an item's powers in one, each under a line such as `# Active: Blink`. */
function translatedPowers(powers: Power[], [english, text]: Pair = ["", ""], hasOwnNames = false): Power[] {
  const parts = (whole: string): string[][] =>
    [...withoutStrayMinus(plain(whole)).matchAll(/^# [^:：\n]*[:：](.*)\n((?:(?!^# )[^])*)/gm)].map((part) =>
      part.slice(1),
    );
  const [originals, own] = [parts(english), parts(text)];
  return powers.map((power) => {
    const position = originals.findIndex(([name]) => name?.trim() === power.name);
    const [, original = ""] = originals[position] ?? [];
    const [name = "", description = ""] = own[position] ?? [];
    if (own.length !== originals.length) return power;
    return {
      ...power,
      name: (hasOwnNames && name.trim()) || power.name,
      description: translated(power.description, [original, description]),
    };
  });
}

const labelsOf = (figures: Figure[]): string[] => figures.map(([label]) => label);

const wordsOfItem = ({ name, stats, powers }: ShopItem): string[] => [
  name,
  ...labelsOf(stats),
  ...powers.flatMap((power) => [power.kind, power.name, power.description, ...labelsOf(power.costs)]),
];

const wordsOfKit = ({ abilities, talents }: KitRow): string[] => [
  ...abilities.flatMap((card) => [card.name, card.description ?? "", card.behaviour, ...labelsOf(card.figures)]),
  ...talents.map(({ name }) => name),
];

/** Translates a row, and lists the texts that stay in English, for its page to mark. */
const listingEnglish =
  <T>(translate: (row: T) => T, wordsOf: (row: T) => string[]) =>
  (row: T): T & { untranslated: string[] } => {
    const own = translate(row);
    const english = wordsOf(row);
    return { ...own, untranslated: [...new Set(wordsOf(own).filter((text) => text && english.includes(text)))] };
  };

/** The lines of `catalog/hero-names.txt` for one language. */
export function heroNames(tag: string, { heroes }: Texts, keys: string[]): string[] {
  const names = namesIfUsed(heroes, keys);
  return keys.flatMap((key) => (names[key] ? [`${tag},${key},${plain(names[key][1])}\n`] : []));
}

/** `read` gives an English file by its name. */
export function translatedFiles(
  read: (name: string) => string,
  english: Words,
  language: Words,
  texts: Texts,
): Record<string, unknown> {
  const { heroes } = JSON.parse(read("abilities")) as { heroes: KitRow[] };
  const { items } = JSON.parse(read("items")) as { items: Named[] };
  const spells = namesIfUsed(
    texts.abilities,
    heroes.flatMap((kit) => kit.abilities.map(({ key }) => key)),
  );
  const itemNames = namesIfUsed(
    texts.items,
    items.map(({ key }) => `item_${key}`),
  );
  // The catalog gives a talent no key, and equal talents have equal translations.
  const talents = Object.entries(texts.abilities ?? {}).filter(
    ([key, [, text]]) => key.startsWith("special_bonus") && !UNFILLED.test(text),
  );
  const byEnglish = new Map(talents.map(([, pair]) => [pair[0], pair]));
  const labels = new Map(Object.entries(english.words).map(([key, text]) => [text, language.words[key]]));

  const point = (0.5).toLocaleString(language.tag).charAt(1);
  const label = (text: string): string => labels.get(text) ?? text;
  const renamed = <T extends Named>(row: T, pair?: Pair): T => ({
    ...row,
    name: row.name && translated(row.name, pair),
  });
  // The catalog has no name for a spell that has left the game.
  const spell = (row: Named): Named => {
    const pair = spells[row.key ?? ""];
    return renamed({ ...row, name: row.name ?? (pair?.[0] || undefined) }, pair);
  };
  const talent = <T extends Named>(row: T): T => renamed(row, byEnglish.get(row.name ?? ""));
  const figure = ([name, value]: Figure): Figure => [label(name), label(value).replace(/(?<=\d)\.(?=\d)/g, point)];
  const item = <T extends Named>(row: T): T => {
    // Valve gives all levels of Dagon one name.
    const [english = "", text = ""] = itemNames[`item_${row.key}`] ?? [];
    const withLevel = (name: string): string => name.replace(/ ?\d$/, "") + (/ \d$/.exec(row.name ?? "")?.[0] ?? "");
    return renamed(row, [withLevel(english), text && withLevel(text)]);
  };
  const shopItem = (row: ShopItem): ShopItem => ({
    ...item(row),
    stats: row.stats.map(figure),
    powers: translatedPowers(row.powers, texts.powers?.[`item_${row.key}`], itemNames === texts.items).map((power) => ({
      ...power,
      kind: label(power.kind),
      costs: power.costs.map(figure),
    })),
  });
  const card = (row: Card): Card => ({
    ...renamed(row, spells[row.key]),
    description: row.description && translated(row.description, texts.descriptions?.[row.key]),
    behaviour: row.behaviour.split(", ").map(label).join(" · "),
    figures: row.figures.map(figure),
  });
  const kit = (row: KitRow): KitRow => ({
    ...row,
    abilities: row.abilities.map(card),
    talents: row.talents.map(talent),
  });
  return {
    abilities: { heroes: heroes.map(listingEnglish(kit, wordsOfKit)) },
    items: { items: items.map(item) },
    shop: (JSON.parse(read("shop")) as ShopItem[]).map(listingEnglish(shopItem, wordsOfItem)),
    skills: (JSON.parse(read("skills")) as Named[]).map((skill) => (skill.key ? spell(skill) : talent(skill))),
  };
}
