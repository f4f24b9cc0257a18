// What `scripts/gather` runs. Its `--help` has the arguments.

import { accessSync, constants as modes, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";

import { type Hero, constants } from "../lib/constants.ts";
import { replyFrom } from "../snapshot/source.ts";
import { tallyOfCsv } from "./csv.ts";
import { type Ask, gather } from "./explorer.ts";
import type { About, Tally } from "./table.ts";

/** Well within 60 calls a minute. */
const PAUSE_MS = 1500;
const ENOUGH_GAMES = 2_000_000;

function explorerAt(api: string): Ask {
  let calls = 0;
  return async (sql) => {
    if (calls++ > 0) await sleep(PAUSE_MS);
    const { body } = await replyFrom(api, "/explorer", { sql });
    const { rows, err } = JSON.parse(body) as { rows?: Record<string, unknown>[]; err?: unknown };
    if (err || !rows?.[0]) throw new Error(`the explorer answered ${JSON.stringify(err ?? "with no row")}`);
    return rows[0];
  };
}

/** The patch that was out on a day, without its letter. */
function patchOn(day = ""): string | undefined {
  return constants<{ name: string; date: string }[]>("patch").findLast(({ date }) => date.slice(0, 10) <= day)?.name;
}

async function counted(source: string, games: number): Promise<{ tally: Tally; about: About }> {
  if (!/^https?:\/\//.test(source)) return { tally: tallyOfCsv(readFileSync(source)), about: {} };
  const heroes = new Set((JSON.parse(readFileSync("catalog/heroes.json", "utf8")) as Hero[]).map(({ id }) => id));
  return gather({ ask: explorerAt(source), games, heroes, report: (line) => console.error(line) });
}

async function main(): Promise<void> {
  const text = { type: "string" } as const;
  const { positionals, values } = parseArgs({
    options: { games: text, from: text, to: text, patch: text },
    allowPositionals: true,
  });
  const [source = "", out = ""] = positionals;
  const { games = String(ENOUGH_GAMES), ...given } = values;
  if (!/^[1-9]\d*$/.test(games)) throw new Error(`--games ${games} is not a whole number above zero`);
  for (const day of [given.from, given.to])
    if (day !== undefined && new Date(day).toJSON()?.slice(0, 10) !== day)
      throw new Error(`${day} is not a day such as 2026-06-28`);
  const file = statSync(out, { throwIfNoEntry: false })?.isDirectory() ? join(out, "pairs.json") : out;
  // Before any call is spent.
  accessSync(dirname(file), modes.W_OK);

  const { tally, about } = await counted(source, Number(games));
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

await main().catch((error: Error) => {
  console.error(`error: no table was written: ${error.message}`);
  process.exitCode = 1;
});
