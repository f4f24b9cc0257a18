// Gathers recent ranked games through OpenDota's `/explorer`.
//
// The games come packed into one string and are counted here: counting them in SQL would hold a shared connection 13 times
// as long. They are selected by id alone, since a filter on time does not finish.

import { dayOf } from "../tables/dates.ts";
import { type Ask, type Report, takeRanges } from "../tables/explorer.ts";
import { type About, type Game, Tally } from "./table.ts";

export const MOST_CALLS = 60;
/** About 60,000 ranked games. */
const IDS_PER_CALL = 200_000;

export interface Plan {
  ask: Ask;
  games: number;
  heroes: Set<number>;
  report: Report;
}

export interface Gathered {
  tally: Tally;
  about: About;
  /** Goes through the games again. They are kept packed, since two million objects would fill the memory. */
  games: () => Iterable<Game>;
}

const NEWEST = "SELECT max(match_id) AS newest FROM public_matches";

const between = (low: number, high: number): string => `SELECT min(start_time) AS first, max(start_time) AS last,
  string_agg(radiant_win::int || '/' || array_to_string(radiant_team, ' ') || '/' || array_to_string(dire_team, ' '), ',') AS list
FROM public_matches
WHERE match_id > ${low} AND match_id <= ${high} AND lobby_type = 7 AND game_mode = 22 AND duration >= 900`;

/** The table also has games of hero 0. */
function unpacked(list: string, known: Set<number>): Game[] {
  return list.split(",").flatMap((packed) => {
    const [winner, ...teams] = packed.split("/");
    const [radiant = [], dire = []] = teams.map((team) => team.split(" ").map(Number));
    const heroes = new Set([...radiant, ...dire].filter((hero) => known.has(hero)));
    const isWhole =
      (winner === "0" || winner === "1") && radiant.length === 5 && dire.length === 5 && heroes.size === 10;
    return isWhole ? [{ radiantWon: winner === "1", radiant, dire }] : [];
  });
}

/** Throws if it gets fewer than half of the games. */
export async function gather({ ask, games: wanted, heroes, report }: Plan): Promise<Gathered> {
  const newest = Number((await ask(NEWEST)).newest);
  if (!(Number.isSafeInteger(newest) && newest > 0)) throw new Error("the explorer names no newest match");
  const tally = new Tally();
  const times: number[] = [];
  const lists: string[] = [];
  let count = 0;

  function* highestIds(): Iterable<number> {
    // The newest ids have only their short games yet.
    for (let high = newest - IDS_PER_CALL; high > 0 && count < wanted; high -= IDS_PER_CALL) yield high;
  }
  async function take(high: number): Promise<string> {
    const { first, last, list } = await ask(between(high - IDS_PER_CALL, high));
    const packed = String(list ?? "");
    const found = unpacked(packed, heroes);
    found.forEach((game) => tally.add(game));
    if (found.length > 0) times.push(Number(first), Number(last));
    lists.push(packed);
    count += found.length;
    return `${count.toLocaleString("en")} of ${wanted.toLocaleString("en")} games`;
  }
  function* games(): Iterable<Game> {
    for (const list of lists) yield* unpacked(list, heroes);
  }

  await takeRanges(highestIds(), take, { mostCalls: MOST_CALLS, report });
  if (count < wanted / 2)
    throw new Error(
      `it found only ${count.toLocaleString("en")} games, and needs ${Math.ceil(wanted / 2).toLocaleString("en")}`,
    );
  return { tally, about: { from: dayOf(Math.min(...times)), to: dayOf(Math.max(...times)) }, games };
}
