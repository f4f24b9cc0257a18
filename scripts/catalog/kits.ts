// Each hero's ability cards and talents.

import { type Ability, type Hero, type Kit, constants, listOf, withoutCacheBuster } from "../lib/constants.ts";
import { type Figure, figures } from "./figures.ts";
import { pierces } from "./piercing.ts";

const TALENT_TIERS = 4;

export interface Card {
  key: string;
  name: string;
  img?: string;
  /** Only a build has it. */
  description?: string;
  innate?: boolean;
  granted?: boolean;
  /** It goes through debuff immunity, and is not only for allies. */
  pierces?: boolean;
  behaviour: string;
  figures: Figure[];
}

export interface KitRow {
  hero: string;
  abilities: Card[];
  talents: { tier: number; name: string }[];
}

export type Abilities = Record<string, Ability | undefined>;

/** Empty slots, and entries whose name is a label, are not abilities. */
const isFiller = (key: string, name: string): boolean => /_(empty|hidden)(\d|_|$)/.test(key) || name.endsWith(":");

function card(key: string, ability: Ability | undefined): Card[] {
  if (!ability?.dname || isFiller(key, ability.dname)) return [];
  const behaviour = listOf(ability.behavior);
  const isCast = behaviour.some((kind) => kind.endsWith(" Target"));
  return [
    {
      key,
      name: ability.dname,
      // Of the innates, only those that are cast have a picture on the CDN.
      img: ability.is_innate && !isCast ? undefined : withoutCacheBuster(ability.img),
      innate: ability.is_innate,
      granted: (behaviour.includes("Hidden") && !ability.is_innate) || undefined,
      pierces: pierces(key, ability) || undefined,
      behaviour: behaviour.filter((kind) => kind !== "Hidden").join(", "),
      figures: figures(key, ability),
    },
  ];
}

/** Abilities of one name share a card, which lists the figures that differ: the three ranges of Shadowraze. */
function joinNamesakes(cards: Card[]): Card[] {
  const joined = new Map<string, Card>();
  for (const next of cards) {
    const first = joined.get(next.name);
    if (!first) joined.set(next.name, next);
    for (const [label, value] of first ? next.figures : []) {
      const known = first?.figures.find((figure) => figure[0] === label);
      if (!known) first?.figures.push([label, value]);
      else if (!known[1].split(", ").includes(value)) known[1] += `, ${value}`;
    }
  }
  return [...joined.values()];
}

export function kits(folder?: string): KitRow[] {
  const abilities = constants<Abilities>("abilities", folder);
  const byHero = constants<Record<string, Kit | undefined>>("hero_abilities", folder);
  return Object.values(constants<Record<string, Hero>>("heroes", folder)).map((hero) => {
    const { abilities: slots = [], talents = [] } = byHero[hero.name] ?? {};
    // The source files the abilities past a hero's ninth slot as talents of further tiers.
    const overflow = talents.filter((talent) => talent.level > TALENT_TIERS).map((talent) => talent.name);
    return {
      hero: hero.name.replace("npc_dota_hero_", ""),
      abilities: joinNamesakes([...slots.flat(), ...overflow].flatMap((key) => card(key, abilities[key]))),
      talents: talents
        .filter((talent) => talent.level <= TALENT_TIERS)
        .map((talent) => ({
          tier: talent.level,
          name: abilities[talent.name]?.dname?.replace(/(?<=^|[\s+-])\.(?=\d)/g, "0.") ?? "",
        })),
    };
  });
}

/** Adds Valve's descriptions to the text of `abilities.json`. Only a build has them: they are never committed. */
export function withDescriptions(file: string): string {
  const abilities = constants<Abilities>("abilities");
  const { heroes } = JSON.parse(file) as { heroes: KitRow[] };
  const described = (card: Card): Card => ({ ...card, description: abilities[card.key]?.desc });
  return JSON.stringify({ heroes: heroes.map((kit) => ({ ...kit, abilities: kit.abilities.map(described) })) });
}
