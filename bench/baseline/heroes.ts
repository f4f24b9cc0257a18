// The baseline's domain: the same figures and search as Herodex's heroes list.

export interface Hero {
  id: number;
  name: string;
  localized_name: string;
  primary_attr: string;
  attack_type: string;
  roles: string[];
  icon: string;
  [counter: string]: unknown;
}

export interface Row {
  hero: Hero;
  games: number;
  wins: number;
  win?: number;
  pick?: number;
  days?: number[];
}

export const ATTRIBUTES: Record<string, string> = {
  str: "Strength",
  agi: "Agility",
  int: "Intelligence",
  all: "Universal",
};
export const ROLES = ["Carry", "Support", "Nuker", "Disabler", "Durable", "Escape", "Pusher", "Initiator"];

const BRACKETS = ["herald", "guardian", "crusader", "archon", "legend", "ancient", "divine"];
export const SCOPES: Record<string, [picks: string, wins: string]> = {
  public: ["pub_pick", "pub_win"],
  ...Object.fromEntries(BRACKETS.map((name, index) => [name, [`${index + 1}_pick`, `${index + 1}_win`]])),
  turbo: ["turbo_picks", "turbo_wins"],
  pro: ["pro_pick", "pro_win"],
};

export function rowsIn(heroes: Hero[], scope: string): Row[] {
  const [picksField, winsField] = SCOPES[scope] ?? ["pub_pick", "pub_win"];
  const matches = heroes.reduce((sum, hero) => sum + Number(hero[picksField]), 0) / 10;
  return heroes.map((hero) => {
    const [games, wins] = [Number(hero[picksField]), Number(hero[winsField])];
    const [dailyPicks, dailyWins] = [hero[`${picksField}_trend`], hero[`${winsField}_trend`]] as (
      number[] | undefined
    )[];
    return {
      hero,
      games,
      wins,
      win: games ? wins / games : undefined,
      pick: matches ? games / matches : undefined,
      days: dailyPicks?.map((picks, day) => (dailyWins?.[day] ?? 0) / picks),
    };
  });
}

export function words(text: string): string[] {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, "")
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

export interface SearchKey {
  folded: string;
  initials: string;
  internal: string;
}

export function searchKey(hero: Hero): SearchKey {
  const parts = words(hero.localized_name);
  return {
    folded: parts.join(""),
    initials: parts.map((word) => word[0]).join(""),
    internal: words(hero.name).slice(3).join(""),
  };
}

/** Higher is better, and 0 is no match. */
export function fit({ folded, initials, internal }: SearchKey, query: string): number {
  if (folded === query) return 5;
  if (internal === query) return 4;
  if (initials.length > 1 && initials === query) return 3;
  return folded.startsWith(query) ? 2 : Number(folded.includes(query));
}

const mean = (rates: number[]): number => rates.reduce((sum, rate) => sum + rate, 0) / rates.length;
export const trendOf = (days: number[]): number => mean(days.slice(4)) - mean(days.slice(0, 3));

export const SORT_VALUES: Record<string, (row: Row) => number | string | undefined> = {
  name: (row) => row.hero.localized_name,
  win: (row) => row.win,
  pick: (row) => row.pick,
  games: (row) => row.games,
  trend: (row) => row.days && trendOf(row.days),
  attr: (row) => ATTRIBUTES[row.hero.primary_attr],
  attack: (row) => row.hero.attack_type,
  roles: (row) => row.hero.roles.join(),
};

export function sorted(rows: Row[], sort: string): Row[] {
  const value = SORT_VALUES[sort.replace("-", "")];
  const sign = sort.startsWith("-") ? -1 : 1;
  if (!value) return rows;
  return rows.toSorted((first, second) => {
    const [a, b] = [value(first), value(second)];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    return a === b ? 0 : a < b ? -sign : sign;
  });
}
