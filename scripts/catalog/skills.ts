// The name of every ability id, for the skill builds of matches old and new. Only a build has this file.

import { constants, withoutCacheBuster } from "../lib/constants.ts";
import type { Abilities } from "./kits.ts";

/** Talents that have left the game keep their templates, whose amounts are unknown. */
const withoutTemplates = (name: string): string => name.replace(/[+-]?\{[^}]*\}[%sx]?\s*/g, "").trim();

export function skills(): { id: number; name: string; img?: string; talent?: boolean }[] {
  const abilities = constants<Abilities>("abilities");
  const rows = Object.entries(constants<Record<string, string>>("ability_ids")).flatMap(([ids, key]) => {
    const talent = key.includes("special_bonus") || key === "attribute_bonus" || undefined;
    const name = /attribute(s|_bonus)$/.test(key) ? "Attributes" : withoutTemplates(abilities[key]?.dname ?? "");
    const img = talent ? undefined : withoutCacheBuster(abilities[key]?.img);
    // One key holds two ids.
    return name || talent
      ? ids.split(",").map((id) => ({ id: Number(id), name: name || "A talent", img, talent }))
      : [];
  });
  return rows.sort((a, b) => a.id - b.id);
}
