// Invented figures for the real heroes, in the shapes of OpenDota's replies.

import { type Hero, type Item, constants } from "../lib/constants.ts";
import { Random, sum, times } from "./random.ts";

export const HEROES = Object.values(constants<Record<string, Hero>>("heroes"));

export function heroStats(): object[] {
  return HEROES.map((hero) => {
    const random = new Random(hero.name);
    const popularity = random.between(0.2, 1.7) ** 2;
    const strength = random.between(0.45, 0.55);
    const slope = random.between(-0.004, 0.004);
    const drift = hero.id % 16 === 0 ? random.between(-0.006, 0.006) : 0;
    const row: Record<string, unknown> = { ...hero, "8_pick": 0, "8_win": 0 };
    for (const [picksField, winsField, size] of [
      ["pub_pick", "pub_win", 50_000],
      ["turbo_picks", "turbo_wins", 24_000],
    ] as const) {
      const picks = times(7, (day) =>
        Math.round(size * popularity * random.between(0.95, 1.05) * (day === 6 ? 0.6 : 1)),
      );
      const wins = picks.map((games, day) => random.wins(games, strength + drift * (day - 3)));
      Object.assign(row, {
        [picksField]: sum(picks),
        [winsField]: sum(wins),
        [`${picksField}_trend`]: picks,
        [`${winsField}_trend`]: wins,
      });
    }
    [32_000, 60_000, 66_000, 58_000, 42_000, 25_000, 21_000].forEach((size, bracket) => {
      const picks = Math.round(size * popularity * random.between(0.85, 1.15));
      Object.assign(row, {
        [`${bracket + 1}_pick`]: picks,
        [`${bracket + 1}_win`]: random.wins(picks, strength + slope * (bracket - 3)),
      });
    });
    const proPicks = Math.round(40 * popularity * random.between(0, 2));
    return { ...row, pro_pick: proPicks, pro_win: random.wins(proPicks, strength), pro_ban: random.whole(0, 110) };
  });
}

export function heroRecords(
  random: Random,
  most: number,
  except?: number,
): { hero_id: number; games_played: number; wins: number }[] {
  const rows = HEROES.filter((hero) => hero.id !== except).map((hero) => {
    const games = Math.ceil(most * random.between(0, 1) ** 2);
    return { hero_id: hero.id, games_played: games, wins: random.wins(games, 0.5) };
  });
  return rows.sort((a, b) => b.games_played - a.games_played);
}

export function durations(random: Random): object[] {
  return times(13, (bin) => {
    const games = Math.ceil(900 * Math.exp(-((bin - 5) ** 2) / 9));
    return { duration_bin: (bin + 2) * 300, games_played: games, wins: random.wins(games, 0.47 + bin * 0.006) };
  });
}

export function itemPopularity(random: Random): object {
  const items = Object.values(constants<Record<string, Item>>("items")).filter((item) => item.dname && item.id < 300);
  const phase = (least: number, most: number): object => {
    const affordable = items.filter((item) => item.cost && item.cost >= least && item.cost <= most);
    return Object.fromEntries(times(16, () => [random.pick(affordable).id, random.whole(1, 120)]));
  };
  return {
    start_game_items: phase(1, 600),
    early_game_items: phase(500, 2000),
    mid_game_items: phase(1000, 5000),
    late_game_items: phase(2000, 9000),
  };
}

export function benchmarks(random: Random): object {
  const medians = {
    gold_per_min: 520,
    xp_per_min: 700,
    kills_per_min: 0.19,
    last_hits_per_min: 5,
    hero_damage_per_min: 560,
    tower_damage: 2400,
  };
  const percentiles = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99];
  const metrics = Object.entries(medians).map(([metric, median]): [string, object[]] => {
    const own = median * random.between(0.8, 1.2);
    return [metric, percentiles.map((percentile) => ({ percentile, value: own * (0.5 + percentile) }))];
  });
  return { result: Object.fromEntries(metrics) };
}
