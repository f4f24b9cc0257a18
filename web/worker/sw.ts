// The offline worker.
//
// index.html is the only root of a deployment: it lists its files, whose names carry their hashes. A new
// index.html is stored only once all of its files are, so a page never mixes two deployments. This script
// knows no version, so editing a setting in index.html counts as a deployment too.

declare const self: ServiceWorkerGlobalScope;

const scope = self.registration.scope;
const CACHE = `herodex-app ${scope}`;
const INDEX = new URL("index.html", scope).href;

/** The first segment of each page's path. The build fills it in. */
declare const PAGE_ROOTS: string[];

/** Whether an address is surely the app's. One that ends as a file does still works, a round trip later. */
const isRoute = (path: string): boolean =>
  path === "index.html" || (PAGE_ROOTS.includes(path.split("/")[0] ?? "") && !/\.[a-z]+$/.test(path));

const TABLE = /^(pairs|positions|builds\/\d+)\.json$/;
const NOTES = /data-[0-9a-f]+\/notes\//;
const TRANSLATED = /(?<=data-[0-9a-f]+\/\w+)\.[\w-]+\.json$/;

function filesOf(html: string): string[] {
  const list = /name="herodex-files" content="([^"]*)"/.exec(html)?.[1];
  return list?.split(" ").map((file) => new URL(file, scope).href) ?? [];
}

async function download(url: string): Promise<Response> {
  const response = await fetch(url);
  // A static host answers for a missing file with index.html.
  if (!response.ok || response.headers.get("Content-Type")?.includes("html")) throw new Error(`${url} is missing`);
  return response;
}

async function storeNewest(): Promise<void> {
  const response = await fetch(INDEX, { cache: "no-cache" });
  const html = await response.text();
  if (response.ok && html.includes('name="herodex-development"')) return retire();
  const files = filesOf(html);
  if (!response.ok || files.length === 0) return;

  const cache = await caches.open(CACHE);
  const before = (await (await cache.match(INDEX))?.text()) ?? "";
  if (before === html) return;
  const isHashed = (url: string): boolean => /-[0-9a-f]{8,}/.test(url.slice(scope.length));
  const keep = async (url: string): Promise<void> => {
    if (!isHashed(url) || !(await cache.match(url))) await cache.put(url, await download(url));
  };
  await Promise.all(files.map(keep));
  // A fresh response, because one that was redirected cannot answer a navigation.
  await cache.put(INDEX, new Response(html, { headers: response.headers }));

  // Tabs that are still open need the deployment before this one.
  const wanted = new Set([INDEX, ...files, ...filesOf(before)]);
  for (const request of await cache.keys()) if (!wanted.has(request.url)) await cache.delete(request);
}

let updating: Promise<void> | undefined;

/** Offline, or halfway through an upload, the stored deployment stays. */
function update(): Promise<void> {
  updating ??= storeNewest()
    .catch(() => undefined)
    .finally(() => (updating = undefined));
  return updating;
}

/** A development server has taken over this address: step aside, and show its code. */
async function retire(): Promise<void> {
  await caches.delete(CACHE);
  await self.registration.unregister();
  for (const page of await self.clients.matchAll({ type: "window" })) void page.navigate(page.url);
}

async function answer(key: string, request: Request): Promise<Response> {
  return (await caches.match(key, { cacheName: CACHE, ignoreVary: true }).catch(() => undefined)) ?? fetch(request);
}

/** Patch notes, and the game's text in another language, are kept once read. Until then, offline, the English stands in. */
async function answerAndKeep(request: Request): Promise<Response> {
  const cache = await caches.open(CACHE);
  const keep = async (): Promise<Response> => {
    const response = await download(request.url);
    await cache.put(request.url, response.clone()).catch(() => undefined);
    return response;
  };
  const english = (): Promise<Response> => answer(request.url.replace(TRANSLATED, ".json"), request);
  return (await cache.match(request.url, { ignoreVary: true })) ?? keep().catch(english);
}

/** A deployment replaces its gathered tables by themselves, so the host goes first. Offline, the last one serves. */
async function answerTable(request: Request): Promise<Response> {
  const cache = await caches.open(CACHE);
  try {
    const response = await fetch(request.url, { cache: "no-cache" });
    await cache.put(request.url, response.clone()).catch(() => undefined);
    return response;
  } catch {
    return answer(request.url, request);
  }
}

/** Any other address may be a real file, such as a sitemap, which only the host knows. */
async function answerPage(request: Request): Promise<Response> {
  const { origin, pathname } = new URL(request.url);
  if (isRoute((origin + pathname).slice(scope.length))) return answer(INDEX, request);
  const response = await answer(request.url, request).catch(() => undefined);
  return response && response.status !== 404 ? response : answer(INDEX, request);
}

self.addEventListener("install", (event) => event.waitUntil(storeNewest().then(() => self.skipWaiting())));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const isPage = request.mode === "navigate";
  // `web/releases.ts` asks so.
  if (!isPage && request.url === INDEX) return event.respondWith(update().then(() => answer(INDEX, request)));
  if (TABLE.test(request.url.slice(scope.length))) return event.respondWith(answerTable(request));
  if (TRANSLATED.test(request.url) || NOTES.test(request.url)) return event.respondWith(answerAndKeep(request));
  const response = isPage ? answerPage(request) : answer(request.url, request);
  event.respondWith(response);
  if (!isPage) return;
  // `retire` can reload the page only once it exists, which `get` waits for.
  const opened = response.then(() => self.clients.get(event.resultingClientId));
  event.waitUntil(opened.then(update).catch(() => undefined));
});

export {};
