// Counts that someone else has gathered.

import { linesOf } from "../tables/text.ts";
import { COLUMNS, Tally } from "./table.ts";

const NAMES = ["hero", "other", ...COLUMNS];
/** Far above any hero's, and low enough that a column of something else cannot pass for ids. */
const HIGHEST_ID = 999;
const MOST_GAMES = 2 ** 32 - 1;
/** `12`, `12.0` or `1.2e+05`. Not `12.000`, where the point may part the thousands. */
const COUNT = /^\d+(\.00?|(\.\d+)?e\+?\d+)?$/i;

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

/** The columns may come in any order and among others, as a spreadsheet saves them. */
export function tallyOfCsv(file: Buffer): Tally {
  const rows = linesOf(file).filter(({ text }) => /[^\s,;]/.test(text));
  const [header, ...body] = rows;
  if (!header) throw new Error("the file is empty");
  const separator = /[,;\t]/.exec(header.text)?.[0] ?? ",";
  const fieldsOf = (text: string): string[] =>
    text.split(separator).map((field) => field.trim().replace(/^"(.*)"$/, "$1"));
  const names = fieldsOf(header.text.toLowerCase());
  const unclear = NAMES.find((name) => names.filter((own) => own === name).length !== 1);
  if (unclear) throw new Error(`line ${header.number}: it needs one column called ${unclear}`);
  if (body.length === 0) throw new Error("the file has no pairs");

  const tally = new Tally();
  for (const { text, number } of body) {
    const fields = fieldsOf(text);
    const whole = (name: string): number => {
      const field = fields[names.indexOf(name)] ?? "";
      if (!COUNT.test(field) || !Number.isInteger(Number(field)) || Number(field) > MOST_GAMES)
        throw new Error(`its ${name}, “${field.slice(0, 20)}”, is not a count`);
      return Number(field);
    };
    try {
      if (fields.length !== names.length)
        throw new Error(`it has ${fields.length} fields, and the header ${names.length}`);
      addRow(tally, NAMES.map(whole));
    } catch (error) {
      throw new Error(`line ${number}: ${(error as Error).message}`, { cause: error });
    }
  }
  return tally;
}
