// What a parse adds to an invented match.

import { type Fighter, combatLogs, inventKills } from "./invented-combat.ts";
import type { Game } from "./invented-games.ts";
import { type Random, sum, times } from "./random.ts";

export interface Player extends Fighter, Record<string, unknown> {
  player_slot: number;
  hero_id: number;
  bought: string[];
  gold_per_min: number;
  xp_per_min: number;
  last_hits: number;
  net_worth: number;
}

const OUTER_TOWERS = ["tower1_top", "tower1_bot", "tower1_mid"];
const TO_THE_ANCIENT = ["tower2_mid", "tower3_mid", "melee_rax_mid", "range_rax_mid", "tower4", "tower4", "fort"];

function wardLogs(random: Random, kind: string, duration: number, owner: Player, enemy: Player): object {
  const placed = times(Math.floor(duration / 420), (index) => ({
    time: index * 420 + random.whole(-40, 200),
    x: random.whole(84, 172),
    y: random.whole(84, 172),
    ehandle: index,
  }));
  const left = placed.map((ward) => {
    const wasKilled = random.between(0, 1) < 0.3;
    return { ...ward, time: ward.time + (wasKilled ? 90 : 360), attackername: (wasKilled ? enemy : owner).unit };
  });
  return { [`${kind}_log`]: placed, [`${kind}_left_log`]: left };
}

export function parse(random: Random, { duration, radiant_win }: Game, players: Player[]): object {
  const minutes = Math.floor(duration / 60);
  const starts = times(Math.floor(duration / 480), (index) => 480 * (index + 1) - random.whole(60, 200));
  const kills = inventKills(random, players, starts, duration);
  const combat = combatLogs(random, players, kills);
  const parsed = players.map((player, slot) => {
    const enemies = players.slice(slot < 5 ? 5 : 0, slot < 5 ? 10 : 5);
    // The winner's share comes late, so that the lead changes hands.
    const bend = (slot < 5 === radiant_win ? 1.5 : 1.2) * random.between(0.95, 1.05);
    const curve = (total: number): number[] =>
      times(minutes + 1, (minute) => Math.round(total * (minute / minutes) ** bend));
    return {
      ...player,
      ...(slot % 5 > 2 && wardLogs(random, "obs", duration, player, random.pick(enemies))),
      ...(slot % 5 > 2 && wardLogs(random, "sen", duration, player, random.pick(enemies))),
      lane: (slot < 5 ? [1, 2, 3, 3, 1] : [3, 2, 1, 1, 3])[slot % 5],
      lane_role: [1, 2, 3, 3, 1][slot % 5],
      networth_t: curve(player.net_worth),
      gold_t: curve(player.gold_per_min * minutes),
      xp_t: curve(player.xp_per_min * minutes),
      lh_t: curve(player.last_hits),
      ...combat[slot],
      buyback_log: slot === 1 ? [{ time: duration - 200 }] : [],
      purchase_log: player.bought.map((key, index) => ({ key, time: Math.round((duration * (index + 1)) / 7) })),
    };
  });
  const lead = (totals: "gold_t" | "xp_t"): number[] =>
    times(minutes + 1, (minute) =>
      sum(parsed.map((player, slot) => (player[totals][minute] ?? 0) * (slot < 5 ? 1 : -1))),
    );
  const within = (start: number): typeof kills => kills.filter(({ time }) => time >= start && time <= start + 45);
  const fight = (start: number): object => {
    const parts = players.map((player) => ({
      deaths: within(start).filter(({ victim }) => victim === player).length,
      damage: random.whole(300, 4000),
      healing: random.whole(0, 600),
      xp_delta: random.whole(0, 1500),
      ability_uses: Object.fromEntries(player.spells.slice(0, 2).map((spell) => [spell, random.whole(1, 3)])),
      item_uses: Object.fromEntries(player.bought.slice(0, 1).map((item) => [item, 1])),
      gold_delta: 280 * within(start).filter(({ killer }) => killer === player).length - random.whole(0, 200),
    }));
    return { start, end: start + 45, players: parts };
  };
  const [winner, loser] = radiant_win ? ["goodguys", "badguys"] : ["badguys", "goodguys"];
  const fall = (side: string, names: string[], from: number, to: number): object[] =>
    names.map((name, index) => ({
      type: "building_kill",
      key: `npc_dota_${side}_${name}`,
      time: Math.round(duration * (from + ((to - from) * (index + 1)) / names.length)),
    }));
  return {
    version: 22,
    players: parsed,
    radiant_gold_adv: lead("gold_t"),
    radiant_xp_adv: lead("xp_t"),
    teamfights: starts.filter((start) => within(start).length > 2).map(fight),
    objectives: [
      ...fall(winner, OUTER_TOWERS, 0.2, 0.5),
      ...fall(loser, OUTER_TOWERS, 0.3, 0.7),
      ...fall(loser, TO_THE_ANCIENT, 0.8, 1),
      { type: "CHAT_MESSAGE_ROSHAN_KILL", time: Math.round(duration * 0.75), team: radiant_win ? 2 : 3 },
    ],
    pauses: [{ time: 300, duration: 45 }],
    chat: [{ type: "chat", time: duration - 5, key: "Sample chat: well played", player_slot: 0 }],
  };
}
