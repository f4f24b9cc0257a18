import { patchOn } from "../tables/dates.ts";
import { replaceFile } from "../tables/text.ts";
import type { About, Tally } from "./table.ts";

export const ENOUGH_GAMES = 2_000_000;

/** What is `given` goes before what the games say of themselves. */
export function writePairs(file: string, { tally, about }: { tally: Tally; about: About }, given: About): void {
  const dated = { ...about, ...given };
  const table = tally.table({ patch: patchOn(dated.to), ...dated });
  if (table.games === 0) throw new Error("it counts no game");
  replaceFile(file, JSON.stringify(table));
  console.error(`==> Wrote ${file}, of ${table.games.toLocaleString("en")} games`);
  if (table.games < ENOUGH_GAMES / 2)
    console.error("warning: with under a million games, few pairs will pass the test");
}
