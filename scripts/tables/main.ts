// What `scripts/gather` runs. Its `--help` has the arguments.

import { accessSync, existsSync, mkdirSync, constants as modes, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { parseArgs } from "node:util";

import { gatherPlayers } from "../hero-builds/explorer.ts";
import { expectReplaceable, writeBuilds } from "../hero-builds/folder.ts";
import { holdsPlayers, playersOfFile } from "../hero-builds/players.ts";
import { tallyOfCsv } from "../pairs/csv.ts";
import { gather } from "../pairs/explorer.ts";
import { ENOUGH_GAMES, writePairs } from "../pairs/file.ts";
import type { About } from "../pairs/table.ts";
import { gamesOfCsv, holdsGames } from "../positions/csv.ts";
import { writePositions } from "../positions/file.ts";
import { HEROES } from "./catalog.ts";
import { explorerAt } from "./explorer.ts";

interface Job {
  source: string;
  out: string;
  games: number;
  given: About;
  credit?: string;
}

/** By name. Each gathers a table and writes it, or throws and leaves the last one as it was. */
type Tables = Record<string, () => Promise<void> | void>;

const report = (line: string): void => console.error(line);

function jobOfArguments(): Job {
  const text = { type: "string" } as const;
  const { positionals, values } = parseArgs({
    options: { games: text, from: text, to: text, patch: text, credit: text },
    allowPositionals: true,
  });
  const [source = "", out = ""] = positionals;
  const { games = String(ENOUGH_GAMES), credit, ...given } = values;
  if (!/^[1-9]\d*$/.test(games)) throw new Error(`--games ${games} is not a whole number above zero`);
  for (const day of [given.from, given.to])
    if (day !== undefined && new Date(day).toJSON()?.slice(0, 10) !== day)
      throw new Error(`${day} is not a day such as 2026-06-28`);
  return { source, out, games: Number(games), given, credit };
}

/** Throws if they cannot be written, before any call is spent. */
function placesOf(out: string): { pairs: string; builds: string; positions: string } {
  const pairs = statSync(out, { throwIfNoEntry: false })?.isDirectory() ? join(out, "pairs.json") : out;
  accessSync(dirname(pairs), modes.W_OK);
  return { pairs, builds: join(dirname(pairs), "builds"), positions: join(dirname(pairs), "positions.json") };
}

function tablesOfExplorer({ source, out, games, given, credit = "OpenDota" }: Job): Tables {
  const places = placesOf(out);
  const ask = explorerAt(source);
  const publicGames = gather({ ask, games, heroes: new Set(HEROES.map(({ id }) => id)), report });
  return {
    pairs: async () => writePairs(places.pairs, await publicGames, given),
    builds: async (): Promise<void> => {
      expectReplaceable(places.builds);
      writeBuilds(places.builds, await gatherPlayers(ask, report), given.patch);
    },
    positions: async () => writePositions(places.positions, await publicGames, given, credit),
  };
}

function tablesOfFile({ source, out, given, credit }: Job): Tables {
  const file = readFileSync(source);
  if (!holdsPlayers(file) && holdsGames(file)) {
    const { pairs, positions } = placesOf(out);
    // A file of another name is meant for the positions themselves.
    return {
      positions: () =>
        writePositions(basename(pairs) === "pairs.json" ? positions : out, gamesOfCsv(file), given, credit),
    };
  }
  if (!holdsPlayers(file))
    return { pairs: () => writePairs(placesOf(out).pairs, { tally: tallyOfCsv(file), about: {} }, given) };
  return {
    builds: (): void => {
      const players = playersOfFile(file);
      // With no pairs to write, a new name can only be a folder's.
      if (!out.endsWith(".json") && !existsSync(out)) mkdirSync(out);
      writeBuilds(placesOf(out).builds, players, given.patch);
    },
  };
}

async function main(): Promise<void> {
  const job = jobOfArguments();
  const tables = /^https?:\/\//.test(job.source) ? tablesOfExplorer(job) : tablesOfFile(job);
  for (const [place, [name, write]] of Object.entries(tables).entries()) {
    try {
      await write();
    } catch (error) {
      // Only the first sets the status, so that a job which waits for the pairs is not stopped by another table.
      if (place === 0) process.exitCode = 1;
      report(
        `${place === 0 ? "error" : "warning"}: for the ${name}, no table was written: ${(error as Error).message}`,
      );
    }
  }
}

await main().catch((error: Error) => {
  report(`error: no table was written: ${error.message}`);
  process.exitCode = 1;
});
