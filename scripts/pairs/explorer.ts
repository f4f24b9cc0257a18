// Gathers recent ranked games through OpenDota's `/explorer`, which runs SQL for everyone on two shared connections.
//
// So the games come packed into one string and are counted here: counting them in SQL would hold a connection 13 times as
// long. They are selected by id alone, since a filter on time does not finish.

import { type About, type Game, Tally } from "./table.ts";

export const MOST_CALLS = 60;
/** About 60,000 ranked games. */
const IDS_PER_CALL = 200_000;
const MOST_FAILURES_IN_A_ROW = 3;

/** Runs one statement, and gives its one row. */
export type Ask = (sql: string) => Promise<Record<string, unknown>>;

export interface Plan {
  ask: Ask;
  games: number;
  heroes: Set<number>;
  report: (line: string) => void;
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

const dayOf = (seconds: number): string | undefined => new Date(seconds * 1000).toJSON()?.slice(0, 10);

/** Throws if it gets fewer than half of the games. */
export async function gather({ ask, games: wanted, heroes, report }: Plan): Promise<{ tally: Tally; about: About }> {
  const newest = Number((await ask(NEWEST)).newest);
  if (!(Number.isSafeInteger(newest) && newest > 0)) throw new Error("the explorer names no newest match");
  const tally = new Tally();
  const times: number[] = [];
  // The newest ids have only their short games yet.
  let high = newest - IDS_PER_CALL;
  let games = 0;
  let failures = 0;
  for (let call = 2; call <= MOST_CALLS && games < wanted && high > 0; call++) {
    try {
      const { first, last, list } = await ask(between(high - IDS_PER_CALL, high));
      const found = unpacked(String(list ?? ""), heroes);
      found.forEach((game) => tally.add(game));
      if (found.length > 0) times.push(Number(first), Number(last));
      [games, failures] = [games + found.length, 0];
      report(
        `Call ${call} of at most ${MOST_CALLS}: ${games.toLocaleString("en")} of ${wanted.toLocaleString("en")} games`,
      );
    } catch (error) {
      report(`Call ${call} failed: ${(error as Error).message}`);
      if (++failures === MOST_FAILURES_IN_A_ROW) throw new Error(`${failures} calls in a row failed`, { cause: error });
    }
    // A range is tried twice.
    if (failures !== 1) high -= IDS_PER_CALL;
  }
  if (games < wanted / 2)
    throw new Error(
      `it found only ${games.toLocaleString("en")} games, and needs ${Math.ceil(wanted / 2).toLocaleString("en")}`,
    );
  return { tally, about: { from: dayOf(Math.min(...times)), to: dayOf(Math.max(...times)) } };
}
