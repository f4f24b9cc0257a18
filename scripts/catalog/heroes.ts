// Each hero's names and base figures.

import { type Hero, type Kit, constants, listOf } from "../lib/constants.ts";
import type { Abilities } from "./kits.ts";

/** Where dotaconstants differs from the game. */
const GAME_NAMES: Record<string, string | undefined> = {
  "Outworld Devourer": "Outworld Destroyer",
  "Ring Master": "Ringmaster",
};

/** The first view downloads and reads this file. The pictures' paths follow from the name, and the rest is unused. */
const LEFT_OUT = { img: undefined, icon: undefined, attack_point: undefined };

/** What an innate does to mana, for the heroes whose intelligence would give a false figure. */
function mana(kit: Kit | undefined, abilities: Abilities): object {
  const keys = kit?.abilities.flat() ?? [];
  if (keys.includes("huskar_blood_magic")) return { has_mana: false };
  const attributes = keys.flatMap((key) => (abilities[key]?.is_innate && abilities[key].attrib) || []);
  const fromStrength = attributes.filter((attribute) => /^mana(_regen)?_per_str$/.test(attribute.key));
  return Object.fromEntries(fromStrength.map((attribute) => [attribute.key, Number(listOf(attribute.value)[0])]));
}

export function heroes(folder?: string): Hero[] {
  const abilities = constants<Abilities>("abilities", folder);
  const kits = constants<Record<string, Kit | undefined>>("hero_abilities", folder);
  return Object.values(constants<Record<string, Hero>>("heroes", folder)).map((hero) => {
    const gameName = GAME_NAMES[hero.localized_name];
    return {
      ...hero,
      ...LEFT_OUT,
      aliases: hero.aliases?.map((alias) => alias.toLowerCase()),
      ...(gameName && { localized_name: gameName, former_name: hero.localized_name }),
      ...mana(kits[hero.name], abilities),
    };
  });
}
