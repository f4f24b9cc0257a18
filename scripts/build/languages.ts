// The languages, as `crates/phrasebook` compiles them.

import { execFileSync } from "node:child_process";

import { escaped } from "../lib/html.ts";

export interface Language {
  tag: string;
  name: string;
  valvesName: string;
  /** The lines of the app's table. */
  table: string[];
  /** The messages of `page.ftl` and `abilities.ftl`. */
  words: Record<string, string>;
}

/** English first. */
export function readLanguages(): [Language, ...Language[]] {
  // It runs here, and so needs none of what a package does to the wasm's standard library.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("CARGO_UNSTABLE_")));
  const json = execFileSync("cargo", ["run", "--quiet", "--locked", "--package=phrasebook"], {
    encoding: "utf8",
    env,
    maxBuffer: Infinity,
  });
  return JSON.parse(json) as [Language, ...Language[]];
}

/** Words what a page says before the app has started. */
export function writtenIn({ tag, words }: Language, html: string): string {
  return html
    .replace(/(?<=<html lang=")[^"]*/, tag)
    .replace(/(?<=name="description"\s+content=")[^"]*/, () => escaped(words["site-description"] ?? ""))
    .replace(/(?<=data-say="([\w-]+)">)[^<]*/g, (_, key: string) => escaped(words[key] ?? ""));
}
