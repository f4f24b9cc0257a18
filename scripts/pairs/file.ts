import { renameSync, writeFileSync } from "node:fs";

import { patchOn } from "../tables/dates.ts";
import type { About, Tally } from "./table.ts";

export const ENOUGH_GAMES = 2_000_000;

/** What is `given` goes before what the games say of themselves. */
export function writePairs(file: string, { tally, about }: { tally: Tally; about: About }, given: About): void {
  const dated = { ...about, ...given };
  const table = tally.table({ patch: patchOn(dated.to), ...dated });
  if (table.games === 0) throw new Error("it counts no game");
  // In one step, since a server may be reading it.
  writeFileSync(`${file}.new`, JSON.stringify(table));
  renameSync(`${file}.new`, file);
  console.error(`==> Wrote ${file}, of ${table.games.toLocaleString("en")} games`);
  if (table.games < ENOUGH_GAMES / 2)
    console.error("warning: with under a million games, few pairs will pass the test");
}
