// Counts that someone else has gathered.

import { Csv } from "../tables/csv.ts";
import { COLUMNS, Tally } from "./table.ts";

const NAMES = ["hero", "other", ...COLUMNS];
/** Far above any hero's, and low enough that a column of something else cannot pass for ids. */
export const HIGHEST_ID = 999;
const MOST_GAMES = 2 ** 32 - 1;
/** `12`, `12.0` or `1.2e+05`. Not `12.000`, where the point may part the thousands. */
const COUNT = /^\d+(\.00?|(\.\d+)?e\+?\d+)?$/i;

function countIn(field: string, name: string): number {
  if (!COUNT.test(field) || !Number.isInteger(Number(field)) || Number(field) > MOST_GAMES)
    throw new Error(`its ${name}, “${field.slice(0, 20)}”, is not a count`);
  return Number(field);
}

function addRow(tally: Tally, numbers: number[]): void {
  const [hero = 0, other = 0, gamesAgainst = 0, winsAgainst = 0, gamesWith = 0, winsWith = 0] = numbers;
  const stranger = [hero, other].find((id) => id < 1 || id > HIGHEST_ID);
  if (stranger !== undefined) throw new Error(`${stranger} is no hero's id`);
  if (hero === other) throw new Error(`hero ${hero} is paired with itself`);
  if (winsAgainst > gamesAgainst || winsWith > gamesWith) throw new Error("it has more wins than games");
  if (tally.has(hero, other)) throw new Error(`heroes ${hero} and ${other} have had a line already`);
  Object.assign(tally.of(Math.min(hero, other), Math.max(hero, other)), {
    games_against: gamesAgainst,
    wins_against: hero < other ? winsAgainst : gamesAgainst - winsAgainst,
    games_with: gamesWith,
    wins_with: winsWith,
  });
}

export function tallyOfCsv(file: Buffer): Tally {
  const csv = new Csv(file);
  csv.expect(NAMES);
  if (csv.isEmpty) throw new Error("the file has no pairs");
  const tally = new Tally();
  csv.forEach((field) =>
    addRow(
      tally,
      NAMES.map((name) => countIn(field(name), name)),
    ),
  );
  return tally;
}
