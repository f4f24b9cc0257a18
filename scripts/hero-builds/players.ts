// A player's game, as a line of JSON with the columns of OpenDota's `matches` and `player_matches`.

import { linesOf } from "../tables/text.ts";

export interface Purchase {
  /** In seconds from the horn. */
  time: number;
  key: string;
}

/** A game that was not parsed has empty lists. */
export interface Player {
  match_id: number;
  start_time: number;
  player_slot: number;
  hero_id: number;
  position?: number;
  lane_role?: number;
  /** By minute. */
  gold_t: number[];
  lh_t: number[];
  purchase_log: Purchase[];
  ability_upgrades_arr: number[];
}

const LARGEST_INTEGER = 2 ** 31 - 1;
const HIGHEST_HERO = 999;

const isWithin = (value: unknown, least: number, most: number): value is number =>
  Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
const isCount = (value: unknown): value is number => isWithin(value, 0, LARGEST_INTEGER);

function isPurchase(value: unknown): value is Purchase {
  const { time, key } = Object(value) as Record<string, unknown>;
  return isWithin(time, -LARGEST_INTEGER, LARGEST_INTEGER) && typeof key === "string";
}

function fieldsOf(line: string): Record<string, unknown> {
  if (!line.trimStart().startsWith("{")) throw new Error("it is not a JSON object");
  try {
    return JSON.parse(line) as Record<string, unknown>;
  } catch (error) {
    throw new Error(`it is not JSON: ${(error as Error).message}`, { cause: error });
  }
}

/** Throws with the cause. */
export function playerOf(line: string): Player {
  const fields = fieldsOf(line);
  const refuse = (name: string, value: unknown, problem: string): never => {
    if (value === undefined) throw new Error(`it has no ${name}`);
    throw new Error(`its ${name} has ${JSON.stringify(value).slice(0, 40)}, which is not ${problem}`);
  };
  const whole = (name: string, least: number, most: number): number => {
    const value = fields[name];
    return isWithin(value, least, most) ? value : refuse(name, value, `a whole number from ${least} to ${most}`);
  };
  const optional = (name: string, least: number, most: number): number | undefined =>
    (fields[name] ?? null) === null ? undefined : whole(name, least, most);
  const list = <T>(name: string, isEntry: (entry: unknown) => entry is T, entry: string): T[] => {
    const value = fields[name] ?? [];
    if (!Array.isArray(value)) return refuse(name, value, "a list");
    return value.map((one: unknown) => (isEntry(one) ? one : refuse(name, one, entry)));
  };
  return {
    match_id: whole("match_id", 1, Number.MAX_SAFE_INTEGER),
    start_time: whole("start_time", 1, LARGEST_INTEGER),
    player_slot: whole("player_slot", 0, 255),
    hero_id: whole("hero_id", 0, HIGHEST_HERO),
    position: optional("position", 1, 5),
    lane_role: optional("lane_role", 0, 5),
    gold_t: list("gold_t", isCount, "a count"),
    lh_t: list("lh_t", isCount, "a count"),
    purchase_log: list("purchase_log", isPurchase, "a time and a key"),
    ability_upgrades_arr: list("ability_upgrades_arr", isCount, "an id"),
  };
}

const filledLines = (file: Buffer): ReturnType<typeof linesOf> => linesOf(file).filter(({ text }) => text.trim());

/** Whether the file is JSON, and so no CSV. */
export const holdsPlayers = (file: Buffer): boolean => /^\s*[{[]/.test(filledLines(file)[0]?.text ?? "");

export function playersOfFile(file: Buffer): Player[] {
  const seats = new Set<string>();
  return filledLines(file).map(({ text, number }) => {
    try {
      const player = playerOf(text);
      const seat = `slot ${player.player_slot} of match ${player.match_id}`;
      if (seats.has(seat)) throw new Error(`${seat} has had a line already`);
      seats.add(seat);
      return player;
    } catch (error) {
      throw new Error(`line ${number}: ${(error as Error).message}`, { cause: error });
    }
  });
}
