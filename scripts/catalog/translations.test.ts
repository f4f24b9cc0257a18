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

test("a game that keeps the English names gets none of its strays", () => {
  const keys = ["axe", "lina", "lion"];
  assert.deepEqual(heroNames("ru", { heroes: { axe: ["Axe", "Акс"], lina: ["Lina", "Lina"] } }, keys), []);
  const heroes = { axe: ["Axe", "斧王"], lina: ["Lina", "莉娜"] };
  assert.deepEqual(heroNames("zh-CN", { heroes }, keys), ["zh-CN,axe,斧王\n", "zh-CN,lina,莉娜\n"]);
});

test("without Valve's text, a card still has its labels translated", () => {
  const card = { key: "blink", name: "Blink", behaviour: "Passive, AOE", figures: [["Cooldown", "6.5"]] };
  const files = { abilities: { heroes: [{ abilities: [card], talents: [] }] }, items: { items: [] }, skills: [] };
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
});
