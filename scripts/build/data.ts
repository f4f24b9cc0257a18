// Puts the generated data into a build. It is made again only when one of its sources has changed.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { type Language, readLanguages } from "./languages.ts";

const SOURCES = ["catalog", "crates/phrasebook", "languages", "package-lock.json", "public/data", "scripts"];
const CACHE = "node_modules/.cache/herodex-data.json";

interface Generated {
  /** Of the sources. */
  hash: string;
  languages: [Language, ...Language[]];
  files: Record<string, string>;
}

function hashOfSources(): string {
  const filesIn = (path: string): string[] =>
    statSync(path).isFile() ? [path] : readdirSync(path).flatMap((name) => filesIn(join(path, name)));
  const hash = createHash("sha256");
  for (const file of SOURCES.flatMap(filesIn).sort()) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

async function generated(): Promise<Generated> {
  const hash = hashOfSources();
  const cached = existsSync(CACHE) ? (JSON.parse(readFileSync(CACHE, "utf8")) as Generated) : undefined;
  if (cached?.hash === hash) return cached;

  const languages = await readLanguages();
  // Merely loading these modules takes a while.
  const { files, isWhole } = (await import("./data-files.ts")).dataFiles(languages);
  if (isWhole) {
    // In two steps, since another build may be reading it.
    mkdirSync(dirname(CACHE), { recursive: true });
    writeFileSync(`${CACHE}.${process.pid}`, JSON.stringify({ hash, languages, files }));
    renameSync(`${CACHE}.${process.pid}`, CACHE);
  }
  return { hash, languages, files };
}

/** Gives the languages too, English first. */
export async function addData(folder: string): Promise<[Language, ...Language[]]> {
  const { languages, files } = await generated();
  mkdirSync(join(folder, "notes"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return languages;
}
