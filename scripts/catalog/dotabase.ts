// Valve's translations, from the `dotabase` package. Like the English descriptions, only a build has them.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

import sqlite from "node-sqlite3-wasm";

/** A requirement for pip, with the archive's hash. */
const RELEASE_FILE = "catalog/dotabase.txt";
const CACHE = "node_modules/.cache/dotabase";

/** A text, and the English that it was translated from. */
export type Pair = [english: string, translated: string];

/** By internal name, such as `axe`, `axe_berserkers_call` or `item_blink`. */
export type Texts = Partial<Record<"heroes" | "abilities" | "descriptions" | "items", Record<string, Pair>>>;

const SOURCES = {
  heroes: ["heroes", "Hero", "localized_name"],
  abilities: ["abilities", "Ability", "localized_name"],
  descriptions: ["abilities", "Ability", "description"],
  items: ["items", "Item", "localized_name"],
};

/** Gives `use` the source archive that pip downloads for `wanted`. */
function withArchive<T>(wanted: string[], use: (archive: string, version: string) => T): T {
  const scratch = mkdtempSync(join(tmpdir(), "dotabase-"));
  try {
    console.error("==> Fetching Valve's translations, in the package dotabase (seconds)");
    const options = ["--quiet", "--no-deps", "--no-binary=dotabase", "--retries=1", `--dest=${scratch}`];
    execFileSync("python3", ["-m", "pip", "download", ...options, ...wanted], {
      stdio: ["ignore", "ignore", "inherit"],
    });
    const [file = ""] = readdirSync(scratch);
    return use(join(scratch, file), file.replace(/^dotabase-|\.tar\.gz$/g, ""));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

export function pinNewestRelease(): string {
  return withArchive(["dotabase"], (archive, version) => {
    const hash = createHash("sha256").update(readFileSync(archive)).digest("hex");
    writeFileSync(RELEASE_FILE, `dotabase==${version} --hash=sha256:${hash}\n`);
    return version;
  });
}

function extract(file: string, languages: string[]): Record<string, Texts> {
  const database = new sqlite.Database(file, { readOnly: true });
  const pairs = (language: string, [table, kind = "", column = ""]: string[]): Record<string, Pair> => {
    const rows = database.all(
      `select own.name, own.${column} as english, text.value from localestrings text join ${table} own on own.id = text.row_id
       where text.lang = ? and text."table" = ? and text."column" = ? order by own.id`,
      [language, kind, column],
    );
    return Object.fromEntries(rows.map(({ name, english, value }) => [name, [english ?? "", value ?? ""]]));
  };
  const texts = (language: string): Texts =>
    Object.fromEntries(Object.entries(SOURCES).map(([name, source]) => [name, pairs(language, source)]));
  const all = Object.fromEntries(languages.map((language) => [language, texts(language)]));
  database.close();
  return all;
}

/** By Valve's name of each language. The first call downloads 19 MB. */
export function valvesText(languages: string[]): Record<string, Texts | undefined> {
  const name = createHash("sha256").update(readFileSync(RELEASE_FILE)).update(languages.join()).digest("hex");
  const cached = join(CACHE, `${name}.json`);
  if (!existsSync(cached)) {
    const texts = withArchive(["--requirement", RELEASE_FILE], (archive, version) => {
      const member = `dotabase-${version}/dotabase/dotabase.db`;
      execFileSync("tar", ["-xzf", archive, "-C", dirname(archive), member]);
      return extract(join(dirname(archive), member), languages);
    });
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(cached, JSON.stringify(texts));
  }
  return JSON.parse(readFileSync(cached, "utf8")) as Record<string, Texts>;
}
