import assert from "node:assert/strict";
import { test } from "node:test";

import { needsOf } from "../../web/routes.ts";

test("the names that every object has are no page, hero or query to the boot script", () => {
  const row = { path: "heroes/{hero}", sections: ["hero"], requests: ["{api}/heroes/{id}"], byQuery: {} };
  globalThis.BOOT_TABLE = { heroes: ["", "axe"], rows: [row] };
  for (const name of Object.getOwnPropertyNames(Object.prototype)) {
    assert.deepEqual(needsOf(name, ""), { sections: [], requests: [] });
    assert.deepEqual(needsOf(`heroes/${name}`, "").requests, []);
    assert.deepEqual(needsOf("heroes/axe", name).requests, ["{api}/heroes/1"]);
  }
});
