import assert from "node:assert/strict";
import { test } from "node:test";

import { constants } from "../lib/constants.ts";
import { changes } from "./changes.ts";
import { gaps } from "./gaps.ts";
import { kits } from "./kits.ts";
import { coefficientChanges, notesIn } from "./notes.ts";

const all = kits();
const kitOf = (hero) => structuredClone(all.find((kit) => kit.hero === hero));
const card = (hero, name) => kitOf(hero).abilities.find((one) => one.name === name);
const figure = (hero, name, label) => card(hero, name).figures.find((one) => one[0] === label)?.[1];

test("no hero has a gap", () => {
  assert.equal(all.length, 127);
  assert.deepEqual(gaps(all, constants("abilities")), []);
});

test("every hero's pictures are where `crates/opendota/src/roster.rs` expects them", () => {
  for (const { name, img, icon } of Object.values(constants("heroes"))) {
    const path = (folder) => `/apps/dota2/images/dota_react/${folder}/${name.replace("npc_dota_hero_", "")}.png?`;
    assert.deepEqual([img, icon], [path("heroes"), path("heroes/icons")]);
  }
});

test("cards have their damage, charges, labels and signs", () => {
  assert.equal(figure("sven", "Storm Hammer", "Damage"), "80 / 160 / 240 / 320");
  assert.equal(figure("sniper", "Shrapnel", "Charges"), "3");
  assert.equal(figure("zuus", "Heavenly Jump", "Charge restore time"), undefined);
  assert.equal(figure("axe", "One Man Army", "Armor gained as strength"), "50%");
  assert.equal(figure("antimage", "Mana Break", "Mana burned as damage"), "65%");
  assert.equal(figure("ursa", "Overpower", "Bonus attack speed"), "400");
  assert.equal(figure("nevermore", "Shadowraze", "Range"), "200, 450, 700");
  assert.equal(card("ringmaster", "Dark Carnival Barker").innate, true);
  assert.equal(card("batrider", "APPLICATION DAMAGE:"), undefined);
});

test("an innate that is cast has its picture, and a passive one has none", () => {
  assert.match(card("invoker", "Invoke").img, /invoker_invoke.png$/);
  assert.match(card("phantom_assassin", "Blur").img, /phantom_assassin_blur.png$/);
  assert.match(card("earth_spirit", "Stone Remnant").img, /earth_spirit_stone_caller.png$/);
  assert.equal(card("axe", "One Man Army").img, undefined);
});

test("each kind of gap is found", () => {
  const spoilers = {
    "no innate": (kit) => kit.abilities.forEach((one) => delete one.innate),
    "a card twice": (kit) => kit.abilities.push(kit.abilities[0]),
    "name is a label": (kit) => (kit.abilities[0].name = "APPLICATION DAMAGE:"),
    "damage is missing": (kit) => (kit.abilities[0].figures = []),
    "charges are missing": (kit) => Object.assign(kit.abilities[0], { key: "sniper_shrapnel" }),
    "reads like a key": (kit) => kit.abilities[0].figures.push(["Armor pct as strength", "50"]),
    "percent sign": (kit) => kit.abilities[0].figures.push(["Bash chance", "50"]),
    "no amount": (kit) => kit.abilities[0].figures.push(["Radius", "undefined"]),
    "lacks a name or an amount": (kit) => (kit.talents[0].name = "+{s:value} Damage"),
    "two talents": (kit) => kit.talents.pop(),
  };
  for (const [gap, spoil] of Object.entries(spoilers)) {
    const kit = kitOf("sven");
    spoil(kit);
    assert.match(gaps([kit], constants("abilities")).join("\n"), new RegExp(gap));
  }
});

test("every change of a coefficient since 7.20 would have stopped an update", () => {
  const found = coefficientChanges(notesIn(), "7.20").map((line) => line.split(":")[0]);
  for (const patch of ["7.21", "7.26", "7.27", "7.33", "7.33c", "7.38", "7.42"])
    assert.ok(found.includes(patch), patch);
  assert.equal(coefficientChanges(notesIn(), "7.41").filter((line) => /Health|Resistance/.test(line)).length, 2);
  assert.deepEqual(coefficientChanges({ "7_42": {}, "7_43": { general: ["Roshan is angrier"] } }, "7.42"), []);
});

test("an update names what is new, changed and removed", () => {
  const file = (...heroes) => JSON.stringify({ heroes });
  assert.deepEqual(
    changes(
      file({ id: 1, name: "A", base_health: 120 }, { id: 2, name: "B" }),
      file({ id: 1, name: "A", base_health: 200 }, { id: 3, name: "C" }),
    ),
    ["A: base_health 120 → 200", "C: new", "B: removed"],
  );
});
