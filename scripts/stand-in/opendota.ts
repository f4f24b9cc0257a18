// Answers to OpenDota's routes: invented, or from a folder of recordings.

import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

import * as games from "./invented-games.ts";
import * as heroes from "./invented-heroes.ts";
import { match } from "./invented-match.ts";
import * as people from "./invented-people.ts";
import * as scenarios from "./invented-scenarios.ts";
import { Random, times } from "./random.ts";

/** `undefined` is a 404, and the empty string is the empty body that an unknown team gets. */
export type Answer = object | string | undefined;

const shapeOf = (path: string): string => path.replace(/\d+/, "N");
const idIn = (path: string, query: URLSearchParams): number => Number(/\d+/.exec(path)?.[0] ?? query.get("hero_id"));

/** The player's games that pass the server's filters. */
function filtered(account: number, query: URLSearchParams): games.PlayerGame[] {
  const meets = (game: games.PlayerGame, name: string, asAlly: boolean): boolean =>
    !query.has(name) || games.hasMet(account, game, Number(query.get(name)), asAlly);
  const passes = (game: games.PlayerGame): boolean =>
    meets(game, "with_account_id", true) &&
    meets(game, "against_account_id", false) &&
    Object.entries({ ...game, is_radiant: Number(game.player_slot < 128), win: games.tally([game]).win }).every(
      ([name, value]) => !query.has(name) || query.get(name) === String(value),
    );
  const all = games.history(account, query.get("significant") === "0");
  return [...query.keys()].every((name) => ["significant", "project"].includes(name)) ? all : all.filter(passes);
}

/** `parsed` holds the matches whose parse was asked for and has ended. */
export function invented(path: string, query: URLSearchParams, parsed: Set<number>): Answer {
  const id = idIn(path, query);
  const random = new Random(`${path} ${id}`);
  const page = Number(query.get("page"));
  const team = people.TEAMS.find((one) => one.team_id === id);
  const answers: Record<string, (() => Answer) | undefined> = {
    "/heroStats": heroes.heroStats,
    "/heroes/N/matchups": () => heroes.heroRecords(random, 300, id),
    "/heroes/N/durations": () => heroes.durations(random),
    "/heroes/N/itemPopularity": () => heroes.itemPopularity(random),
    "/benchmarks": () => heroes.benchmarks(new Random(String(query))),
    "/scenarios/laneRoles": () => scenarios.laneRoles(random, id),
    "/scenarios/itemTimings": () => scenarios.itemTimings(query),
    "/live": scenarios.liveGames,
    "/rankings": () => ({
      rankings: times(100, (place) => ({
        ...people.person(id * 1000 + place),
        rank_tier: 80,
        score: 6400 - place * 9,
      })),
    }),
    "/teams": () => people.TEAMS.slice(page * 1000, (page + 1) * 1000),
    "/teams/N": () => team ?? "",
    "/teams/N/players": () => (team ? people.teamPlayers(random, id) : []),
    "/teams/N/heroes": () => (team ? heroes.heroRecords(random, 140) : []),
    "/teams/N/matches": () => (team ? games.teamMatches(id) : []),
    "/players/N": () => people.profile(id),
    "/players/N/wl": () => {
      const { games: played, win } = games.tally(filtered(id, query));
      return { win, lose: played - win };
    },
    "/players/N/heroes": () => games.playerHeroes(filtered(id, query)),
    "/players/N/recentMatches": () => games.history(id).slice(0, 20),
    "/players/N/matches": () => filtered(id, query),
    "/players/N/peers": () => games.peers(id, filtered(id, query)),
    "/players/N/ratings": () => (people.hasHistory(id) ? people.ratings(random, id) : []),
    "/distributions": people.distributions,
    "/matches/N": () => match(id, parsed.has(id)),
    "/proMatches": () => {
      const before = Number(query.get("less_than_match_id") ?? Infinity);
      return games
        .proGames()
        .filter((game) => game.match_id < before)
        .slice(0, 100);
    },
    "/leagues/N": () => (games.leagueGames(id).length > 0 ? { leagueid: id, name: games.leagueName(id) } : ""),
    "/leagues/N/matches": () => games.leagueGames(id).map((game) => ({ ...game, radiant_name: null, dire_name: null })),
    "/leagues/N/teams": () => {
      const ids = games.leagueGames(id).flatMap((game) => [game.radiant_team_id, game.dire_team_id]);
      return people.TEAMS.filter((one) => ids.includes(one.team_id));
    },
    "/search": () => people.search(query.get("q") ?? ""),
  };
  return answers[shapeOf(path)]?.();
}

/** In a folder of replies that are named by their queries, the one that has all of `query` and least besides. */
function recordingOf(folder: string, query: URLSearchParams): string {
  const fits = (name: string): boolean => [...query].every((pair) => name.split(/&|\.json$/).includes(pair.join("=")));
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return join(folder, names.filter(fits).sort((one, other) => one.length - other.length)[0] ?? "none");
}

/** Files lie by URL path. What was not recorded is answered as the API answers for an unknown id. */
export function recorded(folder: string, path: string, query: URLSearchParams, parsed: Set<number>): Answer {
  const id = idIn(path, query);
  const file = /^\/(benchmarks|scenarios)/.test(path)
    ? recordingOf(join(folder, path), query)
    : join(folder, `${path}.json`);
  const unparsed = join(folder, `${path}.unparsed.json`);
  if (existsSync(unparsed) && !parsed.has(id)) return readFileSync(unparsed, "utf8");
  if (existsSync(file))
    return Number(query.get("page")) > 0 || query.has("less_than_match_id") ? [] : readFileSync(file, "utf8");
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
    "/matches/N": () => undefined,
    "/leagues/N": () =>
      (JSON.parse(readFileSync(join(folder, "leagues.json"), "utf8")) as { leagueid: number }[]).find(
        (league) => league.leagueid === id,
      ) ?? "",
    "/players/N/wl": () => ({ win: 0, lose: 0 }),
  };
  return (answers[shapeOf(path)] ?? ((): Answer => []))();
}
