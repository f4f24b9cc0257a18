// Which abilities reach an enemy through debuff immunity.

import type { Ability } from "../lib/constants.ts";
import { isBlank } from "./figures.ts";

/** The source marks these as piercing, yet they only heal, hide, move or strengthen their own side. Model-labelled. */
const FOR_OWN_SIDE = [
  "arc_warden_magnetic_field",
  "bloodseeker_bloodrage",
  "bloodseeker_sanguivore",
  "chen_hand_of_god",
  "enchantress_natures_attendants",
  "faceless_void_time_walk",
  "faceless_void_time_walk_reverse",
  "juggernaut_healing_ward",
  "meepo_petrify",
  "mirana_invis",
  "rattletrap_overclocking",
  "riki_backstab",
  "sven_warcry",
  "templar_assassin_refraction",
  "ursa_enrage",
  "witch_doctor_voodoo_restoration",
];

export function pierces(key: string, ability: Ability): boolean {
  const isCastOnAllies = String(ability.target_team) === "Friendly" && isBlank(ability.dmg_type);
  return ability.bkbpierce === "Yes" && !isCastOnAllies && !FOR_OWN_SIDE.includes(key);
}
