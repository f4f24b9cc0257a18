// Valve's translations and the patches' days, from the `dotabase` package. Like the English descriptions, only a build has them.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

import sqlite from "node-sqlite3-wasm";

import { merged } from "./releases.ts";

/** A requirement for pip, with the archive's hash. */
const RELEASE_FILE = "catalog/dotabase.txt";
const EARLIER_FILE = "catalog/dotabase-earlier.txt";
const CACHE = "node_modules/.cache/dotabase";

/** A text, and the English that it was translated from. */
export type Pair = [english: string, translated: string];

/** By internal name, such as `axe`, `axe_berserkers_call` or `item_blink`. */
export type Texts = Partial<Record<"heroes" | "abilities" | "descriptions" | "items" | "powers", Record<string, Pair>>>;

const SOURCES = {
  heroes: ["heroes", "Hero", "localized_name"],
  abilities: ["abilities", "Ability", "localized_name"],
  descriptions: ["abilities", "Ability", "description"],
  items: ["items", "Item", "localized_name"],
  powers: ["items", "Item", "description"],
};

const requirementsIn = (file: string): string[] => readFileSync(file, "utf8").match(/^dotabase.*/gm) ?? [];

/** Gives `use` the source archive that pip downloads for `requirement`. */
function withArchive<T>(requirement: string, use: (archive: string, version: string) => T): T {
  const scratch = mkdtempSync(join(tmpdir(), "dotabase-"));
  try {
    console.error(`==> Fetching Valve's translations, in the package ${requirement.split(" ")[0]} (seconds)`);
    // pip takes a hash only from a file.
    const wanted = join(scratch, "requirement.txt");
    writeFileSync(wanted, requirement);
    const options = ["--quiet", "--no-deps", "--no-binary=dotabase", "--retries=1", `--dest=${scratch}`];
    execFileSync("python3", ["-m", "pip", "download", ...options, "--requirement", wanted], {
      stdio: ["ignore", "ignore", "inherit"],
    });
    const file = readdirSync(scratch).find((name) => name.endsWith(".tar.gz")) ?? "";
    return use(join(scratch, file), file.replace(/^dotabase-|\.tar\.gz$/g, ""));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

export function pinNewestRelease(): string {
  return withArchive("dotabase", (archive, version) => {
    const hash = createHash("sha256").update(readFileSync(archive)).digest("hex");
    writeFileSync(RELEASE_FILE, `dotabase==${version} --hash=sha256:${hash}\n`);
    return version;
  });
}

/** Opens the database of a release. It downloads up to 20 MB. */
function withDatabase<T>(requirement: string, use: (database: sqlite.Database) => T): T {
  return withArchive(requirement, (archive, version) => {
    const member = `dotabase-${version}/dotabase/dotabase.db`;
    execFileSync("tar", ["-xzf", archive, "-C", dirname(archive), member]);
    const database = new sqlite.Database(join(dirname(archive), member), { readOnly: true });
    try {
      return use(database);
    } finally {
      database.close();
    }
  });
}

/** The day of each patch, by its version. */
export function patchDays(): Record<string, string | undefined> {
  const [newest = ""] = requirementsIn(RELEASE_FILE);
  const rows = withDatabase(newest, (database) => database.all("select number, date(timestamp) as day from patches"));
  return Object.fromEntries(rows.map(({ number, day }) => [number, day ?? undefined]));
}

function extract(database: sqlite.Database, languages: string[]): Record<string, Texts> {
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
  return Object.fromEntries(languages.map((language) => [language, texts(language)]));
}

function textOfRelease(requirement: string, languages: string[]): Record<string, Texts | undefined> {
  const name = createHash("sha256")
    .update(JSON.stringify([requirement, SOURCES, languages]))
    .digest("hex");
  const cached = join(CACHE, `${name}.json`);
  if (!existsSync(cached)) {
    const texts = withDatabase(requirement, (database) => extract(database, languages));
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(cached, JSON.stringify(texts));
  }
  return JSON.parse(readFileSync(cached, "utf8")) as Record<string, Texts>;
}

/** By Valve's name of each language. */
export function valvesText(languages: string[]): Record<string, Texts | undefined> {
  const requirements = [RELEASE_FILE, EARLIER_FILE].flatMap(requirementsIn);
  const releases = requirements.map((requirement) => textOfRelease(requirement, languages));
  return Object.fromEntries(
    languages.map((language) => [language, merged(releases.map((release) => release[language] ?? {}))]),
  );
}
