import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";

import { constants } from "../lib/constants.ts";
import { FORMER_NAMES, PRESENT_KEYS } from "./former-skills.ts";
import { skills } from "./skills.ts";

const all = skills();
const nameOf = (key) => all.find((skill) => skill.key === key)?.name;
const recordings = process.env.HERODEX_RECORDINGS;

test("a spell under another key has its true name, and one that no source names has none", () => {
  assert.deepEqual(["mars_blood_sport_of_blood", "venomancer_latent_poison", "ability_lamp_use"].map(nameOf), [
    "Arena Of Blood",
    "Latent Toxicity",
    undefined,
  ]);
  assert.deepEqual(
    Object.keys({ ...FORMER_NAMES, ...PRESENT_KEYS }).filter((key) => !nameOf(key)),
    [],
  );
});

test("every spell and item that a recorded hero learned, cast or was hurt by has a name", { skip: !recordings }, () => {
  const items = constants("items");
  const unnamed = new Set();
  for (const file of readdirSync(`${recordings}/matches`)) {
    const { players, teamfights } = JSON.parse(readFileSync(`${recordings}/matches/${file}`, "utf8"));
    for (const row of [...players, ...(teamfights ?? []).flatMap((fight) => fight.players)]) {
      const logs = { ...row.damage_inflictor, ...row.damage_inflictor_received };
      const uses = players.includes(row) ? {} : { ...row.ability_uses, ...row.item_uses };
      for (const key of Object.keys({ ...logs, ...uses })) if (!nameOf(key) && !items[key]?.dname) unnamed.add(key);
      for (const id of row.ability_upgrades_arr ?? []) {
        const skill = all.find((one) => one.id === id);
        if (!skill?.name && !skill?.talent) unnamed.add(id);
      }
    }
  }
  // An attack, and the map's objects.
  assert.deepEqual([...unnamed].sort(), ["ability_lamp_use", "ability_pluck_famango", "null", "twin_gate_portal_warp"]);
});
