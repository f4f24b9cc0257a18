// Stops `scripts/package` before its build if the file of `--pairs` is no table.

import { readFileSync } from "node:fs";

import { check } from "./table.ts";

const [file = ""] = process.argv.slice(2);
try {
  check(readFileSync(file, "utf8"));
} catch (error) {
  console.error(`error: ${file} is no table from scripts/gather: ${(error as Error).message}`);
  process.exitCode = 1;
}
