// Invented lanes, item timings and live games.

import { type Items, constants } from "../lib/constants.ts";
import { HEROES } from "./invented-heroes.ts";
import { TEAMS, person, teamAccount } from "./invented-people.ts";
import { Random, times } from "./random.ts";

const EDGES = [450, 600, 720, 900, 1200, 1500, 1800];
const TIMED = Object.entries(constants<Items>("items")).filter(([, item]) => item.created && (item.cost ?? 0) >= 1400);

/** The API sends these counts as strings. */
const counts = (random: Random, games: number): object => ({ games: `${games}`, wins: `${random.wins(games, 0.5)}` });

export function laneRoles(random: Random, hero_id: number): object[] {
  return [1, 2, 3, 4].flatMap((lane_role) => {
    const size = lane_role === 4 ? 2 : 500 * random.between(0.1, 1) ** 2;
    return [1800, 2700, 3600].map((time) => ({ hero_id, lane_role, time, ...counts(random, Math.ceil(size)) }));
  });
}

export function itemTimings(query: URLSearchParams): object[] {
  const heroes = HEROES.filter(({ id }) => id === Number(query.get("hero_id") ?? id));
  const items = TIMED.filter(([key]) => key === (query.get("item") ?? key));
  return heroes.flatMap(({ id: hero_id }) =>
    items.flatMap(([item, { cost }]) => {
      const random = new Random(`${hero_id} ${item}`);
      const size = 900 * random.between(0, 1) ** 14;
      const usual = (cost ?? 0) / 4 + random.between(0, 300);
      return EDGES.flatMap((time) => {
        const games = Math.floor(size * Math.exp(-(((time - usual) / 300) ** 2)));
        return games > 0 ? { hero_id, item, time, ...counts(random, games) } : [];
      });
    }),
  );
}

/** Of each five, one has ended and one has gone silent. The last entry has expired. */
export function liveGames(): (object | null)[] {
  const now = Math.floor(Date.now() / 1000);
  const games = times(25, (index) => {
    const random = new Random(`live ${index}`);
    const first = index * 11;
    const [radiant, dire] = index < 2 ? TEAMS.slice(index * 2) : [];
    const delay = radiant ? 900 : 120;
    const seconds = (now + index * 331) % 2700;
    return {
      match_id: `${8_000_300_000 + index}`,
      league_id: radiant ? 9 : 0,
      average_mmr: radiant ? 0 : random.whole(7000, 12_000),
      sort_score: 9000 - index,
      game_time: seconds,
      delay,
      spectators: random.whole(0, 900),
      deactivate_time: index % 5 === 3 ? now - 60 : 0,
      last_update_time: now - delay - (index % 5 === 4 ? 3000 : 20),
      radiant_lead: Math.round(random.between(-6, 6) * seconds),
      radiant_score: Math.round((random.between(0.4, 1) * seconds) / 60),
      dire_score: Math.round((random.between(0.4, 1) * seconds) / 60),
      team_id_radiant: radiant?.team_id ?? 0,
      team_id_dire: dire?.team_id ?? 0,
      team_name_radiant: radiant?.name ?? "",
      team_name_dire: dire?.name ?? "",
      players: times(10, (place) => {
        const account_id = teamAccount(index * 2 + 1 + Number(place > 4), place % 5);
        const name = radiant || place === index % 10 ? person(account_id).personaname : undefined;
        const hero_id = HEROES[(first + place * 7) % HEROES.length]?.id;
        return { account_id, hero_id, team: Number(place > 4), team_slot: (place % 5) + 1, name };
      }),
    };
  });
  return [...games, null];
}
