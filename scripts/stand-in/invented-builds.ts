// An invented table of builds, for the demo and the browser tests.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { TALENT_LEVELS, idsOf, talentTree } from "../hero-builds/skills.ts";
import { type Build, filesOf } from "../hero-builds/table.ts";
import { type Ability, type Hero, type Kit, constants, listOf } from "../lib/constants.ts";
import { PATCH } from "../tables/catalog.ts";
import { HEROES } from "./invented-heroes.ts";
import { Random } from "./random.ts";

const KITS = constants<Record<string, Kit | undefined>>("hero_abilities");
const ABILITIES = constants<Record<string, Ability | undefined>>("abilities");

/** The choices at each step of a build. */
const CORE = {
  start: ["branches", "branches", "circlet", "magic_stick", "quelling_blade", "tango"],
  steps: [
    ["power_treads", "phase_boots"],
    ["bfury", "blade_mail", "maelstrom"],
    ["blink", "manta"],
    ["black_king_bar"],
    ["aghanims_shard", "ultimate_scepter"],
    ["butterfly", "shivas_guard", "satanic"],
  ],
};
const SUPPORT = {
  start: ["blood_grenade", "branches", "branches", "faerie_fire", "tango", "ward_sentry"],
  steps: [["arcane_boots", "tranquil_boots"], ["glimmer_cape", "force_staff"], ["blink"], ["aghanims_shard"]],
};

function skillOrder({ name }: Hero, random: Random): number[] {
  const isSkilled = (key: string): boolean =>
    Boolean(ABILITIES[key]?.dname) &&
    !ABILITIES[key]?.is_innate &&
    !listOf(ABILITIES[key]?.behavior).includes("Hidden");
  const spells = (KITS[name]?.abilities ?? []).flat().filter(isSkilled);
  const first = random.whole(0, 2);
  const keys = [0, 1, 0, 2, 0, undefined, 0, 1, 1, 1].map((spell) =>
    spells.at(spell === undefined ? -1 : (first + spell) % 3),
  );
  return keys.flatMap((key = "") => idsOf(key).slice(0, 1));
}

function build(hero: Hero, position: number): Build {
  const random = new Random(`build ${hero.id} ${position}`);
  const games = random.whole(20, 300);
  const share = (least: number, most: number): number => Math.ceil(games * random.between(least, most));
  const { start, steps } = position > 3 ? SUPPORT : CORE;
  const core = steps.map((choices, step) => ({
    item: random.pick(choices),
    time: 360 + step * 300 + random.whole(0, 200),
    games: share(0.4, 1),
  }));
  const talents = talentTree(hero.name).map((pair, tier) => {
    const of = Math.max(5, Math.round(games / (tier + 1) ** 2));
    const level = TALENT_LEVELS[tier] ?? 0;
    return { level, talent: random.pick(pair), games: Math.ceil(of * random.between(0.5, 1)), of };
  });
  const skills = { order: skillOrder(hero, random), games: share(0.1, 0.5) };
  return { position, games, start: { items: start, games: share(0.1, 0.4) }, core, skills, talents };
}

function positionsOf({ id, roles }: Hero): number[] {
  // As in a real table, some heroes have too few games.
  if (id % 11 === 0) return [];
  return roles[0] === "Support" ? [4, 5] : roles[0] === "Carry" ? [1, 2] : [3, 4];
}

/** The content of each file, by its path on the site. */
export function inventedBuilds(): Record<string, string> {
  const builds = new Map(HEROES.map((hero) => [hero.id, positionsOf(hero).map((position) => build(hero, position))]));
  const files = Object.entries(filesOf({ about: { patch: PATCH, invented: true }, builds }));
  return Object.fromEntries(files.map(([name, content]) => [`/builds/${name}`, content]));
}

export function writeInventedBuilds(site: string): void {
  mkdirSync(join(site, "builds"), { recursive: true });
  for (const [path, content] of Object.entries(inventedBuilds())) writeFileSync(join(site, path), content);
}
