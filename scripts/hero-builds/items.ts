// What a hero starts with in a position, and what it goes on to buy.

import type { ItemRow } from "../catalog/items.ts";
import { ITEMS } from "../tables/catalog.ts";
import { commonest, median } from "./counting.ts";
import type { Player } from "./players.ts";

export interface Start {
  /** Keys, one for each copy. */
  items: string[];
  games: number;
}

export interface CoreItem {
  item: string;
  /** The median, in seconds. */
  time: number;
  games: number;
}

/** It lets in Bottle and Tranquil Boots, and keeps out Bracers and plain Boots. */
const LEAST_COST = 600;
const LEAST_SHARE = 0.4;
/** Two rows on a phone. */
const MOST_ITEMS = 8;
/** An item with an ability of its own is only a part if its upgrade follows within so many seconds. */
const SOON = 300;

const KEYS = new Map(ITEMS.map(({ id, key }) => [id, key]));

function isWorthNaming({ key, cost = 0, standing, assembled, ability, upgrades }: ItemRow): boolean {
  const isSold = standing === "consumable" || standing === "basic" || standing === "upgrade";
  // Dagon's five levels would crowd out all else.
  const isMiddleLevel = /_\d$/.test(key) && upgrades !== undefined;
  return isSold && cost >= LEAST_COST && !isMiddleLevel && Boolean(assembled || ability || !upgrades);
}

/** The log also has recipes, and the item into which wards merge by themselves. */
const isBought = (key: string): boolean => !key.startsWith("recipe_") && key !== "ward_dispenser";

/** The commonest whole set: the commonest items taken one by one may cost more than a hero has. */
export function startOf(players: Player[]): Start | undefined {
  const sets = players.map(({ purchase_log }) =>
    purchase_log.flatMap(({ time, key }) => (time <= 0 && isBought(key) ? key : [])).sort(),
  );
  const copies = (set: string[]): string[] => set.map((key, place) => `${key} ${place - set.indexOf(key)}`);
  const most = commonest(
    sets.filter((set) => set.length > 0),
    copies,
  );
  return most && { items: most.value, games: most.games };
}

function asCoreItem({ key, ability, upgrades = [] }: ItemRow, players: Player[]): CoreItem[] {
  const upgradeKeys = upgrades.map((id) => KEYS.get(id));
  const purchases = players.flatMap(({ purchase_log }) => {
    const time = Math.min(...purchase_log.filter((bought) => bought.key === key).map((bought) => bought.time));
    const latest = ability ? time + SOON : Infinity;
    const isPart = (): boolean => purchase_log.some((next) => upgradeKeys.includes(next.key) && next.time <= latest);
    return time > 0 && time < Infinity ? { time, isPart: isPart() } : [];
  });
  const games = purchases.length;
  const isCore = games / players.length >= LEAST_SHARE && purchases.filter(({ isPart }) => isPart).length < games / 2;
  return isCore ? [{ item: key, time: median(purchases.map(({ time }) => time)), games }] : [];
}

/** In the order of their times. */
export function coreOf(players: Player[]): CoreItem[] {
  const core = ITEMS.filter(isWorthNaming).flatMap((item) => asCoreItem(item, players));
  const mostBought = core.sort((one, other) => other.games - one.games).slice(0, MOST_ITEMS);
  return mostBought.sort((one, other) => one.time - other.time);
}
