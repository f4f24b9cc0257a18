// Which stats an item gives. A stat is an id, since the source has several labels for some.

import type { Item } from "../lib/constants.ts";
import type { Figure } from "./figures.ts";
import { slugOf } from "./items.ts";

/** Any other label is a stat of its own. What a label has in brackets does not count. */
const SAME_STAT: Record<string, string | undefined> = {
  "move-speed": "movement-speed",
  "bonus-night-vision": "night-vision",
  "attack-projectile-speed": "projectile-speed",
  "attack-damage": "damage",
  "max-mana": "mana",
  "max-health-regen": "health-regeneration",
};

const ATTRIBUTES = ["strength", "agility", "intelligence"];
const INCLUDED: Record<string, string[] | undefined> = {
  "all-attributes": ATTRIBUTES,
  "selected-attribute": ATTRIBUTES,
  "primary-attribute": ATTRIBUTES,
};

/** Of these, less is better. */
const SAVINGS = ["base-attack-time"];

export const withoutBrackets = (label: string): string => label.replace(/ ?[(（].*/, "");

export function statOf(label: string): string {
  const id = slugOf(withoutBrackets(label));
  return SAME_STAT[id] ?? id;
}

/** A penalty gives nothing. An ability that is named after a stat gives it, as Possessed Mask's Lifesteal does. */
export function statsGiven(figures: Figure[], { abilities = [] }: Item): string[] {
  const gains = figures.filter(([label, value]) => !value.startsWith("−") || SAVINGS.includes(statOf(label)));
  const lifesteal = abilities.map(({ title }) => statOf(title)).filter((id) => id === "lifesteal");
  const ids = [...gains.map(([label]) => statOf(label)), ...lifesteal];
  return [...new Set(ids.flatMap((id) => [id, ...(INCLUDED[id] ?? [])]))];
}

/** Only its description says what an aura gives: “Grants 20% lifesteal, 18% bonus damage, and 1 armor to allies”. */
export function statsOfAuras({ abilities = [] }: Item): string[] {
  const auras = abilities.filter(({ title }) => title.endsWith("Aura"));
  const gifts = auras.map(
    ({ description }) => /^(?:Grants|Gives allied units) (.*?)(?: to |\.\s)/.exec(description)?.[1],
  );
  const amounts = gifts.flatMap((gift) => gift?.split(/,? and |, /) ?? []);
  return amounts.map((amount) => statOf(amount.replace(/^[\d.%]+ (bonus )?/, "")));
}
