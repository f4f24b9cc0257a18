// The table of positions. The fit is in Rust, and `crates/opendota/src/files/positions.rs` reads the file.

import { execFileSync } from "node:child_process";

import type { About, Game } from "../pairs/table.ts";
import { patchOn } from "../tables/dates.ts";
import { replaceFile } from "../tables/text.ts";

const VERSION = 1;
/** With fewer, most heroes would have no figures. */
const LEAST_GAMES = 2000;
const ENOUGH_GAMES = 20_000;

export type LineUps = Pick<Game, "radiant" | "dire">;

export interface PublicGames {
  games: () => Iterable<LineUps>;
  about: About;
}

/** What is `given` goes before what the games say of themselves. */
export function writePositions(file: string, { games, about }: PublicGames, given: About, credit?: string): void {
  const lines = Array.from(games(), ({ radiant, dire }) => JSON.stringify(radiant) + JSON.stringify(dire));
  const count = lines.length.toLocaleString("en");
  if (lines.length < LEAST_GAMES)
    throw new Error(`it has ${count} ranked All Pick games, and needs ${LEAST_GAMES.toLocaleString("en")}`);
  console.error(`==> Fitting positions to ${count} games`);
  const fitted = execFileSync("scripts/lib/fit-positions", {
    input: lines.join("\n"),
    stdio: ["pipe", "pipe", "inherit"],
  });
  const { from = null, to = null, patch = patchOn(to ?? "") ?? null } = { ...about, ...given };
  const heroes = JSON.parse(String(fitted)) as unknown;
  const table = JSON.stringify({ version: VERSION, from, to, patch, games: lines.length, credit, heroes });
  check(table);
  replaceFile(file, table);
  console.error(`==> Wrote ${file}, of ${count} games`);
  if (lines.length < ENOUGH_GAMES)
    console.error("warning: with under 20,000 games, the bundled positions may be better");
}

/** Throws unless `json` looks like what `writePositions` writes. */
export function check(json: string): void {
  const table = JSON.parse(json) as { version?: unknown; heroes?: object } | null;
  if (table?.version !== VERSION) throw new Error(`its version is not ${VERSION}`);
  const shares: unknown[] = Object.values(table.heroes ?? {});
  if (shares.length === 0 || !shares.every((own) => Array.isArray(own) && own.length === 5))
    throw new Error("it does not have five shares for its heroes");
}
