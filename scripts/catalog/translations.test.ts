import assert from "node:assert/strict";
import { test } from "node:test";

import { heroNames, translated, translatedFiles } from "./translations.ts";

test("a translation is taken only if it is of today's English and has no gap", () => {
  assert.equal(
    translated("Deals 20 damage.", ["Deals **20**  damage.", "Наносит **20** урона.#|n|#"]),
    "Наносит 20 урона.",
  );
  assert.equal(translated("Deals 25 damage.", ["Deals **20** damage.", "Наносит **20** урона."]), "Deals 25 damage.");
  assert.equal(translated("+20 Damage", ["+20 Damage", "+%bonus_damage% к урону"]), "+20 Damage");
  assert.equal(translated("Blink", ["Blink", " "]), "Blink");
  assert.equal(translated("Blink", undefined), "Blink");
});

test("a translation that lacks one of the English's numbers is not taken, however it writes them", () => {
  const isTaken = (english, text) => translated(english, [english, text]) === text;
  assert.ok(!isTaken("A 25% chance to stun for 1.2 seconds, or 10%.", "有25%的概率击晕概率为10%。"));
  assert.ok(!isTaken("Costs 0.65% of mana.", "Тратит 0,75% маны."));
  assert.ok(!isTaken("Deals 20.", "Наносит 200."));
  assert.ok(!isTaken("Lasts 0.125 seconds.", "Длится 125 сек."));
  assert.ok(isTaken("For 1.50 seconds within 1200, by 0.125.", "В радиусе 1 200 на 1,5 сек., на 0,125."));
});

test("a spell that the catalog has no name for takes Valve's", () => {
  const files = { abilities: { heroes: [{ abilities: [], talents: [] }] }, items: { items: [] }, shop: [] };
  files.abilities.heroes[0].abilities.push({ key: "call", name: "Call", behaviour: "", figures: [] });
  const read = (name) => JSON.stringify(files[name] ?? [{ key: "coat" }, { key: "unknown" }]);
  const texts = { abilities: { call: ["Call", "吼"], coat: ["Coat of Blood", "血色外衣"] } };
  const { skills } = translatedFiles(read, { words: {} }, { tag: "zh-CN", words: {} }, texts);
  assert.deepEqual([skills[0].name, skills[1].name], ["血色外衣", undefined]);
});

test("a game that keeps the English names gets none of its strays", () => {
  const keys = ["axe", "lina", "lion"];
  assert.deepEqual(heroNames("ru", { heroes: { axe: ["Axe", "Акс"], lina: ["Lina", "Lina"] } }, keys), []);
  const heroes = { axe: ["Axe", "斧王"], lina: ["Lina", "莉娜"] };
  assert.deepEqual(heroNames("zh-CN", { heroes }, keys), ["zh-CN,axe,斧王\n", "zh-CN,lina,莉娜\n"]);
});

test("without Valve's text, a card still has its labels translated", () => {
  const card = { key: "blink", name: "Blink", behaviour: "Passive, AOE", figures: [["Cooldown", "6.5"]] };
  const files = {
    abilities: { heroes: [{ abilities: [card], talents: [] }] },
    items: { items: [] },
    skills: [],
    shop: [],
  };
  const [english, russian] = [
    { a: "Cooldown", b: "Passive" },
    { a: "Перезарядка", b: "Пассивная" },
  ];
  const { abilities } = translatedFiles(
    (name) => JSON.stringify(files[name]),
    { words: english },
    { tag: "ru", words: russian },
    {},
  );
  const [{ name, behaviour, figures }] = abilities.heroes[0].abilities;
  assert.deepEqual([name, behaviour, figures], ["Blink", "Пассивная · AOE", [["Перезарядка", "6,5"]]]);
  assert.deepEqual(abilities.heroes[0].untranslated, ["Blink"]);
});

test("an item keeps its level, and only those of its powers that have changed stay in English", () => {
  const powers = [
    { kind: "Active", name: "Burst", description: "Deals 600.", costs: [] },
    { kind: "Passive", name: "Chill", description: "Slows by 5%.", costs: [] },
  ];
  const dagon = { key: "dagon_3", name: "Dagon 3", stats: [], powers };
  const files = { abilities: { heroes: [] }, items: { items: [dagon] }, skills: [], shop: [dagon] };
  const texts = {
    items: { item_dagon_3: ["Dagon", "达贡"] },
    powers: {
      item_dagon_3: [
        "# Active: Burst\nDeals **500**.\n\n# Passive: Chill\nSlows by **-5%**.",
        "# 主动：冲击\n造成**500**。\n\n# 被动：寒冷\n减速**5%**。",
      ],
    },
  };
  const { shop } = translatedFiles(
    (name) => JSON.stringify(files[name]),
    { words: {} },
    { tag: "zh-CN", words: {} },
    texts,
  );
  assert.deepEqual(
    [shop[0].name, ...shop[0].powers.flatMap(({ name, description }) => [name, description])],
    ["达贡 3", "冲击", "Deals 600.", "寒冷", "减速5%。"],
  );
  assert.deepEqual(shop[0].untranslated, ["Active", "Deals 600.", "Passive"]);
});
