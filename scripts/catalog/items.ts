// What every page needs of an item: its names, its standing, and what tells a component from a finished item.

import { type Items, constants, withoutCacheBuster } from "../lib/constants.ts";
import { notesIn } from "./notes.ts";
import { byOwner } from "./owners.ts";
import { type Standing, standingOf } from "./standing.ts";

export interface ItemRow {
  id: number;
  key: string;
  name: string;
  slug: string;
  standing: Standing;
  cost?: number;
  img?: string;
  assembled?: boolean;
  ability?: boolean;
  upgrades?: number[];
}

/** The source gives every level of an item the first one's name. */
function nameOf(key: string, all: Items): string {
  const [, first = "", level] = /^(.*)_(\d)$/.exec(key) ?? [];
  const name = all[key]?.dname ?? "";
  return all[first]?.dname === name ? `${name} ${level}` : name;
}

export const slugOf = (name: string): string =>
  (
    name
      .toLowerCase()
      .replace(/['’]/g, "")
      .match(/[a-z0-9]+/g) ?? []
  ).join("-");

export function items(folder?: string): ItemRow[] {
  const all = constants<Items>("items", folder);
  const notes = byOwner(notesIn(folder));
  const named = Object.entries(all).filter(([, item]) => item.dname);
  return named.map(([key, item]) => {
    const upgrades = named.filter(([, other]) => other.components?.includes(key)).map(([, other]) => other.id);
    return {
      id: item.id,
      key,
      name: nameOf(key, all),
      // A recipe leads to its item's page.
      slug: slugOf(nameOf(key.replace(/^recipe_/, ""), all) || key),
      standing: standingOf(key, item, notes),
      cost: item.cost || undefined,
      img: withoutCacheBuster(item.img),
      assembled: item.created || undefined,
      ability: Boolean(item.abilities?.length) || undefined,
      upgrades: upgrades.length > 0 ? upgrades : undefined,
    };
  });
}
