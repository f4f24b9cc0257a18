// Where a hero's skill points go in a position.

import { type Kit, constants } from "../lib/constants.ts";
import { commonest } from "./counting.ts";
import type { Player } from "./players.ts";

export interface SkillOrder {
  /** Ids, one for each point. */
  order: number[];
  games: number;
}

export interface TalentChoice {
  level: number;
  talent: number;
  games: number;
  /** The games in which either talent of the level was taken. */
  of: number;
}

const POINTS = 10;
export const TALENT_LEVELS = [10, 15, 20, 25];
const LEAST_TALENT_GAMES = 5;

/** A point is logged under whichever part of a spell was on the bar. The list is model-labelled. */
const PARENT_KEYS = {
  alchemist_unstable_concoction_throw: "alchemist_unstable_concoction",
  beastmaster_summon_raptor: "beastmaster_summon_razorback",
  dark_willow_bedlam: "dark_willow_terrorize",
  grimstroke_return: "grimstroke_spirit_walk",
  jakiro_liquid_ice: "jakiro_liquid_fire",
  kez_falcon_rush: "kez_echo_slash",
  kez_ravens_veil: "kez_raptor_dance",
  kez_shodo_sai: "kez_kazurai_katana",
  kez_talon_toss: "kez_grappling_claw",
  kunkka_return: "kunkka_x_marks_the_spot",
  life_stealer_consume: "life_stealer_infest",
  morphling_morph_replicate: "morphling_replicate",
  morphling_morph_str: "morphling_morph_agi",
  nevermore_shadowraze2: "nevermore_shadowraze1",
  nevermore_shadowraze3: "nevermore_shadowraze1",
  phoenix_launch_fire_spirit: "phoenix_fire_spirits",
  tiny_toss_tree: "tiny_tree_grab",
  troll_warlord_whirling_axes_melee: "troll_warlord_whirling_axes_ranged",
  wisp_spirits_in: "wisp_spirits",
  wisp_spirits_out: "wisp_spirits",
  wisp_tether_break: "wisp_tether",
};

const KITS = constants<Record<string, Kit | undefined>>("hero_abilities");
const KEYS = Object.entries(constants<Record<string, string>>("ability_ids"));

/** One key can hold several ids. */
export const idsOf = (key: string): number[] =>
  KEYS.flatMap(([ids, own]) => (own === key ? ids.split(",").map(Number) : []));

const PARENTS = new Map(
  Object.entries(PARENT_KEYS).flatMap(([part, parent]) => idsOf(part).map((id) => [id, idsOf(parent)[0]] as const)),
);

export const firstPoints = ({ ability_upgrades_arr }: Player): number[] =>
  ability_upgrades_arr.slice(0, POINTS).map((id) => PARENTS.get(id) ?? id);

/** The commonest whole order: the commonest spell at each point can make an order that nobody played. */
export function skillOrderOf(players: Player[]): SkillOrder | undefined {
  const orders = players.map(firstPoints).filter((order) => order.length === POINTS);
  const most = commonest(orders, (order) => order.map((id, point) => `${point} ${id}`));
  return most && { order: most.value, games: most.games };
}

/** The ids of the talents that the catalog's patch offers at each level. `hero` is the internal name. */
export const talentTree = (hero: string): number[][] =>
  TALENT_LEVELS.map((_, tier) =>
    (KITS[hero]?.talents ?? []).filter(({ level }) => level === tier + 1).flatMap(({ name }) => idsOf(name)),
  );

/** A long game gives both talents of a level, so the first is the choice. */
export function talentsOf(players: Player[], tree: number[][]): TalentChoice[] {
  return TALENT_LEVELS.flatMap((level, tier) => {
    const choices = players.flatMap(
      ({ ability_upgrades_arr }) => ability_upgrades_arr.find((id) => tree[tier]?.includes(id)) ?? [],
    );
    const most = commonest(choices);
    const of = choices.length;
    return most && of >= LEAST_TALENT_GAMES ? { level, talent: most.value, games: most.games, of } : [];
  });
}
