import assert from "node:assert/strict";
import { test } from "node:test";

import { merged } from "./releases.ts";

test("what has left the game keeps the name that it last had", () => {
  const releases = [
    { items: { blink: ["Blink", "闪烁"] } },
    { items: { blink: ["Blink", "跳刀"] } },
    { items: { cornucopia: ["Cornucopia", "丰饶之环"] } },
    { items: { cornucopia: ["Cornucopia", "丰饶"] } },
  ];
  assert.deepEqual(Object.values(merged(releases).items), [
    ["Cornucopia", "丰饶之环"],
    ["Blink", "闪烁"],
  ]);
});

test("a description that has lost its middle gives way to the earlier one", () => {
  const whole = ["Turns invisible, and then stuns.", "进入隐身，然后攻击会眩晕目标。"];
  const chosen = (pair) => merged([{ powers: { walk: pair } }, { powers: { walk: whole } }]).powers.walk;
  assert.deepEqual(chosen([whole[0], "进入隐身，然后眩晕目标。"]), whole);
  assert.deepEqual(chosen(["Turns invisible, and later stuns.", "进入眩晕目标。"]), whole);
  const reworked = ["Turns invisible.", "英雄进入隐身状态。"];
  assert.deepEqual(chosen(reworked), reworked);
});
