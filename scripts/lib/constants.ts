import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const CONSTANTS_FOLDER = fileURLToPath(new URL("../../node_modules/dotaconstants", import.meta.url));

/** One file of the `dotaconstants` package: the installed one, or the one unpacked in `folder`. */
export function constants<T>(name: string, folder = CONSTANTS_FOLDER): T {
  return JSON.parse(readFileSync(join(folder, "build", `${name}.json`), "utf8")) as T;
}

export interface Hero {
  id: number;
  name: string;
  localized_name: string;
  aliases?: string[];
  roles: string[];
}

export interface Item {
  id: number;
  dname?: string;
  img?: string;
  cost?: number | null;
  created?: boolean;
  components?: string[] | null;
  qual?: string;
  abilities?: { type: string; title: string; description: string }[];
  /** Those with a `display` are the stats. An amount for each level has slashes between. */
  attrib?: { key: string; display?: string; value: string }[];
  /** The costs in mana and health, and the cooldown. */
  mc?: number | false;
  hc?: number | false;
  cd?: number | false;
}

export type Items = Record<string, Item>;

/** Most fields of an ability can be a string, a list or missing. */
export type Loose = string | number | (string | number)[] | undefined;

export interface Attribute {
  key: string;
  header?: string;
  value?: Loose;
  /** The header was made from the key, because the game shows none. */
  generated?: boolean;
}

export interface Ability {
  dname?: string;
  desc?: string;
  img?: string;
  is_innate?: boolean;
  behavior?: Loose;
  dmg_type?: Loose;
  bkbpierce?: Loose;
  dispellable?: Loose;
  target_team?: Loose;
  dmg?: Loose;
  cd?: Loose;
  mc?: Loose;
  attrib?: Attribute[];
}

export interface Kit {
  abilities: (string | string[])[];
  talents: { name: string; level: number }[];
}

// The source writes some missing values as the text "undefined".
const isGiven = (text: string): boolean => text !== "" && text !== "undefined";

export const listOf = (value: Loose): string[] => [value ?? []].flat().map(String).filter(isGiven);

export const withoutCacheBuster = (path?: string): string | undefined => path?.split("?")[0];
