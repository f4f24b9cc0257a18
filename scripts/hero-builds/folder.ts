// The folder that holds the table of builds.

import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import type { Player } from "./players.ts";
import { VERSION, filesOf, tableOf } from "./table.ts";

/** A hero's file, one that was left half written, or a host's compressed copy. */
const OWN_FILE = /^\d+\.json(\.new|\.gz|\.br)?$/;

const namesIn = (folder: string): string[] => readdirSync(folder).filter((name) => !name.startsWith("."));

/** Somebody's own folder may be called `builds` too, and writing a table would empty it. */
export function expectReplaceable(folder: string): void {
  const stranger = existsSync(folder) && namesIn(folder).find((name) => !OWN_FILE.test(name));
  if (stranger) throw new Error(`${folder} holds ${stranger}, which is no part of a table of builds`);
}

export function writeBuilds(folder: string, players: Player[], patch?: string): void {
  expectReplaceable(folder);
  const table = tableOf(players, patch);
  const files = filesOf(table);
  const paths = Object.entries(files).map(([name, content]) => [join(folder, name), content] as const);
  mkdirSync(folder, { recursive: true });
  // All are written before any is replaced, and each is replaced in one step, since a server may be reading it.
  for (const [path, content] of paths) writeFileSync(`${path}.new`, content);
  for (const [path] of paths) renameSync(`${path}.new`, path);
  for (const stale of namesIn(folder).filter((name) => !(name in files))) rmSync(join(folder, stale));
  const builds = [...table.builds.values()].flat().length;
  console.error(`==> Wrote ${folder}, with ${builds} builds of ${table.games.toLocaleString("en")} games`);
}

/** Throws unless the folder looks like what `writeBuilds` leaves. */
export function check(folder: string): void {
  const names = namesIn(folder).filter((name) => name.endsWith(".json"));
  if (names.length === 0) throw new Error("it has no hero's file");
  for (const name of names) {
    try {
      const file = JSON.parse(readFileSync(join(folder, name), "utf8")) as Record<string, unknown> | null;
      if (file?.version !== VERSION) throw new Error(`its version is not ${VERSION}`);
      if (`${String(file.hero)}.json` !== name || !Array.isArray(file.builds))
        throw new Error("it does not hold the builds of the hero that it is named for");
    } catch (error) {
      throw new Error(`${name}: ${(error as Error).message}`, { cause: error });
    }
  }
}
