// Who played which position, by the rule of OpenDota's `position_est`. docs/positions.md has it in words.

import { groupedBy } from "./counting.ts";
import type { Player } from "./players.ts";

const [FIRST_MINUTE, LAST_MINUTE] = [10, 12];
const WARDS = ["ward_observer", "ward_sentry"];
const FIRST_DIRE_SLOT = 128;

/** The position that each `lane_role` gives. The safe lane is 1, the middle 2 and the off lane 3. */
type ByLane = Record<number, number | undefined>;
const CORES: ByLane = { 1: 1, 2: 2, 3: 3 };
const SUPPORTS: ByLane = { 1: 5, 2: 4, 3: 4 };

/** Each takes its lane's position if that is free, and the others take what is left. */
function seated(players: Player[], byLane: ByLane, positions: number[]): Player[] {
  const free = new Set(positions);
  const ofLanes = players.map(({ lane_role = 0 }) => byLane[lane_role]).map((own) => own && free.delete(own) && own);
  const left = [...free];
  return players.map((player, place) => ({ ...player, position: ofLanes[place] || left.shift() }));
}

function withPositionsInTeam(team: Player[]): Player[] {
  const isKnown = ({ gold_t, lh_t }: Player): boolean => Math.min(gold_t.length, lh_t.length) > LAST_MINUTE;
  if (team.length !== 5 || !team.every(isKnown) || team.every(({ position }) => position)) return team;
  const total = (byMinute: number[]): number =>
    byMinute.slice(FIRST_MINUTE, LAST_MINUTE + 1).reduce((sum, figure) => sum + figure);
  const rank = (player: Player, figure: "gold_t" | "lh_t"): number =>
    team.filter((other) => total(other[figure]) > total(player[figure])).length;
  const farm = (player: Player): number => rank(player, "gold_t") + rank(player, "lh_t");
  const wards = ({ purchase_log }: Player): number =>
    purchase_log.filter(({ key, time }) => WARDS.includes(key) && time <= LAST_MINUTE * 60).length;
  const ranked = team.toSorted(
    (one, other) => farm(one) - farm(other) || wards(one) - wards(other) || one.player_slot - other.player_slot,
  );
  return [...seated(ranked.slice(0, 3), CORES, [1, 2, 3]), ...seated(ranked.slice(3), SUPPORTS, [4, 5])];
}

/** A team stays as it is if it has its positions, or if it is not five players with figures up to minute 12. */
export function withPositions(players: Player[]): Player[] {
  const teams = groupedBy(players, ({ match_id, player_slot }) => `${match_id} ${player_slot < FIRST_DIRE_SLOT}`);
  return [...teams.values()].flatMap(withPositionsInTeam);
}
