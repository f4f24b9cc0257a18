// Who played which invented game. A match id holds its origin, so lists and match pages agree.

import { HEROES } from "./invented-heroes.ts";
import { ACCOUNTS, DAY, TEAMS, TODAY, hasHistory, person } from "./invented-people.ts";
import { Random, times } from "./random.ts";

const PRO_IDS = 8_000_000_000;
const PUBLIC_IDS = 10_000_000_000;
const IDS_EACH = 200_000;
/** They play one another. Each further team plays its neighbour. */
const TOP_TEAMS = 14;
const SERIES_A_SEASON = 40;
/** These accounts have as many games as their number, for the benchmarks. */
const LONG_HISTORIES = [10_000, 100_000];

export interface Game {
  match_id: number;
  start_time: number;
  duration: number;
  radiant_win: boolean;
  game_mode: number;
  lobby_type: number;
}

export interface ProGame extends Game {
  leagueid: number;
  league_name: string;
  series_id: number;
  series_type: number;
  radiant_team_id: number;
  dire_team_id: number;
  radiant_name?: string;
  dire_name?: string;
}

export interface PlayerGame extends Game {
  player_slot: number;
  hero_id: number;
  party_size: number | null;
  kills: number;
  deaths: number;
  assists: number;
  gold_per_min: number;
  xp_per_min: number;
}

export const leagueName = (id: number): string => `Sample League, season ${id}`;
const groupOf = (team: number): number => (team <= TOP_TEAMS ? 0 : Math.ceil(team / 2));

/** Newest first. Group 0 is the top teams. */
export function proGames(group = 0): ProGame[] {
  const random = new Random(`group ${group}`);
  const games = times(group === 0 ? 9 * SERIES_A_SEASON : 10, (series) => {
    const one = group === 0 ? random.whole(1, TOP_TEAMS) : 2 * group;
    const other = group === 0 ? ((one + random.whole(0, TOP_TEAMS - 2)) % TOP_TEAMS) + 1 : one - 1;
    const [first, second] = [random.pick([one, other]), random.pick([one, other])];
    const winners = first === second ? [first, second] : [random.pick([one, other]), first, second];
    const leagueid = group === 0 ? 9 - Math.floor(series / SERIES_A_SEASON) : 100 + group;
    return winners.map((winner, index) => {
      const [radiant, dire] = index % 2 ? [one, other] : [other, one];
      return {
        start_time: TODAY - (series + 1) * (DAY / 2) - index * 4500,
        duration: random.whole(1300, 3800),
        radiant_win: winner === radiant,
        game_mode: 2,
        lobby_type: 1,
        leagueid,
        league_name: leagueName(leagueid),
        series_id: group * 1000 + series + 1,
        series_type: 1,
        radiant_team_id: radiant,
        dire_team_id: dire,
        radiant_name: TEAMS[radiant - 1]?.name,
        dire_name: TEAMS[dire - 1]?.name,
      };
    });
  });
  return games.flat().map((game, index) => ({ ...game, match_id: PRO_IDS + (group + 1) * IDS_EACH - 1 - index }));
}

export function leagueGames(league: number): ProGame[] {
  return proGames(Math.max(0, league - 100)).filter((game) => game.leagueid === league);
}

export function teamMatches(team: number): object[] {
  const own = proGames(groupOf(team)).filter((game) => [game.radiant_team_id, game.dire_team_id].includes(team));
  return own.map((game) => {
    const radiant = game.radiant_team_id === team;
    const [id, name] = radiant ? [game.dire_team_id, game.dire_name] : [game.radiant_team_id, game.radiant_name];
    return { ...game, radiant, opposing_team_id: id, opposing_team_name: name };
  });
}

/** Newest first, in sittings of a few games. The third is Turbo and the fourth Ability Draft. */
export function history(account: number, withTurbo = true): PlayerGame[] {
  const random = new Random(`history of ${account}`);
  const isMostlyTurbo = account === ACCOUNTS.mostlyTurbo;
  const length = isMostlyTurbo ? 7 : LONG_HISTORIES.includes(account) ? account : hasHistory(account) ? 400 : 0;
  let time = TODAY;
  const games = times(length, (index): PlayerGame => {
    const duration = random.whole(1100, 3600);
    time -=
      duration +
      (random.between(0, 1) < 0.65 ? random.whole(200, 1500) : random.whole(4000, 4000 + Math.min(2e5, 6e7 / length)));
    const game_mode = isMostlyTurbo
      ? index < 2
        ? 22
        : 23
      : ([22, 22, 23, 18][index] ?? random.pick([22, 22, 22, 23]));
    const player_slot = random.pick([0, 1, 128, 130]);
    const won = isMostlyTurbo ? index % 2 === 0 : random.between(0, 1) < 0.52;
    return {
      match_id: PUBLIC_IDS + (account + 1) * IDS_EACH - 1 - index,
      player_slot,
      radiant_win: won === player_slot < 128,
      hero_id: isMostlyTurbo ? 2 : (HEROES[Math.floor((account + 90 * random.between(0, 1) ** 3) % 127)]?.id ?? 1),
      start_time: time,
      duration,
      game_mode,
      lobby_type: game_mode === 22 ? random.pick([7, 7, 0]) : 0,
      party_size: random.pick([1, 1, 1, 2, 3, null]),
      kills: random.whole(0, 20),
      deaths: random.whole(0, 12),
      assists: random.whole(2, 28),
      gold_per_min: random.whole(280, 760),
      xp_per_min: random.whole(350, 900),
    };
  });
  return games.filter((game) => withTurbo || game.game_mode === 22);
}

export function tally(games: PlayerGame[]): { games: number; win: number } {
  return { games: games.length, win: games.filter((game) => game.radiant_win === game.player_slot < 128).length };
}

export function playerHeroes(games: PlayerGame[]): object[] {
  const rows = HEROES.map(({ id }) => ({ hero_id: id, ...tally(games.filter((game) => game.hero_id === id)) }));
  return rows.sort((a, b) => b.games - a.games);
}

/** The others in a player's game, by slot: the next accounts, in turn. */
export const otherAccount = (account: number, game: Game, slot: number): number =>
  account + 1 + ((game.match_id + (slot % 128) + (slot < 128 ? 0 : 5)) % 30);

export const SLOTS = [0, 1, 2, 3, 4, 128, 129, 130, 131, 132];

export const hasMet = (account: number, game: PlayerGame, other: number, asAlly: boolean): boolean =>
  SLOTS.some(
    (slot) =>
      slot !== game.player_slot &&
      (slot < 128 === game.player_slot < 128) === asAlly &&
      otherAccount(account, game, slot) === other,
  );

export function peers(account: number, games: PlayerGame[]): object[] {
  const rows = times(30, (index) => {
    const met = (asAlly: boolean): PlayerGame[] =>
      games.filter((game) => hasMet(account, game, account + 1 + index, asAlly));
    const [allied, opposed] = [met(true), met(false)];
    return {
      ...person(account + 1 + index),
      games: allied.length + opposed.length,
      last_played: Math.max(allied[0]?.start_time ?? 0, opposed[0]?.start_time ?? 0),
      with_games: allied.length,
      with_win: tally(allied).win,
      against_games: opposed.length,
      against_win: tally(opposed).win,
    };
  });
  return rows.filter((row) => row.games >= 5).sort((a, b) => b.games - a.games);
}

/** The game with this id, its place in its list and, for a public game, whose list that is. */
export function originOf(id: number): { game: ProGame | PlayerGame; index: number; account?: number } | undefined {
  const index = IDS_EACH - 1 - (id % IDS_EACH);
  const group = Math.floor((id - PRO_IDS) / IDS_EACH);
  const account = Math.floor((id - PUBLIC_IDS) / IDS_EACH);
  const game = account >= 0 ? history(account)[index] : group >= 0 && group <= 600 ? proGames(group)[index] : undefined;
  return game && { game, index, account: account >= 0 ? account : undefined };
}
