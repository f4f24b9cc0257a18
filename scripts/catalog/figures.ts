// The labelled figures on an ability's card.

import { type Ability, type Attribute, type Loose, listOf } from "../lib/constants.ts";
import { LABELS } from "./labels.ts";

export type Figure = [label: string, value: string];

const CHARGES = /^(abilitycharges|max_charges)$/i;
const RESTORE_TIME = /^(abilitychargerestoretime|charge_restore_time)$/i;
/** The source's way to say that an ability holds any number of charges. */
const UNLIMITED = "99";
const DISPELS: Record<string, string | undefined> = {
  Yes: "Basic or strong",
  "Strong Dispels Only": "Strong only",
  No: "Not dispellable",
};

export const isBlank = (value: Loose): boolean => listOf(value).every((level) => parseFloat(level) === 0);

const valueOf = (ability: Ability, key: RegExp): Loose =>
  ability.attrib?.find((attribute) => key.test(attribute.key))?.value;

/** Zero where only a talent or an upgrade gives charges. */
export function chargesOf(ability: Ability): Loose {
  const charges = valueOf(ability, CHARGES);
  return isBlank(charges) || charges === UNLIMITED ? undefined : charges;
}

export function sentenceCase(header: string): string {
  const words = header
    // Some end in a written-out `\n`.
    .replace(/(:|\s|\\n)+$/i, "")
    .trim()
    .toLowerCase()
    .replace(/\b(aoe|dps|gpm|hp|xp)\b/g, (word) => word.toUpperCase())
    .replace(/\b(quas|wex|exort)\b/g, (orb) => orb.charAt(0).toUpperCase() + orb.slice(1));
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The source leaves the sign off some. Attack speed is counted in points, whatever its key says. */
function isPercentage({ key, header = "" }: Attribute): boolean {
  if (/ATTACK (SPEED|SLOW)|DURATION|RADIUS/.test(header)) return false;
  return (
    /pct|percent/.test(key) || /^(MOVE.* SLOW|SLOW|MAGIC RESISTANCE|BASE ATTACK DAMAGE REDUCTION)( PER|:)/.test(header)
  );
}

function figure(label: string, value: Loose, isPercent = false): Figure[] {
  if (!label || isBlank(value)) return [];
  const levels = listOf(value).map((level) => {
    const number = level.replace(/^(-?)\./, "$10.");
    return isPercent && !number.endsWith("%") ? `${number}%` : number;
  });
  return [[label, (new Set(levels).size === 1 ? levels.slice(0, 1) : levels).join(" / ")]];
}

export function figures(key: string, ability: Ability): Figure[] {
  const charges = chargesOf(ability);
  const named = (ability.attrib ?? []).filter((attribute) => !attribute.generated);
  const labelled = Object.entries(LABELS[key] ?? {});
  const all = [
    ...figure("Cooldown", ability.cd),
    ...figure("Charges", charges),
    ...figure("Charge restore time", charges && valueOf(ability, RESTORE_TIME)),
    ...figure("Mana cost", ability.mc),
    ...figure("Damage type", ability.dmg_type),
    ...figure("Pierces debuff immunity", ability.bkbpierce),
    ...figure("Dispel", DISPELS[String(ability.dispellable)]),
    ...figure("Damage", ability.dmg),
    ...figure("Cast range", valueOf(ability, /^abilitycastrange$/i)),
    ...named.flatMap((attribute) =>
      figure(sentenceCase(attribute.header ?? ""), attribute.value, isPercentage(attribute)),
    ),
    ...labelled.flatMap(([name, label]) =>
      figure(label.replace(/%$/, ""), valueOf(ability, new RegExp(`^${name}$`)), label.endsWith("%")),
    ),
  ];
  return all.filter(([label], position) => all.findIndex(([other]) => other === label) === position);
}
