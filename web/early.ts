// Starts a page's code and requests beside the main download. `src/browser/early.rs` takes the requests over.

import { setting, stored } from "./page.ts";
import { needsOf } from "./routes.ts";
import { FETCHED_AT, type Reply, standByFor, unlessAnswered } from "./stand-by.ts";

/** The files of each section, in the app's folder. The build fills it in. */
declare const SECTIONS: { folder: string; files: Record<string, string[] | undefined> };

/** A reply that the app has not asked for by then must not pass for a new one later. */
const KEPT_MS = 20_000;

const early: Record<string, { response: Reply; controller: AbortController }> = {};

/** Buffers the body here, so that the app can read it all before its first paint. */
function start(key: string, ask: (signal: AbortSignal) => Reply): Reply {
  const controller = new AbortController();
  const buffer = new TransformStream({}, {}, new ByteLengthQueuingStrategy({ highWaterMark: 1_000_000 }));
  const response = ask(controller.signal).then((reply) =>
    reply?.body ? new Response(reply.body.pipeThrough(buffer), reply) : reply,
  );
  // The app reports a failure once it has taken over.
  response.catch(() => undefined);
  early[key] = { response, controller };
  return response;
}

const download = (url: string): Reply => start(url, (signal) => fetch(url, { signal }));

/** Async, so that a page with no `caches` gets a rejection. */
const savedReply = async (url: string): Reply => caches.match(url, { cacheName: "herodex-replies-1" });

function mayAsk(api: string, count: number): boolean {
  const { minute, day, sent } = stored(`herodex.quota.${api}`);
  const recent = Array.isArray(sent) ? sent.filter((time: number) => time > Date.now() - 60_000).length : 0;
  const isBlocked = Number(minute) > Date.now() || Number(day) > Date.now();
  return !isBlocked && recent + count <= Number(setting("requests-per-minute"));
}

export function startEarlyRequests(): void {
  Object.assign(window, { herodexEarly: early });
  addEventListener("TrunkApplicationStarted", () =>
    setTimeout(() => Object.assign(window, { herodexEarly: {} }), KEPT_MS),
  );
  const base = new URL(document.baseURI).pathname;
  const needs = needsOf(location.pathname.slice(base.length), new URLSearchParams(location.search));

  for (const file of SECTIONS.files[needs.section ?? ""] ?? []) {
    const link = { rel: "preload", as: "fetch", crossOrigin: "anonymous", href: `${SECTIONS.folder}/${file}.wasm` };
    document.head.append(Object.assign(document.createElement("link"), link));
  }
  if (needs.data) download(`${base}${setting("data") || "data"}/${needs.data}`);

  const [api, paths] = [setting("api-url").replace(/\/+$/, ""), needs.api ?? []];
  for (const path of api ? paths : []) {
    const url = api + path;
    start(`saved ${url}`, async () => {
      const [saved, standBy] = [await savedReply(url).catch(() => undefined), standByFor(path)];
      if (saved && Number(saved.headers.get(FETCHED_AT)) >= (standBy?.fetchedAt ?? 0)) return saved;
      const live = mayAsk(api, paths.length) ? download(url) : undefined;
      return (standBy && (await unlessAnswered(standBy, live))) ?? saved;
    });
  }
}
