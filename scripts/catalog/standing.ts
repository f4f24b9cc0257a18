// How each item is come by today. The source marks nothing, and leaves a removed item its price.

import type { Item } from "../lib/constants.ts";
import type { Notes } from "./notes.ts";
import { familyOf } from "./owners.ts";

/** As `Availability` in `crates/dota/src/item.rs` reads it. */
export type Standing =
  | ("consumable" | "basic" | "upgrade" | "enchantment" | "recipe" | "unsold")
  | { neutral: number }
  | { removed: string | null };

/** As the notes of 7.42 list them. */
export const TIERS = [
  `chipped_vest ash_legion_shield possessed_mask dormant_curio red_ledger weighted_dice polliwog_charm
   seeds_of_serenity foragers_kit kobold_cup stonefeather_satchel pogo_stick`,
  `psychic_headband safety_bubble metamorphic_mandible jidi_pollen_bag brick crippling_crossbow imp_claw
   gunpowder_gauntlets defiant_shell partisans_brand spellslinger mana_draught`,
  `prophets_pendulum dandelion_amulet idol_of_screeauk balmhook rattlecage stormcrafter enchanters_bauble
   ceremonial_robe harmonizer vile_phial serrated_shiv revenants_brooch`,
  `fallen_sky flicker minotaur_horn mind_breaker divine_regalia heavy_blade helm_of_the_hivemind dezun_bloodrite
   conjurers_catalyst giants_ring demonicon riftshadow_prism`,
].map((keys) => keys.split(/\s+/));

/** They have a price, but drop or come of another item. */
const UNSOLD = `aghanims_shard_roshan cheese pocket_roshan refresher_shard royale_with_cheese tango_single
  ultimate_scepter_roshan ward_dispenser`.split(/\s+/);
/** They left in a patch whose notes the source lacks, or with no line of their own. */
const GONE = ["courier", "diffusal_blade_2", "flying_courier", "stout_shield", "trident"];
const FREE = ["ward_observer"];

const REMOVAL = /^(removed( item)?|item (removed from the game|cycled out))$/i;
/** Any later line shows that an item is back. */
function removedIn(key: string, notes: Notes): string | undefined {
  const [version, patch] = Object.entries(notes).findLast(([, { items }]) => items?.[key]) ?? [];
  return patch?.items?.[key]?.some((line) => REMOVAL.test(line.trim())) ? version : undefined;
}

/** `notes` are by owner. */
export function standingOf(key: string, item: Item, notes: Notes): Standing {
  const tier = TIERS.findIndex((keys) => keys.includes(key)) + 1;
  const removed = removedIn(familyOf(key), notes);
  if (key.startsWith("recipe_")) return "recipe";
  if (tier > 0) return { neutral: tier };
  if (removed || GONE.includes(key)) return { removed: removed ?? null };
  if (key.startsWith("enhancement_")) return "enchantment";
  if (UNSOLD.includes(key) || !(item.cost || FREE.includes(key))) return "unsold";
  if (item.created) return "upgrade";
  return item.qual?.startsWith("consumable") ? "consumable" : "basic";
}

export const isSold = (standing: Standing): boolean =>
  standing === "consumable" || standing === "basic" || standing === "upgrade";

/** The notes after the patch `since` that may outdate `TIERS`, or `BEAR_FROM` in `owners.ts`. */
export function listChanges(notes: Notes, since: string): string[] {
  const patches = Object.entries(notes);
  return patches.slice(patches.findIndex(([version]) => version === since) + 1).flatMap(([version, patch]) => {
    const ofItems = Object.entries(patch.items ?? {}).flatMap(([key, lines]) => lines.map((line) => `${key}: ${line}`));
    const lines = [...ofItems, ...Object.values(patch.heroes?.misc ?? []).flat()];
    return lines.filter((line) => /\btier\b|cycled|spirit bear/i.test(line)).map((line) => `${version}: ${line}`);
  });
}
