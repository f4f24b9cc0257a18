// Invented teams and players. Every name says that it is a sample.

import { Random, times } from "./random.ts";

export const DAY = 86_400;
export const TODAY = Math.floor(Date.now() / 1000 / DAY) * DAY;
const COLOURS = ["Amber", "Cobalt", "Crimson", "Ivory", "Jade", "Onyx", "Saffron", "Slate", "Teal", "Violet"];
const BEASTS = ["Owls", "Foxes", "Herons", "Wolves", "Otters", "Ravens", "Lynxes", "Moths", "Bears", "Vipers", "Hares"];

/** The accounts whose pages need an explanation. Those above `LAST_ACCOUNT` are unknown. */
export const ACCOUNTS = { private: 1, empty: 2, mostlyTurbo: 3 };
const LAST_ACCOUNT = 1_000_000_000;

const nickname = (id: number): string => `${COLOURS[id % COLOURS.length]} ${BEASTS[id % BEASTS.length]}`;

export const TEAMS = times(1200, (index) => {
  const id = index + 1;
  const random = new Random(`team ${index}`);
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

/** The first five are current. */
export const teamAccount = (team: number, index: number): number => 1_000_000 + team * 100 + index;

export function teamPlayers(random: Random, team: number): object[] {
  return times(16, (index) => {
    const account = teamAccount(team, index);
    const games = Math.round(500 / (index + 1));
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

export const hasHistory = (account: number): boolean => account > ACCOUNTS.empty && account <= LAST_ACCOUNT;

export function ratings(random: Random, account: number): object[] {
  const tiers = [person(account).rank_tier];
  for (const step of times(7, () => random.pick([-1, -1, 1]))) {
    const tier = (tiers[0] ?? 11) + step;
    tiers.unshift(tier % 10 >= 1 && tier % 10 <= 5 ? tier : tier - 2 * step);
  }
  return tiers.map((rank_tier, index) => ({ time: new Date((TODAY - (8 - index) * 40 * DAY) * 1000), rank_tier }));
}

export function distributions(): object {
  const bins = [...times(35, (index) => 11 + Math.floor(index / 5) * 10 + (index % 5)), 80];
  return { ranks: { rows: bins.map((bin) => ({ bin, count: Math.round(3e5 * Math.exp(-((bin - 38) ** 2) / 700)) })) } };
}

export function search(text: string): object[] {
  const people = times(200, (index) => ({
    ...person(index + 1),
    last_match_time: index % 7 === 6 ? null : new Date((TODAY - index * 5 * DAY) * 1000).toISOString(),
  }));
  return people.filter((one) => one.personaname.toLowerCase().includes(text.toLowerCase())).slice(0, 50);
}
