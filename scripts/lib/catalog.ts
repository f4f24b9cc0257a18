// Writes the catalog from the `dotaconstants` package, and prints what changed.
//
//   npx tsx scripts/lib/catalog.ts [--check] [--reviewed] [--from FOLDER]

import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";

import { changes } from "../catalog/changes.ts";
import { PATCH_FILE, catalogFiles } from "../catalog/files.ts";
import { gaps } from "../catalog/gaps.ts";
import { type Abilities, kits } from "../catalog/kits.ts";
import { coefficientChanges, notesIn } from "../catalog/notes.ts";
import { byOwner } from "../catalog/owners.ts";
import { shopGaps } from "../catalog/shop.ts";
import { listChanges } from "../catalog/standing.ts";
import { constants } from "./constants.ts";

const { check, reviewed, from } = parseArgs({
  options: { check: { type: "boolean" }, reviewed: { type: "boolean" }, from: { type: "string" } },
}).values;
const read = (path: string): string => readFileSync(path, "utf8");

function stopFor(problems: string[], advice: string): void {
  if (problems.length === 0) return;
  console.error([...problems.map((problem) => `  ${problem}`), `error: ${advice}`].join("\n"));
  process.exit(1);
}

const outdated = Object.entries(catalogFiles(from)).filter(([path, content]) => read(path) !== content);
if (check) {
  stopFor(
    outdated.map(([path]) => path),
    "the catalog is out of date; run this without --check",
  );
} else {
  for (const [path, content] of outdated) {
    const lines = path.endsWith(".json") ? changes(read(path), content) : content.split("\n", 1);
    console.log([path, ...lines].join("\n  "));
  }
  if (outdated.length === 0) console.log("The catalog is up to date.");
  const notes = notesIn(from);
  const since = read(PATCH_FILE).trim();
  stopFor(
    reviewed ? [] : [...coefficientChanges(notes, since), ...listChanges(byOwner(notes), since)],
    "these notes may change a formula or a list, so nothing was written. See “A new patch” in docs/data.md, then add --reviewed.",
  );
}
stopFor(
  [...gaps(kits(from), constants<Abilities>("abilities", from)), ...shopGaps(from)],
  "the catalog has gaps; mend them in scripts/catalog",
);
for (const [path, content] of outdated) writeFileSync(path, content);
