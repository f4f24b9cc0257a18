// Answers to OpenDota's routes: invented, or from a folder of recordings.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

import * as heroes from "./invented-heroes.ts";
import * as people from "./invented-people.ts";
import { Random, sum, times } from "./random.ts";

/** `undefined` is a 404, and the empty string is the empty body that an unknown team gets. */
export type Answer = object | string | undefined;

const shapeOf = (path: string): string => path.replace(/\d+/, "N");
const idIn = (path: string, query: URLSearchParams): number => Number(/\d+/.exec(path)?.[0] ?? query.get("hero_id"));

export function invented(path: string, query: URLSearchParams): Answer {
  const id = idIn(path, query);
  const random = new Random(`${path} ${id}`);
  const [page, withTurbo] = [Number(query.get("page")), query.get("significant") === "0"];
  const team = people.TEAMS.find((one) => one.team_id === id);
  const answers: Record<string, (() => Answer) | undefined> = {
    "/heroStats": heroes.heroStats,
    "/heroes/N/matchups": () => heroes.heroRecords(random, 300, id),
    "/heroes/N/durations": () => heroes.durations(random),
    "/heroes/N/itemPopularity": () => heroes.itemPopularity(random),
    "/benchmarks": () => heroes.benchmarks(random),
    "/rankings": () => ({
      rankings: times(100, (place) => ({
        ...people.person(id * 1000 + place),
        rank_tier: 80,
        score: 6400 - place * 9,
      })),
    }),
    "/teams": () => people.TEAMS.slice(page * 1000, (page + 1) * 1000),
    "/teams/N": () => team ?? "",
    "/teams/N/players": () => (team ? people.teamPlayers(random) : []),
    "/teams/N/heroes": () => (team ? heroes.heroRecords(random, 140) : []),
    "/teams/N/matches": () => (team ? people.teamMatches(random, id) : []),
    "/players/N": () => people.profile(id),
    "/players/N/wl": () => {
      const rows = people.playerHeroes(id, withTurbo);
      return { win: sum(rows.map((row) => row.win)), lose: sum(rows.map((row) => row.games - row.win)) };
    },
    "/players/N/heroes": () => people.playerHeroes(id, withTurbo),
    "/players/N/recentMatches": () => people.recentMatches(random, id),
    "/search": () => people.search(query.get("q") ?? ""),
  };
  return answers[shapeOf(path)]?.();
}

/** Files lie by URL path. What was not recorded is answered as the API answers for an unknown id. */
export function recorded(folder: string, path: string, query: URLSearchParams): Answer {
  const id = idIn(path, query);
  const file = join(folder, path === "/benchmarks" ? `benchmarks/hero_id=${id}.json` : `${path}.json`);
  if (existsSync(file)) return Number(query.get("page")) > 0 ? [] : readFileSync(file, "utf8");
  const answers: Record<string, (() => Answer) | undefined> = {
    "/heroes/N/itemPopularity": () => ({
      start_game_items: {},
      early_game_items: {},
      mid_game_items: {},
      late_game_items: {},
    }),
    "/benchmarks": () => ({ result: {} }),
    "/rankings": () => ({ rankings: [] }),
    "/teams/N": () =>
      (JSON.parse(readFileSync(join(folder, "teams.json"), "utf8")) as { team_id: number }[]).find(
        (team) => team.team_id === id,
      ) ?? "",
    "/players/N": () => undefined,
    "/players/N/wl": () => ({ win: 0, lose: 0 }),
  };
  return (answers[shapeOf(path)] ?? ((): Answer => []))();
}
