// Public games that someone else has gathered.

import { HIGHEST_ID } from "../pairs/csv.ts";
import { Csv } from "../tables/csv.ts";
import { dayOf } from "../tables/dates.ts";
import { linesOf } from "../tables/text.ts";
import type { LineUps, PublicGames } from "./file.ts";

const TEAMS = ["radiant_team", "dire_team"];
/** Of ranked All Pick. A file that lacks these columns is taken to have only such games. */
const RANKED = { lobby_type: 7, game_mode: 22 };
/** The year 2100. A time in milliseconds is far beyond it. */
const LATEST_START = 4_102_444_800;

/** Also under a title, so that the error names a column of games and not of pairs. */
export const holdsGames = (file: Buffer): boolean =>
  linesOf(file)
    .slice(0, 10)
    .some(({ text }) => /(radiant|dire).team/i.test(text));

/** `1 2 3 4 5`, or a list such as `{1,2,3,4,5}`. */
function teamIn(field: string, name: string): number[] {
  const ids = field
    .replace(/^[[{](.*)[\]}]$/, "$1")
    .trim()
    .split(/[\s,]+/);
  if (ids.length !== 5 || !ids.every((id) => /^\d+$/.test(id) && Number(id) <= HIGHEST_ID))
    throw new Error(`its ${name}, “${field.slice(0, 30)}”, is not five heroes' ids`);
  return ids.map(Number);
}

export function gamesOfCsv(file: Buffer): PublicGames {
  const csv = new Csv(file);
  csv.expect(TEAMS);
  const games: LineUps[] = [];
  let first = Infinity;
  let last = -Infinity;
  csv.forEach((field) => {
    if (Object.entries(RANKED).some(([column, id]) => csv.has(column) && Number(field(column)) !== id)) return;
    const [radiant = [], dire = []] = TEAMS.map((name) => teamIn(field(name), name));
    // OpenDota's table also has games of hero 0.
    if (new Set([0, ...radiant, ...dire]).size !== 11) return;
    games.push({ radiant, dire });
    const start = Number(field("start_time"));
    if (start > LATEST_START) throw new Error(`its start_time, ${start}, is not in Unix seconds`);
    if (start > 0) [first, last] = [Math.min(first, start), Math.max(last, start)];
  });
  return { games: () => games, about: { from: dayOf(first), to: dayOf(last) } };
}
