// Adds prerendered pages to a release build. `scripts/package --help` lists the settings.
//
//   tsx scripts/snapshot/main.ts FOLDER SOURCE [SETTING…]

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";

import { readLanguages, writtenIn } from "../build/languages.ts";
import { runProgram } from "../lib/cargo.ts";
import { writeCompressed } from "../lib/compress.ts";
import { addToHead, escaped } from "../lib/html.ts";
import { withSettings } from "../lib/settings.ts";
import { writeInventedBuilds } from "../stand-in/invented-builds.ts";
import { inventedPairs } from "../stand-in/invented-pairs.ts";
import { type Page, pageDocument, sitemap } from "./documents.ts";
import { type Reply, replyFrom } from "./source.ts";

/** The highest takes a minute over all pages, for a few percent. */
const PAGE_QUALITY = 9;

const render = async (job: object): Promise<Page[]> =>
  JSON.parse(await runProgram("--bin=snapshot", JSON.stringify(job))) as Page[];

async function main(): Promise<void> {
  const text = { type: "string" } as const;
  const names = { site: text, lang: text, base: text, "api-url": text, "user-url": text, "default-user": text };
  const options = { ...names, "requests-per-minute": text, demo: { type: "boolean" } } as const;
  const { positionals, values } = parseArgs({ options, allowPositionals: true });
  const [folder = "", source = ""] = positionals;
  const { site, demo = false, lang = "en", ...settings } = values;
  const languages = await readLanguages();
  const language = languages.find(({ tag }) => tag.toLowerCase() === lang.toLowerCase());
  if (!language) throw new Error(`--lang ${lang} is none of ${languages.map(({ tag }) => tag).join(", ")}`);
  if (site !== undefined && !/^https?:\/\/[^/]/.test(site)) throw new Error(`--site ${site} is not an http(s) URL`);
  if (!/^[1-9]\d*$/.test(settings["requests-per-minute"] ?? "1"))
    throw new Error("--requests-per-minute is not a whole number above zero");
  const base = `/${settings.base ?? (site ? new URL(site).pathname : "")}/`.replace(/\/+/g, "/");
  const root = site && new URL(site).origin + base.slice(0, -1);

  const built = readFileSync(join(folder, "index.html"), "utf8");
  const dataFolder = join(folder, /name="herodex-data" content="([^"]*)"/.exec(built)?.[1] ?? "data");
  const heroStats = await replyFrom(source, "/heroStats");
  const teams = await replyFrom(source, "/teams");
  const pages = await render({ base, language: language.tag, isDemo: demo, dataFolder, heroStats, teams });

  const write = (file: string, content: string, quality?: number): void => {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeCompressed(join(folder, file), content, quality);
  };
  const keep = ({ body, fetchedAt }: Reply): { file: string; fetchedAt: number } => {
    const file = `snapshot-${createHash("sha256").update(body).digest("hex").slice(0, 16)}/reply.json`;
    write(file, body);
    return { file, fetchedAt };
  };
  // `web/stand-by.ts` reads this.
  const replies = { "/heroStats": keep(heroStats), "/teams": keep(teams) };

  const index = addToHead(
    withSettings(writtenIn(language, built), { ...settings, base, ...(demo && { demo: "on" }) }),
    `<meta name="herodex-snapshot" content="${escaped(JSON.stringify(replies))}">`,
  );
  for (const page of pages) write(`${page.url}.html`, pageDocument(index, page, language, root), PAGE_QUALITY);
  if (root) write("sitemap.xml", sitemap(pages, root, new Date(heroStats.fetchedAt)));
  if (demo) {
    writeFileSync(join(folder, "pairs.json"), inventedPairs());
    writeInventedBuilds(folder);
  }
  writeFileSync(join(folder, "index.html"), index);
  console.error(`==> Rendered ${pages.length} pages`);
}

await main().catch((error: Error) => {
  console.error(`error: the snapshot failed: ${error.message}`);
  process.exitCode = 1;
});
