import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";

test("no two types of the app and its crates share a name", () => {
  // An associated type is indented.
  const declaration = String.raw`(^(pub\S* )?type|\b(struct|enum|trait)|choice!\((#\[.*\] )?) ?\K[A-Z]\w+(?= ?[<({;:=])`;
  const folders = ["src", "crates/dota/src", "crates/opendota/src", "crates/score-drafts/src"];
  const names = execFileSync("git", ["grep", "-hoP", declaration, "--", ...folders], { encoding: "utf8" }).split("\n");
  assert.ok(names.length > 200);
  assert.deepEqual(
    names.filter((name, position) => names.indexOf(name) !== position),
    [],
  );
});
