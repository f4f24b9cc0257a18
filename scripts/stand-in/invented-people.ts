// Invented teams and players. Every name says that it is a sample.

import { HEROES, heroRecords } from "./invented-heroes.ts";
import { Random, times } from "./random.ts";

const DAY = 86_400;
const TODAY = Math.floor(Date.now() / 1000 / DAY) * DAY;
const COLOURS = ["Amber", "Cobalt", "Crimson", "Ivory", "Jade", "Onyx", "Saffron", "Slate", "Teal", "Violet"];
const BEASTS = ["Owls", "Foxes", "Herons", "Wolves", "Otters", "Ravens", "Lynxes", "Moths", "Bears", "Vipers", "Hares"];

/** The accounts whose pages need an explanation. Those above `LAST_ACCOUNT` are unknown. */
export const ACCOUNTS = { private: 1, empty: 2, mostlyTurbo: 3 };
const LAST_ACCOUNT = 1_000_000_000;

const nickname = (id: number): string => `${COLOURS[id % COLOURS.length]} ${BEASTS[id % BEASTS.length]}`;

export const TEAMS = times(1200, (index) => {
  const [id, random] = [index + 1, new Random(`team ${index}`)];
  const games = random.whole(20, 900);
  const wins = random.wins(games, 0.62 - index / 6000);
  const idleDays = index < 12 || index % 6 === 0 ? random.between(0, 200) : random.between(400, 3000);
  const standing = {
    rating: 1600 - 18 * Math.sqrt(index),
    wins,
    losses: games - wins,
    last_match_time: Math.round(TODAY - idleDays * DAY),
  };
  return {
    team_id: id,
    name: id % 67 === 0 ? "" : `Sample ${nickname(id)}${id > 110 ? ` ${Math.ceil(id / 110)}` : ""}`,
    tag: id % 67 === 0 ? "" : `S${id}`,
    logo_url: null,
    ...(index < 1190 ? standing : { rating: null, wins: null, losses: null, last_match_time: null }),
  };
});

export function teamPlayers(random: Random): object[] {
  return times(16, (index) => {
    const [account, games] = [random.whole(1000, 9999), Math.round(500 / (index + 1))];
    const name = index > 12 ? null : `Sample Pro ${account}`;
    return {
      account_id: account,
      name,
      games_played: games,
      wins: random.wins(games, 0.57),
      is_current_team_member: name ? index < 5 : null,
    };
  });
}

export function teamMatches(random: Random, team: number): object[] {
  return times(130, (index) => {
    const opponent = random.pick(TEAMS.slice(0, 14).filter((other) => other.team_id !== team));
    return {
      match_id: 8_500_000_000 - index * 1000,
      radiant: random.between(0, 1) < 0.5,
      radiant_win: random.between(0, 1) < 0.5,
      duration: random.whole(1300, 3800),
      start_time: TODAY - (index + 1) * 2 * DAY,
      league_name: `Sample League, season ${9 - Math.floor(index / 16)}`,
      opposing_team_id: opponent.team_id,
      opposing_team_name: opponent.name,
    };
  });
}

export function person(account: number): { account_id: number; personaname: string; rank_tier: number } {
  const random = new Random(`player ${account}`);
  return {
    account_id: account,
    personaname: `Sample Player ${account}`,
    rank_tier: random.whole(1, 7) * 10 + random.whole(1, 5),
  };
}

export function profile(account: number): object | undefined {
  const { rank_tier, ...who } = person(account);
  return account > LAST_ACCOUNT
    ? undefined
    : { profile: { ...who, fh_unavailable: account === ACCOUNTS.private }, rank_tier };
}

const hasHistory = (account: number): boolean => account > ACCOUNTS.empty && account <= LAST_ACCOUNT;

export function playerHeroes(account: number, withTurbo: boolean): { hero_id: number; games: number; win: number }[] {
  if (account === ACCOUNTS.mostlyTurbo) return [{ hero_id: 2, games: withTurbo ? 7 : 2, win: withTurbo ? 4 : 1 }];
  const rows = heroRecords(new Random(`heroes of ${account}`), withTurbo ? 120 : 90);
  return rows.map((row) => ({
    hero_id: row.hero_id,
    games: hasHistory(account) ? row.games_played : 0,
    win: hasHistory(account) ? row.wins : 0,
  }));
}

export function recentMatches(random: Random, account: number): object[] {
  return times(hasHistory(account) ? 20 : 0, (index) => ({
    match_id: 8_500_000_000 - index * 777,
    player_slot: random.pick([0, 1, 128, 130]),
    radiant_win: random.between(0, 1) < 0.5,
    hero_id: random.pick(HEROES).id,
    start_time: TODAY - (index + 1) * 40_000,
    duration: random.whole(1100, 3600),
    game_mode: random.pick([22, 22, 23]),
    kills: random.whole(0, 20),
    deaths: random.whole(0, 12),
    assists: random.whole(2, 28),
  }));
}

export function search(text: string): object[] {
  const people = times(200, (index) => person(index + 1));
  return people.filter((one) => one.personaname.toLowerCase().includes(text.toLowerCase())).slice(0, 50);
}
