// The name of every ability id, for the skill builds of matches old and new. Only a build has this file.

import { constants, withoutCacheBuster } from "../lib/constants.ts";
import { FORMER_NAMES, PRESENT_KEYS } from "./former-skills.ts";
import type { Abilities } from "./kits.ts";

/** Talents that have left the game keep their templates, whose amounts are unknown. */
const withoutTemplates = (name: string): string => name.replace(/[+-]?\{[^}]*\}[%sx]?\s*/g, "").trim();

interface Skill {
  id: number;
  key?: string;
  /** Where no source has one, there is none: a key often misleads. */
  name?: string;
  img?: string;
  talent?: boolean;
}

export function skills(): Skill[] {
  const abilities = constants<Abilities>("abilities");
  const rows = Object.entries(constants<Record<string, string>>("ability_ids")).flatMap(([ids, key]) => {
    const isAttributes = /attribute(s|_bonus)$/.test(key);
    const talent = (key.includes("special_bonus") && !isAttributes) || undefined;
    const ability = abilities[PRESENT_KEYS[key] ?? key];
    const name = isAttributes ? "Attributes" : withoutTemplates(ability?.dname ?? "") || FORMER_NAMES[key];
    const img = talent ? undefined : withoutCacheBuster(ability?.img);
    // One key holds two ids. No log names a talent, so its key is left out.
    return ids.split(",").map((id) => ({ id: Number(id), key: talent ? undefined : key, name, img, talent }));
  });
  return rows.sort((a, b) => a.id - b.id);
}
