// Stops `scripts/package` before its build if the file of `--pairs` or `--positions` is no table.

import { readFileSync } from "node:fs";

import { check as checkPairs } from "../pairs/table.ts";
import { check as checkPositions } from "../positions/file.ts";

const [kind, file = ""] = process.argv.slice(2);
const check = kind === "pairs" ? checkPairs : checkPositions;
try {
  check(readFileSync(file, "utf8"));
} catch (error) {
  console.error(`error: ${file} is no table from scripts/gather: ${(error as Error).message}`);
  process.exitCode = 1;
}
