// Starts a page's code and requests beside the main download. `src/browser/early.rs` takes the requests over.

import { dataFileSuffix } from "./language.ts";
import { setting, stored, wasmStarted } from "./page.ts";
import { needsOf } from "./routes.ts";
import { FETCHED_AT, type Reply, standByFor, unlessAnswered } from "./stand-by.ts";

/** The files of each section, in the app's folder. The build fills it in. */
declare const SECTIONS: { folder: string; files: Record<string, string[] | undefined> };

/** A reply that the app has not asked for by then must not pass for a new one later. */
const KEPT_MS = 20_000;
/** The longest that the app waits for saved replies before it shows the page without them. */
const SAVED_WAIT_MS = 200;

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

/** Its body is in memory, where the app can read it without giving way to a frame. */
async function savedReply(url: string): Reply {
  const saved = await caches.match(url, { cacheName: "herodex-replies-1" });
  if (!saved) return undefined;
  const bytes = new Uint8Array(await saved.arrayBuffer());
  const start = (stream: ReadableStreamDefaultController): void => {
    stream.enqueue(bytes);
    stream.close();
  };
  return new Response(new ReadableStream({ start }), saved);
}

const ledger = (api: string): Record<string, unknown> => stored(`herodex.quota.${api}`);

function mayAsk(api: string, count: number): boolean {
  const { minute, day, sent } = ledger(api);
  const recent = Array.isArray(sent) ? sent.filter((time: number) => time > Date.now() - 60_000).length : 0;
  const isBlocked = Number(minute) > Date.now() || Number(day) > Date.now();
  return !isBlocked && recent + count <= Number(setting("requests-per-minute"));
}

export function startEarlyRequests(): void {
  Object.assign(window, { herodexEarly: early });
  void wasmStarted.then(() => setTimeout(() => Object.assign(window, { herodexEarly: {} }), KEPT_MS));
  const base = new URL(document.baseURI).pathname;
  const needs = needsOf(location.pathname.slice(base.length), location.search.slice(1));

  for (const file of new Set(needs.sections.flatMap((section) => SECTIONS.files[section] ?? []))) {
    const link = { rel: "preload", as: "fetch", crossOrigin: "anonymous", href: `${SECTIONS.folder}/${file}.wasm` };
    document.head.append(Object.assign(document.createElement("link"), link));
  }
  const under = (root: string): string[] =>
    needs.requests.filter((request) => request.startsWith(root)).map((request) => request.slice(root.length));
  for (const file of under("{data}"))
    void download(`${base}${setting("data") || "data"}${file.replace("{language}", dataFileSuffix)}`);
  for (const file of under("{site}/")) void download(base + file);

  const api = setting("api-url").replace(/\/+$/, "");
  const paths = under("{api}");
  const isFirstVisit = !ledger(api).sent;
  const lookups = (api ? paths : []).map((path) => {
    const url = api + path;
    const standBy = standByFor(path);
    const ask = (): Reply | undefined => (mayAsk(api, paths.length) ? download(url) : undefined);
    // A busy page can keep the lookup waiting, and a first visit has nothing to find.
    const asked = isFirstVisit ? ask() : undefined;
    const lookup = savedReply(url).catch(() => undefined);
    void start(`saved ${url}`, async () => {
      const saved = await lookup;
      if (saved && Number(saved.headers.get(FETCHED_AT)) >= (standBy?.fetchedAt ?? 0)) return saved;
      const live = asked ?? ask();
      return (standBy && (await unlessAnswered(standBy, live))) ?? saved;
    });
    return lookup;
  });
  const tooLate = wasmStarted.then(() => new Promise((resolve) => setTimeout(resolve, SAVED_WAIT_MS)));
  Object.assign(window, { herodexSavedRead: Promise.race([Promise.all(lookups), tooLate]) });
}
