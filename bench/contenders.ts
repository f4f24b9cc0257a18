// Builds and serves the apps that are compared, and the API that they share.

import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { brotliCompressSync } from "node:zlib";

import { buildSync, transformSync } from "esbuild";

import type { Hero } from "../scripts/lib/constants.ts";
import { type Listening, listen } from "../scripts/lib/listen.ts";
import { withSettings } from "../scripts/lib/settings.ts";
import { type Site, serveSite } from "../scripts/lib/static-site.ts";
import { heroStats } from "../scripts/stand-in/invented-heroes.ts";
import { TEAMS } from "../scripts/stand-in/invented-people.ts";

export const OUT = "bench/out";

export function bundle(entry: string): string {
  const options = { bundle: true, minify: true, write: false, jsx: "automatic", format: "esm" } as const;
  return (
    buildSync({ ...options, entryPoints: [entry], define: { "process.env.NODE_ENV": '"production"' } }).outputFiles[0]
      ?.text ?? ""
  );
}

/** Answers every path with `copies` times the 127 heroes. */
export function serveApi(copies: number, delayMs: number): Promise<Listening> {
  const heroes = heroStats() as Hero[];
  const copy = (number: number): Hero[] =>
    heroes.map((hero) =>
      number === 0
        ? hero
        : {
            ...hero,
            id: hero.id + number * 1000,
            name: `${hero.name}${number}`,
            localized_name: `${hero.localized_name} ${number}`,
          },
    );
  const body = brotliCompressSync(JSON.stringify(Array.from({ length: copies }, (_, number) => copy(number)).flat()));
  return listen(0, async (_, response) => {
    await sleep(delayMs);
    response
      .writeHead(200, {
        "Access-Control-Allow-Origin": "*",
        "Content-Type": "application/json",
        "Content-Encoding": "br",
      })
      .end(body);
  });
}

export const serveHerodex = (api: string): Promise<Site> =>
  serveSite(`${OUT}/herodex`, (html) => withSettings(html, { "api-url": api, "requests-per-minute": "6000" }));

/** The same build, with a snapshot that is a day old. */
export function serveSnapshot(api: string): Promise<Listening> {
  const folder = `${OUT}/snapshot`;
  const replies = `${OUT}/replies`;
  const yesterday = new Date(Date.now() - 90_000_000);
  rmSync(folder, { recursive: true, force: true });
  cpSync(`${OUT}/herodex`, folder, { recursive: true });
  mkdirSync(replies, { recursive: true });
  for (const [name, reply] of Object.entries({ heroStats: heroStats(), teams: TEAMS })) {
    writeFileSync(`${replies}/${name}.json`, JSON.stringify(reply));
    utimesSync(`${replies}/${name}.json`, yesterday, yesterday);
  }
  execFileSync("node", ["--import", "tsx", "scripts/snapshot/main.ts", folder, replies, `--api-url=${api}`]);
  return serveSite(folder, (html) => html);
}

/** It has Herodex's markup and style sheets, so the browser skips off-screen rows for it too. */
export function serveBaseline(api: string, { preloadsApi = false } = {}): Promise<Listening> {
  const folder = `${OUT}/baseline`;
  const file = "app-00000000.js";
  const code = bundle("bench/baseline/main.tsx");
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/${file}`, code);
  writeFileSync(`${folder}/${file}.br`, brotliCompressSync(code));
  const sheets = ["tokens", "base", "shell", "table", "figures", "pages"].map((name) =>
    readFileSync(`style/${name}.css`, "utf8"),
  );
  const head = [
    `<meta charset="utf-8"><meta name="api" content="${api}"><link rel="icon" href="data:,">`,
    preloadsApi ? `<link rel="preload" as="fetch" crossorigin href="${api}/heroStats">` : "",
    `<script type="module" src="/${file}"></script>`,
    `<style>${transformSync(sheets.join(""), { loader: "css", minify: true }).code}</style>`,
  ];
  return serveSite(folder, () => `<!doctype html><html lang="en"><head>${head.join("")}</head><body></body></html>`);
}
