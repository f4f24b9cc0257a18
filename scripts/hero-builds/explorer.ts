// Gathers the last four weeks of league games through OpenDota's `/explorer`, whose `matches` holds no others.
//
// A reply is one string with the lines that a file of players has. The database need not look inside a purchase for that.

import { type Ask, type Report, takeRanges } from "../tables/explorer.ts";
import { type Player, playerOf } from "./players.ts";
import { FOUR_WEEKS } from "./table.ts";

export const MOST_CALLS = 20;
/** About 4 MB before compression. */
const GAMES_PER_CALL = 200;
/** Leaves calls to try ranges again. */
const MOST_GAMES = 16 * GAMES_PER_CALL;
/** Ability Draft and Turbo have other skills and other times. */
const USUAL_MODE = "coalesce(game_mode, 0) NOT IN (18, 23)";

const NEWEST_IDS = `SELECT string_agg(match_id::text, ' ' ORDER BY match_id DESC) AS ids FROM (
  SELECT match_id FROM matches
  WHERE start_time >= (SELECT max(start_time) FROM matches) - ${FOUR_WEEKS} AND ${USUAL_MODE}
  ORDER BY start_time DESC LIMIT ${MOST_GAMES}
) AS recent`;

const between = (
  low: number,
  high: number,
): string => `SELECT string_agg(row_to_json(player)::text, chr(30)) AS lines FROM (
  SELECT match_id, start_time, player_slot, hero_id, lane_role, gold_t[1:13], lh_t[1:13], purchase_log, ability_upgrades_arr
  FROM matches JOIN player_matches USING (match_id)
  WHERE matches.match_id BETWEEN ${low} AND ${high} AND player_matches.match_id BETWEEN ${low} AND ${high}
    AND ${USUAL_MODE} AND purchase_log IS NOT NULL
) AS player`;

/** Parts the lines. A stored purchase may hold a line break, but no JSON holds this. */
const SEPARATOR = "\x1e";

/** Throws if it gets fewer than half of the games. */
export async function gatherPlayers(ask: Ask, report: Report): Promise<Player[]> {
  const listed = (await ask(NEWEST_IDS)).ids;
  if (typeof listed !== "string" || !/^\d+( \d+)*$/.test(listed)) throw new Error("the explorer names no league game");
  const ids = listed.split(" ").map(Number);
  const ranges = Array.from({ length: Math.ceil(ids.length / GAMES_PER_CALL) }, (_, place) =>
    ids.slice(place * GAMES_PER_CALL, (place + 1) * GAMES_PER_CALL),
  );
  const players: Player[] = [];
  let games = 0;

  async function take(range: number[]): Promise<string> {
    const { lines } = await ask(between(Math.min(...range), Math.max(...range)));
    if (lines !== null && typeof lines !== "string") throw new Error("the explorer answered with no players");
    for (const line of lines?.split(SEPARATOR) ?? []) {
      try {
        players.push(playerOf(line));
      } catch (error) {
        report(`warning: a player was skipped: ${(error as Error).message}`);
      }
    }
    games += range.length;
    return `${games.toLocaleString("en")} of ${ids.length.toLocaleString("en")} league games`;
  }

  await takeRanges(ranges, take, { mostCalls: MOST_CALLS, report });
  if (games < ids.length / 2) throw new Error(`it got only ${games} of ${ids.length} league games`);
  return players;
}
