// Whose each line of the notes is. The source files an item's lines under any shorter key that begins its own, and the
// Spirit Bear's among the neutral creeps'. The tables here are model-labelled, from the lines' figures.

import type { Items } from "../lib/constants.ts";
import { type Notes, type Patch, nameOf } from "./notes.ts";

/** The other owner, and for each patch a mark for each line: `+` if it is that other's. */
const SHARED: Record<string, [other: string, marks: string] | undefined> = {
  boots: [
    "boots_of_bearing",
    "7.10 -- 7.26a - 7.31 +++++++++ 7.31b + 7.32d + 7.32e + 7.33c + 7.38 + 7.40 ++++ 7.41 +++ 7.41c +",
  ],
  cloak: ["cloak_of_flames", "7.27 - 7.28b -+++ 7.33 -- 7.41 --+++ 7.42 +"],
  divine_regalia: ["divine_regalia_broken", "7.39 ----+++++ 7.42 ---"],
  horn_of_battle: ["horn_of_battle_greater", "7.42 +++++"],
  kaya: [
    "kaya_and_sange",
    `7.20 - 7.20c - 7.25 ++ 7.27 --+++-+ 7.29 -+ 7.29c + 7.29d + 7.30c + 7.31 + 7.35b + 7.35c ---++++ 7.36 -++++
     7.37b --++ 7.39 --+ 7.41 -+++ 7.41b + 7.41e -+ 7.42 ---+++++`,
  ],
  refresher: [
    "refresher_shard",
    `7.12 - 7.17 - 7.27 - 7.31 -- 7.32 --+ 7.32c --+++ 7.33 ---- 7.34 + 7.35 ---- 7.39e --- 7.40 ------ 7.41 ------+
     7.41e +`,
  ],
  sange: [
    "sange_and_yasha",
    `7.14 -- 7.20 --+ 7.20c - 7.20d + 7.21 + 7.26a + 7.27 - 7.29 + 7.29c + 7.29d -+ 7.30 - 7.30c + 7.31 + 7.33 +
     7.35b + 7.35c --+++ 7.36 ---+++ 7.38 + 7.39 -++ 7.41 ---++++ 7.41b -+ 7.42 --+++`,
  ],
  travel_boots: ["travel_boots_2", "7.14 - 7.21 + 7.23c - 7.25 --- 7.26a - 7.27 - 7.29 -+ 7.31 -++ 7.33b +"],
  ultimate_scepter: ["ultimate_scepter_2", "7.22f + 7.27 +"],
  yasha: [
    "yasha_and_kaya",
    `7.14 - 7.20 - 7.20c - 7.20d -+ 7.21 -+ 7.25 ++ 7.26a -+ 7.27 ++++ 7.29 ++ 7.33 -+ 7.35b -++ 7.35c -++ 7.36 -++
     7.37b ++ 7.39 + 7.41 + 7.41e + 7.42 --+++++`,
  ],
};

/** The longer keys are their levels or forms, which share their notes. */
const FAMILIES = ["aghanims_shard", "dagon", "diffusal_blade", "necronomicon", "tango"];
/** They left the game before any of their family's notes. */
const LEFT_FAMILY = ["diffusal_blade_2"];

/** Where the Spirit Bear's lines begin in `misc`. They run to its end. */
const BEAR_FROM: Record<string, number | undefined> = {
  "7.40": 3,
  "7.40b": 0,
  "7.40c": 0,
  "7.41c": 0,
  "7.41d": 2,
  "7.41e": 2,
  "7.42": 121,
};

/** Where each of the bear's abilities begins among its lines. The source has lost their headings. */
const BEAR_PARTS: Record<string, Record<number, string | undefined> | undefined> = {
  "7.40": {
    32: "lone_druid_spirit_bear_demolish",
    35: "lone_druid_spirit_bear_return",
    36: "lone_druid_spirit_bear_entangle",
    40: "lone_druid_spirit_bear_fetch",
    41: "talents",
  },
  "7.40b": { 2: "lone_druid_spirit_bear_entangle" },
  "7.40c": { 0: "lone_druid_spirit_bear_return", 2: "lone_druid_savage_roar_bear" },
  "7.41c": { 1: "talents" },
  "7.41d": { 1: "talents" },
  "7.41e": { 1: "lone_druid_spirit_bear_demolish" },
  "7.42": { 1: "lone_druid_spirit_bear_summon_druid" },
};

/** The key under which an item's notes are. */
export const familyOf = (key: string): string =>
  FAMILIES.find((first) => key.startsWith(`${first}_`) && !LEFT_FAMILY.includes(key)) ?? key;

function bearParts(version: string, lines: string[]): Record<string, string[]> {
  const parts: Record<string, string[]> = {};
  let key = "spirit_bear";
  for (const [position, line] of lines.entries()) {
    const next = BEAR_PARTS[version]?.[position];
    if (next) key = `spirit_bear/${next}`;
    (parts[key] ??= []).push(line);
  }
  return parts;
}

function marksOf(key: string, version: string): string {
  const words = SHARED[key]?.[1].split(/\s+/) ?? [];
  return words.find((_, position) => words[position - 1] === version) ?? "";
}

function sorted(version: string, { general, items = {}, heroes = {} }: Patch): Patch {
  const byOwner: Record<string, string[]> = {};
  for (const [key, lines] of Object.entries(items)) {
    const marks = marksOf(key, version);
    const other = SHARED[key]?.[0] ?? key;
    lines.forEach((line, position) => (byOwner[marks[position] === "+" ? other : key] ??= []).push(line));
  }
  const { misc, lone_druid } = heroes;
  const from = BEAR_FROM[version];
  const bear = Array.isArray(misc) &&
    from !== undefined && {
      misc: misc.slice(0, from),
      lone_druid: { ...(lone_druid as object), ...bearParts(version, misc.slice(from)) },
    };
  return { general, items: byOwner, heroes: { ...heroes, ...bear } };
}

/** By version, as `7.41b`, with each line under its owner. */
export const byOwner = (notes: Notes): Notes =>
  Object.fromEntries(Object.entries(notes).map(([key, patch]) => [nameOf(key), sorted(nameOf(key), patch)]));

/** The lines that could be either of two items', and that the table does not settle. */
export function unsettled(notes: Notes, items: Items): string[] {
  const mayHoldOthers = (key: string): boolean =>
    !FAMILIES.includes(key) && Object.keys(items).some((other) => other.startsWith(`${key}_`));
  return Object.entries(notes).flatMap(([version, patch]) =>
    Object.entries(patch.items ?? {})
      .filter(([key, lines]) => mayHoldOthers(key) && marksOf(key, nameOf(version)).length !== lines.length)
      .map(([key]) => `${key}: its lines of ${nameOf(version)} need their marks in owners.ts`),
  );
}
