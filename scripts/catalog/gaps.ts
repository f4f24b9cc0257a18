// What would make a hero's page wrong or incomplete. Any gap fails the build.

import { listOf } from "../lib/constants.ts";
import { chargesOf, isBlank } from "./figures.ts";
import type { Abilities, Card, KitRow } from "./kits.ts";
import { LABELS } from "./labels.ts";

const AMOUNT = /^(-?\d+(\.\d+)?%?( \/ |, |$))+$/;
const IN_WORDS = ["Damage type", "Pierces debuff immunity", "Dispel"];
const KEY_LIKE = /[_\\<$:]|\b(pct|percent|tooltip|cdr|abilitycharges)\b/i;

function cardGaps(card: Card, abilities: Abilities): (string | false)[] {
  const source = abilities[card.key] ?? {};
  const attributes = source.attrib ?? [];
  const shows = (label: string): boolean => card.figures.some((figure) => figure[0] === label);
  const hasOnlyKeys = attributes.length > 0 && attributes.every((attribute) => attribute.generated);
  const isDamaging = attributes.some((attribute) => attribute.key === "damage" && !isBlank(attribute.value));
  return [
    card.name === card.name.toUpperCase() && card.name.includes(" ") && "its name is a label",
    !isBlank(source.dmg) && !shows("Damage") && "its damage is missing",
    listOf(chargesOf(source)).length > 0 && !shows("Charges") && "its charges are missing",
    hasOnlyKeys && (Boolean(card.innate) || isDamaging) && !LABELS[card.key] && "it needs an entry in labels.ts",
    ...Object.keys(LABELS[card.key] ?? {}).map(
      (key) => !attributes.some((attribute) => attribute.key === key) && `labels.ts names ${key}, which it has lost`,
    ),
    ...card.figures.flatMap(([label, value]) => [
      KEY_LIKE.test(label) && `the label “${label}” reads like a key`,
      !IN_WORDS.includes(label) && !AMOUNT.test(value) && `“${label}” is ${value}, which is no amount`,
      /chance$|evasion$|^magic resistance$|^move(ment| speed)? slow$/i.test(label) &&
        !value.endsWith("%") &&
        `“${label}” lacks its percent sign`,
    ]),
  ].map((gap) => gap && `${card.name}: ${gap}`);
}

export function gaps(kits: KitRow[], abilities: Abilities): string[] {
  return kits.flatMap(({ hero, abilities: cards, talents }) =>
    [
      !cards.some((card) => card.innate) && "it has no innate",
      cards.length < 4 && "it has fewer than four abilities",
      new Set(cards.map((card) => card.name)).size < cards.length && "it has a card twice",
      talents.map((talent) => talent.tier).join("") !== "11223344" && "it lacks two talents in each tier",
      ...talents.map(({ name }) => /^$|[{}?]|^[+-]\D/.test(name) && `the talent “${name}” lacks a name or an amount`),
      ...cards.flatMap((card) => cardGaps(card, abilities)),
    ].flatMap((gap) => (gap ? `${hero}: ${gap}` : [])),
  );
}
