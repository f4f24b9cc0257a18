// Trunk's post-build hook: adds the boot script and, to a release, all that makes it fast, safe and offline.

import { createHash } from "node:crypto";
import { readFileSync, readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";

import { type Loader, transformSync } from "esbuild";

import { withDescriptions } from "../catalog/kits.ts";
import { demoSettings, withSettings } from "./settings.ts";

const { TRUNK_STAGING_DIR: folder = "", TRUNK_PROFILE, TRUNK_PUBLIC_URL = "/", HERODEX_STAND_IN } = process.env;
const read = (file: string): string => readFileSync(join(folder, file), "utf8");
const write = (file: string, content: string | Buffer): void => writeFileSync(join(folder, file), content);
const minify = (code: string, loader: Loader): string => transformSync(code, { loader, minify: true }).code.trim();
const script = (source: string): string =>
  transformSync(readFileSync(source, "utf8"), { loader: "ts", minify: true, format: "iife" }).code.trim();

function files(): string[] {
  const all = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return all
    .filter((file) => statSync(join(folder, file)).isFile())
    .map((file) => file.replaceAll(sep, "/"))
    .sort();
}

/** Goes after the settings, which the boot script reads, and before anything that loads. */
function addToHead(html: string, tags: string): string {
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

function precompress(file: string): void {
  const content = readFileSync(join(folder, file));
  write(`${file}.br`, brotliCompressSync(content));
  write(`${file}.gz`, gzipSync(content, { level: 9 }));
}

function release(page: string): string {
  const data = hashData();
  for (const file of files().filter((name) => name.endsWith(".js"))) write(file, minify(read(file), "js"));
  const listed = files().filter((file) => file !== "index.html");
  // Not index.html: a deployer edits it, and a stale compressed copy would be served in its place.
  listed.forEach(precompress);
  write("sw.js", script("scripts/web/worker/sw.ts"));

  const html = page
    // Relative to <base>, which is then the one thing to edit for a sub-path.
    .replace(new RegExp(`(["'])${TRUNK_PUBLIC_URL}(herodex-|snippets/)`, "g"), "$1./$2")
    .replace(/<style[^>]*>(.*?)<\/style>/gs, (_, css: string) => `<style>${minify(css, "css")}</style>`);
  const boot = `<script>${script("scripts/web/boot.ts")}</script>`;
  const preload = /<link rel="(module)?preload"[^>]*>/g;
  const tags = [
    // Before the policy, at which Chromium stops looking ahead for downloads.
    ...(html.match(preload) ?? []).reverse(),
    `<meta http-equiv="Content-Security-Policy" content="${contentSecurityPolicy(boot + html)}">`,
    `<meta name="herodex-data" content="${data}">`,
    `<meta name="herodex-files" content="${listed.join(" ")}">`,
    boot,
  ];
  return addToHead(html.replace(preload, ""), tags.join("\n"));
}

write("data/abilities.json", withDescriptions(read("data/abilities.json")));
let html = withSettings(read("index.html"), {
  ...(TRUNK_PUBLIC_URL.startsWith("/") && { base: TRUNK_PUBLIC_URL }),
  ...(HERODEX_STAND_IN && demoSettings(HERODEX_STAND_IN)),
});
const isServedByTrunk = html.includes("__TRUNK_ADDRESS__");
if (TRUNK_PROFILE === "release" && !isServedByTrunk) {
  html = release(html);
} else {
  html = addToHead(html, `<meta name="herodex-development"><script>${script("scripts/web/boot.ts")}</script>`);
}
write("index.html", html);
