// Cuts the release wasm into the app's main file and the files of its sections.

import { execFile, execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";

import { buildSync } from "esbuild";

import { writeCompressed } from "../lib/compress.ts";

const FEATURES = ["--enable-bulk-memory", "--enable-nontrapping-float-to-int", "--enable-sign-ext"];
// The last three keep similar functions whole and side by side, which compresses better.
const OPTIMISE = [
  "-Oz",
  "--strip-producers",
  "--one-caller-inline-max-function-size=40",
  "--skip-pass=merge-similar-functions",
  "--reorder-functions-by-name",
];
const SMALL_CHUNK_BYTES = 2500;
const MOST_SHARED_SECTION = "matches";

export interface App {
  /** Where its files are, each with compressed copies. */
  path: string;
  /** Holds a hash. The files name one another, so they are hashed together. */
  folder: string;
  /** The files that each section needs, less their ending. */
  files: Record<string, string[]>;
}

function cargoOutput(): string {
  const metadata = execFileSync("cargo", ["metadata", "--no-deps", "--format-version=1"], { encoding: "utf8" });
  return join(
    (JSON.parse(metadata) as { target_directory: string }).target_directory,
    "wasm32-unknown-unknown/release",
  );
}

/**
 * Most of what two sections share is a function or two, and a section would need dozens of such files. This joins
 * them, and gives the loader that reads them so. Those that a link to a match needs are kept apart from the rest.
 */
function joinSmallChunks(loader: string, app: string): string {
  const mostShared = new Set(filesOfSections(loader)[MOST_SHARED_SECTION]);
  const bundles: Record<string, Buffer[]> = {};
  const joined = loader.replace(
    /fetch\(new URL\("\.\/(chunk_\d+)\.wasm", import\.meta\.url\)\)/g,
    (call, chunk: string) => {
      const part = readFileSync(join(app, `${chunk}.wasm`));
      if (part.length > SMALL_CHUNK_BYTES) return call;
      const bundle = mostShared.has(chunk) ? `shared_${MOST_SHARED_SECTION}` : "shared";
      const parts = (bundles[bundle] ??= []);
      const start = Buffer.concat(parts).length;
      parts.push(part);
      rmSync(join(app, `${chunk}.wasm`));
      return `fetchPart(new URL("./${bundle}.wasm", import.meta.url), ${start}, ${start + part.length})`;
    },
  );
  for (const [bundle, parts] of Object.entries(bundles))
    writeFileSync(join(app, `${bundle}.wasm`), Buffer.concat(parts));
  return joined;
}

/** The splitter's own `fetch` would wait for ever. */
function withOwnDownloads(loader: string): string {
  const patient = loader.replaceAll("fetch(new URL(", "fetchSection(new URL(");
  if (patient === loader) throw new Error("the splitter's loader fetches no section");
  return `import { fetchPart, fetchSection } from ${JSON.stringify(resolve("web/parts.ts"))};\n${patient}`;
}

/** In the splitter's loader, a comment over each shared chunk names the sections that need it. */
function filesOfSections(loader: string): Record<string, string[]> {
  const files: Record<string, string[]> = {};
  for (const [, section = ""] of loader.matchAll(/"\.\/split_(\w+)\.wasm"/g)) files[section] = [`split_${section}`];
  for (const [, sections = "", chunk = ""] of loader.matchAll(/\/\* ([\w, ]+) \*\/[^"]*"\.\/(\w+)\.wasm"/g)) {
    for (const section of sections.split(", ")) files[section] = [...new Set([...(files[section] ?? []), chunk])];
  }
  if (Object.keys(files).length === 0) throw new Error("the splitter's loader names no section");
  return files;
}

/** Gives `raw` the main file, the files of the sections, and the scripts that load them. */
function splitAndBind(whole: string, raw: string): void {
  const main = join(raw, "main.wasm");
  execFileSync("wasm-split-cli", [whole, raw], { stdio: ["ignore", "ignore", "inherit"] });
  const bindings = ["--target=web", "--out-name=main", "--no-demangle", "--keep-lld-exports", "--no-typescript"];
  execFileSync("wasm-bindgen", [main, ...bindings, "--out-dir", raw]);
  rmSync(main);
}

async function cut(wasm: string, work: string): Promise<void> {
  const raw = join(work, "raw");
  const app = join(work, "app");
  for (const folder of [raw, app]) mkdirSync(folder, { recursive: true });
  splitAndBind(wasm, raw);

  const waiting = readdirSync(raw).filter((file) => file.endsWith(".wasm"));
  const optimiseNext = async (): Promise<void> => {
    for (let file; (file = waiting.pop());) {
      await promisify(execFile)("wasm-opt", [...FEATURES, ...OPTIMISE, join(raw, file), "-o", join(app, file)]);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, optimiseNext));
  const loader = join(raw, "__wasm_split.js");
  writeFileSync(loader, withOwnDownloads(joinSmallChunks(readFileSync(loader, "utf8"), app)));
  for (const file of readdirSync(app)) writeCompressed(join(app, file), readFileSync(join(app, file)));
  // One script, or the loader would cost a round trip of its own.
  const entryPoints = [join(raw, "main.js")];
  const options = { bundle: true, minify: true, format: "esm", write: false, logLevel: "error" } as const;
  const [script] = buildSync({ ...options, entryPoints }).outputFiles;
  writeCompressed(join(app, "main.js"), script?.text ?? "");
}

/** The work is kept beside cargo's output, so a daily snapshot of the same code does not repeat it. */
export async function splitApp(): Promise<App> {
  const output = cargoOutput();
  const wasm = join(output, "herodex.wasm");
  const inputs = [wasm, "web/parts.ts", "scripts/build/split.ts"];
  const hash = inputs.reduce((sum, input) => sum.update(readFileSync(input)), createHash("sha256"));
  const folder = `app-${hash.digest("hex").slice(0, 16)}`;
  const all = join(output, "split");
  const work = join(output, "split", folder);
  if (!existsSync(work)) {
    rmSync(all, { recursive: true, force: true });
    await cut(wasm, join(all, "unfinished"));
    renameSync(join(all, "unfinished"), work);
  }
  const files = filesOfSections(readFileSync(join(work, "raw/__wasm_split.js"), "utf8"));
  return { path: join(work, "app"), folder, files };
}
