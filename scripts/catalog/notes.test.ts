import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { constants } from "../lib/constants.ts";
import { noteFiles, plain } from "./note-files.ts";
import { nameOf, notesIn } from "./notes.ts";
import { unsettled } from "./owners.ts";
import { shop } from "./shop.ts";

const files = noteFiles();
const blocksOf = (file, version) => files[file].find(({ of }) => of === version)?.blocks;
const linesOf = (file, version) => blocksOf(file, version)?.flatMap(({ lines }) => lines);

test("a hero's notes are under their abilities, with their footnotes", () => {
  const [general, hunger] = blocksOf("hero-axe", "7.42");
  assert.deepEqual(general, { lines: ["Agility gain decreased from 1.7 to 1.5"] });
  assert.deepEqual([hunger.title, hunger.lines.length, hunger.footnotes.length], ["Battle Hunger", 1, 1]);
  assert.deepEqual(
    blocksOf("hero-axe", "7.36")
      .slice(0, 2)
      .map(({ key }) => key),
    ["innate", "facets"],
  );
  assert.equal(files["hero-axe"][0].of, "7.42");
});

test("a line that was filed under a shorter key goes to its owner", () => {
  assert.equal(linesOf("item-cloak", "7.42"), undefined);
  assert.deepEqual(linesOf("item-cloak_of_flames", "7.42"), ["Item Cycled Out"]);
  assert.deepEqual(
    files["item-boots"].map(({ of }) => of),
    ["7.26a", "7.10"],
  );
  assert.match(linesOf("item-sange", "7.42").join(), /2100g to 2000g(?!.*4200g)/);
  assert.match(linesOf("item-sange_and_yasha", "7.42")[0], /4200g to 4000g/);
  assert.match(linesOf("hero-lone_druid", "7.42").at(-1), /^Summons Lone Druid/);
  assert.doesNotMatch(JSON.stringify(files["patch-7.42"].others), /Druid|Enchantment Changes/);
});

test("a footnote among the lines is marked as one of the line before", () => {
  const remarksOf = (file) =>
    blocksOf(file, "7.42").flatMap(({ lines, remarks = [] }) => remarks.map((at) => lines[at]));
  assert.deepEqual(remarksOf("hero-mirana"), ["As a part of the comprehensive Spell Power Reduction"]);
  const { heroes, items } = files["patch-7.42"];
  for (const { lines, remarks = [] } of [...heroes, ...items].flatMap(({ blocks }) => blocks))
    lines.forEach((line, at) => assert.ok(!line.startsWith("As a part of") || remarks.includes(at), line));
});

test("the Spirit Bear's abilities have their names", () => {
  const openings = (version) =>
    blocksOf("hero-lone_druid", version).flatMap(({ key = "", title, lines }) =>
      key.startsWith("spirit_bear/") ? [`${title ?? key}: ${lines[0].slice(0, 21)}`] : [],
    );
  assert.deepEqual(openings("7.42"), ["Summon Lone Druid: New ability granted w"]);
  assert.deepEqual(openings("7.40"), [
    "Demolish: Ability is now Innate",
    "Return: Now considered a Tele",
    "Entangling Claws: Ability reworked",
    "Fetch: After fetching an ene",
    "spirit_bear/talents: Level 10 Talents: +10",
  ]);
});

test("a removed item has no notes after its removal", () => {
  // The source does not say when these left.
  const left = { courier: "7.23", diffusal_blade_2: "7.07", stout_shield: "7.23", trident: "7.28" };
  const removed = shop().filter(({ standing, notes }) => standing.removed !== undefined && notes);
  assert.ok(removed.length > 10);
  for (const { key, standing, notes } of removed)
    assert.ok(files[`item-${notes}`][0].of <= (standing.removed ?? left[key]), key);
});

test("a new line that could be either of two items' is a gap", () => {
  const notes = { "7_43": { items: { blink: ["Costs more"], yasha: ["Costs less"] } } };
  assert.deepEqual(unsettled(notes, constants("items")), ["yasha: its lines of 7.43 need their marks in owners.ts"]);
});

test("no line of a hero or an item is lost, and no markup is left", () => {
  for (const [key, { items, heroes }] of Object.entries(notesIn())) {
    const written = JSON.stringify(files[`patch-${nameOf(key)}`]);
    const ofHeroes = Object.entries(heroes).flatMap(([hero, parts]) => (hero === "misc" ? [] : Object.values(parts)));
    for (const line of [...Object.values(items), ...ofHeroes].flat().map(plain))
      assert.ok(line === "Innate Ability" || written.includes(JSON.stringify(line).slice(1, -1)), line);
    assert.doesNotMatch(written, /<\/?[a-z]|&nbsp;|\\\\/i);
  }
  assert.equal(plain(String.raw`<span class=\"New\">a</span> < b<br> c`), "a < b\nc");
});

test("the app's list has every patch that has notes, each with its day", () => {
  const listed = readFileSync("catalog/noted-patches.txt", "utf8").match(/^.*(?=,\d{4}-\d\d-\d\d$)/gm);
  assert.deepEqual(listed, Object.keys(notesIn()).map(nameOf));
  // `notes-gaps` in languages/*/patches.ftl says so.
  const numbered = constants("patch").map(({ name }) => name);
  assert.deepEqual(
    [listed[0], ...numbered.filter((name) => name > "7.06" && !listed.includes(name))],
    ["7.06d", "7.23", "7.28"],
  );
});

test("every ability in the notes has its true name, so that none is made from a key", () => {
  const histories = Object.values(noteFiles()).filter(Array.isArray);
  const blocks = histories.flat().flatMap(({ blocks }) => blocks);
  const untitled = new Set(blocks.filter(({ key, title }) => key && !title).map(({ key }) => key));
  assert.deepEqual([...untitled].sort(), ["facets", "innate", "spirit_bear", "spirit_bear/talents", "talents"]);
  assert.equal(blocks.find(({ key }) => key === "antimage_mana_overload").title, "Blink Fragment");
});
