// The counts of pairs, and the file that holds them. `crates/opendota/src/files/pairs.rs` reads it.

const VERSION = 1;
/** Each game has five heroes against five. */
const DUELS = 25;

export const COLUMNS = ["games_against", "wins_against", "games_with", "wins_with"] as const;
export type Counts = Record<(typeof COLUMNS)[number], number>;

export interface About {
  /** UTC days, as `2026-06-28`. */
  from?: string;
  to?: string;
  patch?: string;
  invented?: boolean;
}

export interface Game {
  radiantWon: boolean;
  radiant: number[];
  dire: number[];
}

export class Tally {
  /** By the lower id, whose wins against are counted, and then by the higher. */
  private readonly pairs = new Map<number, Map<number, Counts>>();

  has(hero: number, other: number): boolean {
    return this.pairs.get(Math.min(hero, other))?.has(Math.max(hero, other)) ?? false;
  }

  /** `hero` is the lower id. */
  of(hero: number, other: number): Counts {
    const row = this.pairs.get(hero) ?? new Map<number, Counts>();
    const counts = row.get(other) ?? { games_against: 0, wins_against: 0, games_with: 0, wins_with: 0 };
    this.pairs.set(hero, row.set(other, counts));
    return counts;
  }

  add({ radiantWon, radiant, dire }: Game): void {
    for (const [team, enemies, won] of [
      [radiant, dire, radiantWon],
      [dire, radiant, !radiantWon],
    ] as const) {
      for (const hero of team) {
        for (const other of team) if (hero < other) this.count(this.of(hero, other), "with", won);
        for (const other of enemies) if (hero < other) this.count(this.of(hero, other), "against", won);
      }
    }
  }

  private count(counts: Counts, relation: "with" | "against", won: boolean): void {
    counts[`games_${relation}`] += 1;
    counts[`wins_${relation}`] += Number(won);
  }

  table({ from, to, patch, invented }: About): { games: number } & Record<string, unknown> {
    const ids = [...this.pairs].flatMap(([hero, row]) => [hero, ...row.keys()]);
    const heroes = [...new Set(ids)].sort((one, other) => one - other);
    const all = heroes.flatMap((hero, place) => heroes.slice(place + 1).map((other) => this.of(hero, other)));
    const games = Math.round(all.reduce((sum, counts) => sum + counts.games_against, 0) / DUELS);
    const columns = COLUMNS.map((column) => [column, all.map((counts) => counts[column])]);
    const about = { from: from ?? null, to: to ?? null, patch: patch ?? null, invented };
    return { version: VERSION, ...about, games, heroes, ...Object.fromEntries(columns) };
  }
}

/** Throws unless `json` looks like what `Tally.table` gives. */
export function check(json: string): void {
  const table = JSON.parse(json) as Record<string, unknown> | null;
  if (table?.version !== VERSION) throw new Error(`its version is not ${VERSION}`);
  const heroes = Array.isArray(table.heroes) ? table.heroes.length : NaN;
  const isWhole = (column: unknown): boolean => Array.isArray(column) && column.length === (heroes * (heroes - 1)) / 2;
  const short = COLUMNS.find((column) => !isWhole(table[column]));
  if (short) throw new Error(`its ${short} do not fit its heroes`);
}
