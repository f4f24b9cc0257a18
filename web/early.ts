// Starts a page's code and requests beside the main download. `src/browser/early.rs` takes the requests over.

import { setting, stored } from "./page.ts";
import { needsOf } from "./routes.ts";

/** The files of each section, in the app's folder. The build fills it in. */
declare const SECTIONS: { folder: string; files: Record<string, string[] | undefined> };

/** A reply that the app has not asked for by then must not pass for a new one later. */
const KEPT_MS = 20_000;

type Reply = Promise<Response | undefined>;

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

const download = (url: string, key = url): void => void start(key, (signal) => fetch(url, { signal }));

function mayAsk(api: string, count: number): boolean {
  const { minute, day, sent } = stored(`herodex.quota.${api}`);
  const recent = Array.isArray(sent) ? sent.filter((time: number) => time > Date.now() - 60_000).length : 0;
  const isBlocked = Number(minute) > Date.now() || Number(day) > Date.now();
  return !isBlocked && recent + count <= Number(setting("requests-per-minute"));
}

export function startEarlyRequests(showsSnapshot: boolean): void {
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

  const snapshot = setting("snapshot");
  const handOver = (): void => {
    if (snapshot && needs.handover && !early.handover) download(`${snapshot}/${needs.handover}.json`, "handover");
  };
  if (showsSnapshot) handOver();

  const [api, paths] = [setting("api-url").replace(/\/+$/, ""), needs.api ?? []];
  for (const url of api ? paths.map((path) => api + path) : []) {
    const downloadUnless = (saved?: Response): void => {
      if (saved) return;
      if (mayAsk(api, paths.length)) download(url);
      if (url === api + paths[0]) handOver();
    };
    const saved = start(`saved ${url}`, async () => caches.match(url, { cacheName: "herodex-replies-1" }));
    saved.then(downloadUnless, () => downloadUnless());
  }
}
