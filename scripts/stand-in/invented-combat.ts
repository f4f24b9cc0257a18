// Invented kills and damage that add up to a match's scoreboard.

import { type Random, sum, times } from "./random.ts";

export interface Fighter {
  unit: string;
  spells: string[];
  kills: number;
  deaths: number;
  hero_damage: number;
  /** The player whose history lists the match, with its deaths. */
  isListed: boolean;
}

export interface Kill {
  time: number;
  killer: Fighter;
  victim: Fighter;
}

const enemiesOf = <T>(all: T[], place: number): T[] => (place < 5 ? all.slice(5) : all.slice(0, 5));

/** About half fall in the fights that begin at `starts`. */
export function inventKills(random: Random, fighters: Fighter[], starts: number[], duration: number): Kill[] {
  const kills: Kill[] = [];
  fighters.forEach((killer, place) => {
    for (let count = 0; count < killer.kills; count++) {
      const deathsOf = (victim: Fighter): Kill[] => kills.filter((kill) => kill.victim === victim);
      const victim = random.pick(
        enemiesOf(fighters, place).filter((one) => !one.isListed || deathsOf(one).length < one.deaths),
      );
      const start = starts[Math.floor(deathsOf(victim).length / 2)];
      const isInFight = start !== undefined && deathsOf(victim).length % 2 === 0;
      kills.push({ killer, victim, time: isInFight ? start + random.whole(15, 29) : random.whole(90, duration - 30) });
    }
  });
  return kills.sort((a, b) => a.time - b.time);
}

/** `total`, shared among `names`. */
function shared(random: Random, total: number, names: string[]): Record<string, number> {
  const weights = times(names.length, () => random.between(1, 5));
  const parts = weights.map((weight) => Math.floor((total * weight) / sum(weights)));
  return Object.fromEntries(names.map((name, index) => [name, (parts[index] ?? 0) + (index ? 0 : total - sum(parts))]));
}

/** The fields of each fighter's row. */
export function combatLogs(random: Random, fighters: Fighter[], kills: Kill[]): object[] {
  const sources = ({ spells }: Fighter): string[] => [...new Set(["null", ...spells.slice(0, 2)])];
  const units = (place: number): string[] => enemiesOf(fighters, place).map(({ unit }) => unit);
  const damage = fighters.map((fighter, place) => shared(random, fighter.hero_damage, units(place)));
  return fighters.map((fighter, place) => {
    const deaths = kills.filter(({ victim }) => victim === fighter);
    const taken = sum(damage.map((dealt) => dealt[fighter.unit] ?? 0));
    return {
      deaths: fighter.isListed ? fighter.deaths : deaths.length,
      kills_log: kills
        .filter(({ killer }) => killer === fighter)
        .map(({ time, victim }) => ({ time, key: victim.unit })),
      deaths_log: deaths.map(({ time, killer }) => ({
        time,
        key: killer.unit,
        gold_lost: Math.round(time / 6),
        gold_fed: 150 + Math.round(time / 4),
        time_dead: 10 + Math.round(time / 40),
      })),
      damage: damage[place],
      damage_inflictor: shared(random, fighter.hero_damage, sources(fighter)),
      damage_inflictor_received: shared(random, taken, [...new Set(enemiesOf(fighters, place).flatMap(sources))]),
      healing: { [fighter.unit]: random.whole(500, 9000) },
      stuns: random.between(0, 70),
    };
  });
}
