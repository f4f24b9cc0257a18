// What the page at an address will need. A wrong guess costs a download, never a wrong page.

/** Each hero's slug at the place of its id, with spaces between. The build fills it in. */
declare const HERO_SLUGS: string;

export interface Needs {
  /** As named in `src/pages/shell/sections.rs`. */
  section?: string;
  /** Paths of OpenDota's API. */
  api?: string[];
  /** A file of the data folder. */
  data?: string;
}

const STATS = "/heroStats";

function hero(key: string, tab: string, query: URLSearchParams): Needs {
  const id = Number(key) || HERO_SLUGS.split(" ").indexOf(key);
  const known = (...paths: string[]): string[] => (id > 0 ? paths : []);
  const benchmarks = query.has("scope") || query.has("role") ? [] : [`/benchmarks?hero_id=${id}`];
  const tabs: Record<string, Needs | undefined> = {
    "": { api: [STATS, ...known(`/heroes/${id}/durations`, `/scenarios/laneRoles?hero_id=${id}`)] },
    abilities: { data: "abilities.json" },
    matchups: { api: [STATS, ...known(`/heroes/${id}/matchups`)] },
    items: { data: "items.json", api: known(`/heroes/${id}/itemPopularity`, `/scenarios/itemTimings?hero_id=${id}`) },
    players: { api: known(`/rankings?hero_id=${id}`, ...benchmarks) },
  };
  return { section: "hero", ...tabs[tab] };
}

function player(below: (...ends: string[]) => string[], tab: string, query: URLSearchParams): string[] {
  const columns =
    "hero_id start_time duration game_mode lobby_type party_size kills deaths assists gold_per_min xp_per_min";
  const always = below("", `/matches?significant=0&project=${columns.replaceAll(" ", "&project=")}`);
  const modes = query.get("turbo") === "1" ? "?significant=0" : "";
  const unfiltered = (...ends: string[]): string[] =>
    [...query.keys()].every((name) => name === "turbo") ? below(...ends) : [];
  const tabs: Record<string, string[] | undefined> = {
    "": [
      ...unfiltered(`/wl${modes}`, "/recentMatches", `/heroes${modes}`),
      ...below("/ratings"),
      "/distributions",
      STATS,
    ],
    heroes: [STATS],
    peers: unfiltered(`/peers${modes}`),
  };
  return [...always, ...(tabs[tab] ?? [])];
}

export function needsOf(path: string, query: URLSearchParams): Needs {
  const [first = "", key = "", tab = ""] = path.split("/");
  // Longer ids, such as Steam's, are converted by the app first.
  const below = (...ends: string[]): string[] =>
    /^[1-9]\d{0,11}$/.test(key) ? ends.map((end) => `/${first}/${key}${end}`) : [];
  switch (first) {
    case "":
    case "heroes":
      return key ? hero(key, tab, query) : { api: [STATS] };
    case "compare":
    case "draft":
      return { section: first, api: [STATS] };
    case "items":
      return { section: "reference", data: "shop.json" };
    case "patches":
      return { section: "reference", data: "items.json" };
    case "live":
      return { section: "series", api: ["/live"] };
    case "teams":
      return key
        ? { section: first, api: below("", "/players", "/heroes", "/matches") }
        : { section: first, api: ["/teams"] };
    case "players":
      return { section: "player", api: player(below, tab, query) };
    case "matches":
      return key
        ? { section: "matches", api: below(""), data: "items.json" }
        : { section: "series", api: ["/proMatches"] };
    case "leagues":
      return { section: "series", api: below("", "/matches", "/teams") };
    default:
      return { section: first };
  }
}
