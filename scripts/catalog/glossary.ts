// The further names that a search knows: nicknames, other languages' names, pinyin and both Chinese scripts.
// `crates/dota/src/names/glossary.rs` reads them.

import { readFileSync } from "node:fs";

import { Converter } from "opencc-js/t2cn";
import { customPinyin, pinyin } from "pinyin-pro";

import type { Texts } from "./dotabase.ts";
import { statOf, withoutBrackets } from "./item-stats.ts";
import type { ShopItem } from "./shop.ts";

type Kind = "own" | "synonym" | "nickname" | "pinyin" | "nickname-pinyin";
type Name = [kind: Kind, text: string];
type Entry = [key: string, names: Name[]];

export interface Glossary {
  entries: Entry[];
  traditional: string;
  simplified: string;
}

/** Valve's name for Traditional Chinese. Herodex shows no page in it, but its readers type its names. */
export const TRADITIONAL = "tchinese";

const HAN = /\p{Script=Han}/u;
const [FIRST_HAN, LAST_HAN] = [0x4e00, 0x9fff];

// The words for which the library takes a character's other reading.
customPinyin({ 长袍: "cháng páo", 系带: "xì dài", 甲壳: "jiǎ ké", 钢爪: "gāng zhǎo", 地卜: "dì bǔ" });

const CONVERTERS = [Converter({ from: "tw", to: "cn" }), Converter({ from: "hk", to: "cn" })];
/** One character at a time, as the app converts what is typed. */
const simplify = (text: string): string =>
  text.replace(/./gu, (letter) => CONVERTERS.reduce((converted, convert) => convert(converted), letter));

const linesOf = (file: string): string[][] =>
  readFileSync(new URL(`../../catalog/${file}`, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));

/** The names that follow `key` in a file whose lines start with keys. */
function listedIn(file: string): (key: string) => string[] {
  const lines = linesOf(file);
  return (key) => lines.find(([own]) => own === key)?.slice(1) ?? [];
}

/** Keyboards have no ü, and people type both v and u for it. */
function inPinyin([kind, text]: Name): Name[] {
  const syllables = pinyin(text, { toneType: "none", nonZh: "consecutive" });
  const spellings = HAN.test(text) ? ["v", "u"].map((letter) => syllables.replaceAll("ü", letter)) : [];
  return spellings.map((spelling) => [kind === "own" ? "pinyin" : "nickname-pinyin", spelling]);
}

const ofKind = (kind: Kind, texts: string[]): Name[] => texts.map((text) => [kind, simplify(text)]);

function glossary(named: Entry[]): Glossary {
  const distinct = (names: Name[]): Name[] =>
    names.filter(([, text], position) => text && names.findIndex(([, other]) => other === text) === position);
  const entries = named
    .map(([key, names]): Entry => [key, distinct([...names, ...names.flatMap(inPinyin)])])
    .filter(([, names]) => names.length > 0);
  const used = new Set(JSON.stringify(entries));
  const all = Array.from({ length: LAST_HAN - FIRST_HAN + 1 }, (_, offset) => String.fromCodePoint(FIRST_HAN + offset));
  const traditional = all.filter((letter) => simplify(letter) !== letter && used.has(simplify(letter))).join("");
  return { entries, traditional, simplified: simplify(traditional) };
}

export function heroGlossary(): Glossary {
  const translations = linesOf("hero-names.txt");
  const own = (key: string): string[] => translations.flatMap(([, hero, name = ""]) => (hero === key ? [name] : []));
  const nicknames = listedIn("foreign-nicknames.txt");
  const keys = new Set([
    ...translations.map(([, key = ""]) => key),
    ...linesOf("foreign-nicknames.txt").map(([key = ""]) => key),
  ]);
  return glossary([...keys].map((key) => [key, [...ofKind("own", own(key)), ...ofKind("nickname", nicknames(key))]]));
}

/** Each stat's labels on any language's pages, and what else people call it. */
function statEntries([english = [], ...translated]: ShopItem[][]): Entry[] {
  const labelsOf = (shop: ShopItem[]): string[] => shop.flatMap(({ stats }) => stats.map(([label]) => label));
  const ids = labelsOf(english).map(statOf);
  const labels = [english, ...translated].map(labelsOf);
  const called = listedIn("item-stats.txt");
  return [...new Set(english.flatMap(({ gives }) => gives))].map((id) => {
    const own = labels.flatMap((all) => all.filter((_, position) => ids[position] === id));
    return [`stat:${id}`, ofKind("synonym", [...own.map(withoutBrackets), ...own, ...called(id)])];
  });
}

/** `shops` has the shop of each language, English first. */
export function itemGlossary(shops: ShopItem[][], traditional: Texts = {}): Glossary {
  const nicknames = listedIn("item-nicknames.txt");
  const entry = ({ key, name }: ShopItem, position: number): Entry => {
    const translations = shops.map((shop) => shop[position]?.name ?? name);
    const inTraditional = traditional.items?.[`item_${key}`]?.slice(1) ?? [];
    const isOther = (other: string): boolean => other !== name;
    return [
      key,
      [
        ...ofKind("own", translations.filter(isOther)),
        ...ofKind("synonym", inTraditional.filter(isOther)),
        ...ofKind("nickname", nicknames(key)),
      ],
    ];
  };
  return glossary([...(shops[0] ?? []).map(entry), ...statEntries(shops)]);
}
