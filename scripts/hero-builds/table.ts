// The table of builds, which is a file for each hero. `crates/opendota/src/files/builds.rs` reads one.

import type { About } from "../pairs/table.ts";
import { HEROES, PATCH } from "../tables/catalog.ts";
import { dayOf, patchAt } from "../tables/dates.ts";
import { groupedBy } from "./counting.ts";
import { type CoreItem, type Start, coreOf, startOf } from "./items.ts";
import type { Player } from "./players.ts";
import { withPositions } from "./positions.ts";
import { type SkillOrder, type TalentChoice, skillOrderOf, talentTree, talentsOf } from "./skills.ts";

export const VERSION = 1;
export const LEAST_GAMES = 20;
export const FOUR_WEEKS = 28 * 24 * 3600;

export interface Build {
  position: number;
  games: number;
  start?: Start;
  core: CoreItem[];
  skills?: SkillOrder;
  talents: TalentChoice[];
}

export interface Table {
  about: About;
  /** Matches, not players. */
  games: number;
  /** By hero. It has every hero of the catalog, so that a page can tell too few games from no table. */
  builds: Map<number, Build[]>;
}

function buildsOf(players: Player[], tree: number[][]): Build[] {
  return [1, 2, 3, 4, 5].flatMap((position) => {
    const own = players.filter((player) => player.position === position);
    if (own.length < LEAST_GAMES) return [];
    const items = { start: startOf(own), core: coreOf(own) };
    return { position, games: own.length, ...items, skills: skillOrderOf(own), talents: talentsOf(own, tree) };
  });
}

/** Of the four weeks up to the newest game, and of that game's patch alone. Throws if there is no build. */
export function tableOf(players: Player[], givenPatch?: string): Table {
  const usable = withPositions(players).filter(
    ({ hero_id, position, purchase_log }) => hero_id && position && purchase_log.length > 0,
  );
  const newest = usable.reduce((time, { start_time }) => Math.max(time, start_time), 0);
  const { name, since = 0 } = patchAt(newest) ?? {};
  const recent = usable.filter(({ start_time }) => start_time >= Math.max(since, newest - FOUR_WEEKS));
  const oldest = recent.reduce((time, { start_time }) => Math.min(time, start_time), newest);
  const patch = givenPatch ?? name;
  // Patches reuse talents' ids, and only the catalog's has a known tree.
  const hasTalents = patch?.replace(/[a-z]$/, "") === PATCH;

  const builds = new Map<number, Build[]>(HEROES.map(({ id }) => [id, []]));
  for (const [hero, own] of groupedBy(recent, ({ hero_id }) => hero_id)) {
    const key = HEROES.find(({ id }) => id === hero)?.name;
    builds.set(hero, buildsOf(own, hasTalents && key ? talentTree(key) : []));
  }
  const games = new Set(recent.map(({ match_id }) => match_id)).size;
  if ([...builds.values()].flat().length === 0)
    throw new Error(`no hero has ${LEAST_GAMES} games in one position, among ${games} parsed games of one patch`);
  return { about: { from: dayOf(oldest), to: dayOf(newest), patch }, games, builds };
}

/** The content of each file, by its name. */
export function filesOf({ about, builds }: Omit<Table, "games">): Record<string, string> {
  const { from = null, to = null, patch = null, invented } = about;
  const header = { version: VERSION, from, to, patch, invented };
  const files = [...builds].map(([hero, own]) => [`${hero}.json`, JSON.stringify({ ...header, hero, builds: own })]);
  return Object.fromEntries(files) as Record<string, string>;
}
