// An invented table of pairs, for the demo and the browser tests.

import { Tally } from "../pairs/table.ts";
import { HEROES } from "./invented-heroes.ts";
import { Random } from "./random.ts";

/** Of a pair of average popularity, in about two million games. */
const [AGAINST, WITH] = [6200, 5000];

export function inventedPairs(): string {
  const tally = new Tally();
  const random = new Random("pairs");
  const heroes = HEROES.map(({ id, roles }) => ({
    id,
    popularity: random.between(0.3, 1.7),
    isCarry: roles[0] === "Carry",
  }));
  const effect = (largest: number): number => largest * random.between(-1, 1) ** 5;
  for (const one of heroes) {
    for (const other of heroes.filter(({ id }) => id > one.id)) {
      const popularity = one.popularity * other.popularity;
      const [met, teamed] = [
        Math.round(AGAINST * popularity),
        Math.round(WITH * popularity * (one.isCarry && other.isCarry ? 0.35 : 1)),
      ];
      Object.assign(tally.of(one.id, other.id), {
        games_against: met,
        wins_against: random.wins(met, 0.5 + effect(0.045)),
        games_with: teamed,
        wins_with: random.wins(teamed, 0.5 + effect(0.025)),
      });
    }
  }
  return JSON.stringify(tally.table({ invented: true }));
}
