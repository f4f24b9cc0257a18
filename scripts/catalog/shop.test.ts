import assert from "node:assert/strict";
import { test } from "node:test";

import { constants } from "../lib/constants.ts";
import { notesIn } from "./notes.ts";
import { byOwner } from "./owners.ts";
import { shop, shopGaps } from "./shop.ts";
import { TIERS, isSold, listChanges, standingOf } from "./standing.ts";

const shopItems = shop();
const shopItem = (key) => shopItems.find((one) => one.key === key);
const text = (key) => shopItem(key).powers[0].description;

test("every price in the shop is the sum of its parts", () => {
  assert.deepEqual(shopGaps(), []);
  assert.deepEqual([shopItem("bfury").cost, shopItem("black_king_bar").cost], [3900, 4050]);
  for (const { key, cost, parts, recipe = 0 } of shopItems.filter(({ standing }) => standing === "upgrade"))
    assert.equal(
      parts.reduce((sum, part) => sum + shopItem(part).cost, recipe),
      cost,
      key,
    );
  assert.deepEqual([shopItem("dagon_3").parts, shopItem("dagon_3").recipe], [["dagon_2"], 1100]);
});

test("an item in levels has its own level's amounts, and one that wears out has them all", () => {
  const { name, slug, stats, powers } = shopItem("dagon_3");
  assert.deepEqual([name, slug, stats[0]], ["Dagon 3", "dagon-3", ["All attributes", "+8"]]);
  assert.deepEqual(Object.fromEntries(powers[0].costs), { Cooldown: "21", "Mana cost": "160" });
  assert.match(text("dagon_3"), /Damage: 600\nMana Cost: 160$/);
  assert.match(text("dagon"), /Damage: 400\n/);
  assert.match(text("black_king_bar"), /Duration: 9 \/ 8 \/ 7s/);
});

test("no text has a doubled minus or a placeholder", () => {
  assert.match(text("desolator"), /armor by 6 for/);
  assert.match(text("soul_ring"), /^Consume 170 health/);
  assert.deepEqual(shopItem("enhancement_crude").stats.at(-1), ["Intelligence", "−9%"]);
  assert.doesNotMatch(JSON.stringify(shopItems.map(({ stats, powers }) => [stats, powers])), /%\w+%|\{value|[ −+]-\d/);
});

test("what has left the game is removed, and what has come back is not", () => {
  const removed = { javelin: "7.42", angels_demise: "7.42", helm_of_the_overlord: "7.42", cloak_of_flames: "7.42" };
  const earlier = { cornucopia: "7.41", eternal_shroud: "7.41", wraith_pact: "7.33", necronomicon_3: "7.29" };
  for (const [key, patch] of Object.entries({ ...removed, ...earlier, stout_shield: null }))
    assert.deepEqual(shopItem(key).standing, { removed: patch }, key);
  for (const key of ["cloak", "quarterstaff", "ward_observer"]) assert.ok(isSold(shopItem(key).standing), key);
  assert.equal(shopItem("cheese").standing, "unsold");
  const next = { "7.43": { items: { blink: ["Item removed from the game"] } } };
  assert.deepEqual(standingOf("blink", { cost: 2250 }, next), { removed: "7.43" });
});

test("the neutral tiers are those that the notes of 7.42 list", () => {
  const lines = notesIn()["7_42"].heroes.misc;
  const items = constants("items");
  const fold = (name) => name.toLowerCase().replace("pollywog", "polliwog").replace("gauntlets", "gauntlet");
  TIERS.forEach((keys, index) => {
    const listed = lines.slice(lines.indexOf(`Tier ${index + 1}`) + 1).slice(0, 4);
    assert.deepEqual(
      keys.map((key) => fold(items[key].dname)),
      listed.join(", ").split(", ").map(fold),
    );
  });
});

test("a patch that moves neutral items stops an update", () => {
  assert.ok(listChanges(byOwner(notesIn()), "7.41f").includes("7.42: demonicon: Tier changed from 5 to 4"));
  assert.deepEqual(listChanges({ 7.42: {}, 7.43: { items: { blink: ["Costs more"] } } }, "7.42"), []);
});
