// Stops `scripts/package` before its build if the folder of `--builds` is no table.

import { check } from "./folder.ts";

const [folder = ""] = process.argv.slice(2);
try {
  check(folder);
} catch (error) {
  console.error(`error: ${folder} is no folder of builds from scripts/gather: ${(error as Error).message}`);
  process.exitCode = 1;
}
