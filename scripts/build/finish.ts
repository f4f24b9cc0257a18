// Trunk's post-build hook: adds the boot script. A release is also split, compressed and made to work offline.

import { createHash } from "node:crypto";
import { cpSync, readFileSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";

import { transformSync } from "esbuild";

import type { BootTable } from "../../web/routes.ts";
import { runProgram } from "../lib/cargo.ts";
import { writeCompressed } from "../lib/compress.ts";
import { demoSettings, withSettings } from "../lib/settings.ts";
import { writeInventedBuilds } from "../stand-in/invented-builds.ts";
import { inventedPairs } from "../stand-in/invented-pairs.ts";
import { bootScript, workerScript } from "./browser-scripts.ts";
import { addData } from "./data.ts";
import { writtenIn } from "./languages.ts";
import { type App, splitApp } from "./split.ts";

const { TRUNK_STAGING_DIR: folder = "", TRUNK_PROFILE, TRUNK_PUBLIC_URL = "/", HERODEX_STAND_IN } = process.env;
const read = (file: string): string => readFileSync(join(folder, file), "utf8");
const write = (file: string, content: string | Buffer): void => writeFileSync(join(folder, file), content);

const languages = await addData(join(folder, "data"));

function files(): string[] {
  const all = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return all
    .filter((file) => statSync(join(folder, file)).isFile())
    .map((file) => file.replaceAll(sep, "/"))
    .sort();
}

/** Goes after the settings, which the boot script reads, and before anything that loads. */
function addBeforeIcon(html: string, tags: string): string {
  return html.replace('<link rel="icon"', (icon) => tags + icon);
}

/** Puts a hash in the data folder's name, so that it can be cached for good. */
function hashData(): string {
  const hash = createHash("sha256");
  for (const file of files().filter((name) => name.startsWith("data/"))) hash.update(read(file));
  const name = `data-${hash.digest("hex").slice(0, 16)}`;
  renameSync(join(folder, "data"), join(folder, name));
  return name;
}

function contentSecurityPolicy(html: string): string {
  const inlineScripts = [...html.matchAll(/<script[^>]*>(.*?)<\/script>/gs)].map((match) => match[1] ?? "");
  const hashes = inlineScripts.map((code) => `'sha256-${createHash("sha256").update(code).digest("base64")}'`);
  return [
    "default-src 'self'",
    `script-src 'self' 'wasm-unsafe-eval' ${hashes.join(" ")}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' https:",
    // Wide, because the two base URLs are set after the build.
    "connect-src 'self' https: http://127.0.0.1:* http://localhost:*",
    "object-src 'none'",
    "base-uri 'self'",
    "form-action 'none'",
  ].join("; ");
}

/** Puts the split app in place of Trunk's single file, which lacks the loader that it calls. */
function withSplitApp(html: string, app: App): string {
  for (const file of files().filter((name) => name.startsWith("herodex-"))) rmSync(join(folder, file));
  cpSync(app.path, join(folder, app.folder), { recursive: true });
  // Relative to <base>, which is then the one thing to edit for a sub-path.
  return html.replace(/(?<=["'])[^"']*herodex-[0-9a-f]+(_bg\.wasm|\.js)/g, `./${app.folder}/main$1`);
}

/** The offline worker fetches patch notes, and the game's text in another language, only when a page asks for it. */
const isForEveryone = (file: string): boolean => !/\/notes\/|\.[\w-]+\.json$/.test(file);

function release(page: string, app: App, table: BootTable): string {
  const data = hashData();
  const listed = files().filter((file) => file !== "index.html" && !/\.(br|gz)$/.test(file));
  // Not index.html: a deployer edits it, and a stale compressed copy would be served in its place.
  for (const file of listed.filter((name) => !name.startsWith(app.folder))) {
    writeCompressed(join(folder, file), readFileSync(join(folder, file)));
  }
  write("sw.js", workerScript(table));

  const minified = (css: string): string => transformSync(css, { loader: "css", minify: true }).code.trim();
  const html = page.replace(/<style[^>]*>(.*?)<\/style>/gs, (_, css: string) => `<style>${minified(css)}</style>`);
  const boot = bootScript(languages, table, app);
  const preload = /<link rel="(module)?preload"[^>]*>/g;
  const tags = [
    // Before the policy, at which Chromium stops looking ahead for downloads.
    ...(html.match(preload) ?? []).reverse(),
    `<meta http-equiv="Content-Security-Policy" content="${contentSecurityPolicy(boot + html)}">`,
    `<meta name="herodex-release" content="${createHash("sha256")
      .update(boot + html)
      .digest("hex")
      .slice(0, 16)}">`,
    `<meta name="herodex-data" content="${data}">`,
    `<meta name="herodex-files" content="${listed.filter(isForEveryone).join(" ")}">`,
    boot,
  ];
  return addBeforeIcon(html.replace(preload, ""), tags.join("\n"));
}

const bootTable = async (): Promise<BootTable> => JSON.parse(await runProgram("--bin=boot-table")) as BootTable;

const settled = withSettings(writtenIn(languages[0], read("index.html")), {
  ...(TRUNK_PUBLIC_URL.startsWith("/") && { base: TRUNK_PUBLIC_URL }),
  ...(HERODEX_STAND_IN && demoSettings(HERODEX_STAND_IN)),
});
const [table, app] = TRUNK_PROFILE === "release" ? await Promise.all([bootTable(), splitApp()]) : [];
const html = app ? withSplitApp(settled, app) : settled;
const isServedByTrunk = html.includes("__TRUNK_ADDRESS__");
write(
  "index.html",
  app && table && !isServedByTrunk
    ? release(html, app, table)
    : addBeforeIcon(html, `<meta name="herodex-development">${bootScript(languages, table, app)}`),
);
if (HERODEX_STAND_IN) {
  write("pairs.json", inventedPairs());
  writeInventedBuilds(folder);
}
