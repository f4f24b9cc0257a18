// The page of an invented game. A player's latest games are one of each kind:
// parsed, unparsed, Turbo, Ability Draft, a hollow parse, and an abandon among anonymous players.

import { type Item, type Kit, constants } from "../lib/constants.ts";
import { SLOTS, originOf, otherAccount } from "./invented-games.ts";
import { HEROES } from "./invented-heroes.ts";
import { type Player, parse } from "./invented-parse.ts";
import { person, teamAccount } from "./invented-people.ts";
import { Random, sum, times } from "./random.ts";

const KINDS = { hollow: 4, abandoned: 5 };
const PATCH = constants<object[]>("patch").length - 1;
const ITEMS = Object.entries(constants<Record<string, Item>>("items"))
  .filter(([, item]) => item.created && item.id < 300 && (item.cost ?? 0) > 1000)
  .map(([key, { id }]) => ({ key, id }));
const KITS = constants<Record<string, Kit | undefined>>("hero_abilities");
const SKILL_IDS = new Map(
  Object.entries(constants<Record<string, string>>("ability_ids")).map(([id, key]) => [key, Number(id)]),
);

function skillOrder(random: Random, hero: string, isDrafted: boolean): (number | undefined)[] {
  const spells = times(4, (index) => KITS[isDrafted ? random.pick(HEROES).name : hero]?.abilities.flat()[index] ?? "");
  const talent = (tier: number): string => KITS[hero]?.talents[2 * tier]?.name ?? "";
  const order = [0, 1, 0, 2, 0, 3, 0, 1, 1, talent(0), 1, 3, 2, 2, talent(1), 2];
  return order.map((step) => SKILL_IDS.get(typeof step === "string" ? step : (spells[step] ?? "")));
}

export function match(id: number, wasRequested: boolean): object | undefined {
  const origin = originOf(id);
  if (!origin) return undefined;
  const { index, account = 0 } = origin;
  const game = origin.game;
  const random = new Random(`match ${id}`);
  const isPro = "leagueid" in game;
  const drawn = HEROES.map((hero) => ({ hero, order: random.between(0, 1) })).sort((a, b) => a.order - b.order);
  const ownHero = isPro ? undefined : HEROES.find((hero) => hero.id === game.hero_id);
  const heroes = drawn.map(({ hero }) => hero).filter((hero) => hero !== ownHero);

  const players = SLOTS.map((slot, place): Player => {
    const isRadiant = slot < 128;
    const isOwn = !isPro && slot === game.player_slot;
    const hasWon = isRadiant === game.radiant_win;
    const hero = (isOwn ? ownHero : heroes[place]) ?? random.pick(HEROES);
    const pro = isPro && teamAccount(isRadiant ? game.radiant_team_id : game.dire_team_id, place % 5);
    const isAnonymous = !isPro && !isOwn && index === KINDS.abandoned;
    const items = times(random.whole(3, 6), () => random.pick(ITEMS));
    const figures = {
      kills: random.whole(0, hasWon ? 14 : 8),
      deaths: random.whole(1, hasWon ? 6 : 11),
      assists: random.whole(2, 22),
      gold_per_min: random.whole(300, 600) + (hasWon ? 130 : 0),
      xp_per_min: random.whole(400, 700) + (hasWon ? 100 : 0),
      ...(isOwn && game),
    };
    return {
      ...figures,
      ...(!isAnonymous && person(pro || (isOwn ? account : otherAccount(account, game, slot)))),
      ...(pro && { name: `Sample Pro ${pro}` }),
      ...Object.fromEntries(items.map((item, position) => [`item_${position}`, item.id])),
      player_slot: slot,
      hero_id: hero.id,
      unit: hero.name,
      spells: KITS[hero.name]?.abilities.flat().slice(0, 3) ?? [],
      isListed: isOwn,
      bought: items.map((item) => item.key),
      level: random.whole(16, 26),
      last_hits: Math.round((figures.gold_per_min * game.duration) / 6000),
      denies: random.whole(0, 20),
      net_worth: Math.round((figures.gold_per_min * game.duration) / 66),
      hero_damage: random.whole(6000, 40_000),
      tower_damage: random.whole(0, hasWon ? 9000 : 1500),
      hero_healing: random.pick([0, 0, 0, 4200]),
      leaver_status: isAnonymous && place === (game.radiant_win ? 9 : 4) ? 3 : 0,
      ability_upgrades_arr: skillOrder(random, hero.name, game.game_mode === 18),
      benchmarks: Object.fromEntries(
        ["gold_per_min", "xp_per_min", "hero_damage_per_min"].map((metric) => [
          metric,
          { raw: 1, pct: random.between(0, 1) },
        ]),
      ),
    };
  });

  const score = (from: number): number => sum(players.slice(from, from + 5).map((player) => player.kills));
  // The loser's middle lane and base are gone, and the winner's outer towers.
  const [winner, loser] = game.radiant_win ? ["radiant", "dire"] : ["dire", "radiant"];
  const draft = times(24, (order) => {
    const pick = [7, 8, 12, 13, 14, 15, 16, 17, 22, 23].indexOf(order);
    const hero = pick < 0 ? heroes[10 + order]?.id : players[(pick % 2) * 5 + Math.floor(pick / 2)]?.hero_id;
    return { order, is_pick: pick >= 0, hero_id: hero, team: (pick < 0 ? order : pick) % 2 };
  });
  const isHollow = !isPro && index === KINDS.hollow;
  const isParsed = isPro || wasRequested || index % 6 === 0;
  return {
    ...game,
    ...(isPro && { league: { name: game.league_name } }),
    patch: PATCH,
    radiant_score: score(0),
    dire_score: score(5),
    [`tower_status_${winner}`]: 0b11_110_110_110,
    [`barracks_status_${winner}`]: 0b11_11_11,
    [`tower_status_${loser}`]: 0b00_110_000_110,
    [`barracks_status_${loser}`]: 0b11_00_11,
    picks_bans: game.game_mode === 18 ? undefined : draft,
    players,
    ...(isHollow ? { version: 22 } : isParsed && parse(random, game, players)),
  };
}
