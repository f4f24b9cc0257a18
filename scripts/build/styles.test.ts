import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";

const read = (file: string) => readFileSync(`style/${file}`, "utf8").replace(/\/\*.*?\*\//gs, "");

test("each style sheet is wholly in a layer whose place is listed", () => {
  const listed = read("layers.css").match(/(?<= )\w+(?=[,;])/g);
  for (const file of readdirSync("style").filter((name) => name !== "layers.css")) {
    const outermost = read(file).match(/^\S.*/gm);
    assert.equal(outermost.length, 2, file);
    assert.ok(listed.includes(/^@layer (\w+) \{$/.exec(outermost[0])?.[1]), file);
  }
});
