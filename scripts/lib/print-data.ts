// Prints files of a build's data folder, one to a line, for the tests that have no build.
//
//   npx tsx scripts/lib/print-data.ts NAME…

import { readFileSync } from "node:fs";

import { dataFiles } from "../build/data-files.ts";
import type { Language } from "../build/languages.ts";

// Without their messages, which would take a build of `phrasebook`.
const languages = readFileSync("languages/languages.txt", "utf8")
  .split("\n")
  .filter((line) => line && !line.startsWith("#"))
  .map((line): Language => {
    const [tag = "", name = "", valvesName = ""] = line.split(",");
    return { tag, name, valvesName, table: [], words: {} };
  });
const { files, isWhole } = dataFiles(languages as [Language, ...Language[]]);
if (!isWhole) process.exit(1);
for (const name of process.argv.slice(2)) console.log(files[name]);
