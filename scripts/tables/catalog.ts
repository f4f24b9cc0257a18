// What the tables need of the committed catalog.

import { readFileSync } from "node:fs";

import type { ItemRow } from "../catalog/items.ts";
import type { Hero } from "../lib/constants.ts";

const read = (path: string): string => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

export const PATCH = read("catalog/patch.txt").trim();
export const HEROES = JSON.parse(read("catalog/heroes.json")) as Hero[];
export const ITEMS = (JSON.parse(read("public/data/items.json")) as { items: ItemRow[] }).items;
