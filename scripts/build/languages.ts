// The languages, as `crates/phrasebook` compiles them.

import { runProgram } from "../lib/cargo.ts";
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
export async function readLanguages(): Promise<[Language, ...Language[]]> {
  return JSON.parse(await runProgram("--package=phrasebook")) as [Language, ...Language[]];
}

/** Words what a page says before the app has started. */
export function writtenIn({ tag, words }: Language, html: string): string {
  return html
    .replace(/(?<=<html lang=")[^"]*/, tag)
    .replace(/(?<=name="description"\s+content=")[^"]*/, () => escaped(words["site-description"] ?? ""))
    .replace(/(?<=data-say="([\w-]+)">)[^<]*/g, (_, key: string) => escaped(words[key] ?? ""));
}
