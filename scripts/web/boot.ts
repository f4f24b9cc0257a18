// Inlined in the page's head: what must happen before the wasm has arrived, or if it never does.

function setting(name: string): string {
  return document.querySelector<HTMLMetaElement>(`meta[name=herodex-${name}]`)?.content.trim() ?? "";
}

function stored(key: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(localStorage.getItem(key) ?? "") as object) };
  } catch {
    return {};
  }
}

function applyTheme(): void {
  const { version, data } = stored("herodex.layout") as { version?: number; data?: { theme?: string } };
  if (version === 1 && data?.theme) document.documentElement.dataset.theme = data.theme;
}

/** Requests that `src/browser/early.rs` takes over, by URL. */
const early: Record<string, { response: Promise<Response | undefined>; controller: AbortController }> = {};

/** Buffers the body here, so that the app can read it all before its first paint. */
function start(
  key: string,
  ask: (signal: AbortSignal) => Promise<Response | undefined>,
): Promise<Response | undefined> {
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

function mayAsk(api: string): boolean {
  const { minute, day, sent } = stored(`herodex.quota.${api}`);
  const recent = Array.isArray(sent) ? sent.filter((time: number) => time > Date.now() - 60_000).length : 0;
  const isBlocked = Number(minute) > Date.now() || Number(day) > Date.now();
  return !isBlocked && recent < Number(setting("requests-per-minute"));
}

/** Gets the hero figures, saved or new, beside the wasm download. */
function startEarlyRequests(): void {
  Object.assign(window, { herodexEarly: early });
  const base = new URL(document.baseURI).pathname;
  const download = (url: string): void => void start(url, (signal) => fetch(url, { signal }));
  const page = location.pathname.slice(base.length);

  const api = setting("api-url").replace(/\/+$/, "");
  if (!api || !/^((heroes|compare)(\/|$)|$)/.test(page)) return;
  const url = `${api}/heroStats`;
  const downloadUnless = (saved?: Response): void => {
    if (!saved && mayAsk(api)) download(url);
  };
  start(`saved ${url}`, async () => caches.match(url, { cacheName: "herodex-replies-1" })).then(downloadUnless, () =>
    downloadUnless(),
  );
}

function offerReloadOnFailure(): void {
  const show = (): void => document.getElementById("fatal")?.removeAttribute("hidden");
  const showUnlessRunning = (): void => {
    if (!document.querySelector("main")) show();
  };
  const onError = (event: Event): void => {
    if (event instanceof ErrorEvent || event.target instanceof HTMLScriptElement) showUnlessRunning();
  };
  addEventListener("error", onError, true);
  addEventListener("unhandledrejection", showUnlessRunning);
  addEventListener("click", (event) => {
    if (event.target instanceof Element && event.target.matches("#fatal button")) location.reload();
  });
}

/** Only a release build lists its files, so `trunk serve` installs no worker. */
function installOfflineWorker(): void {
  if (!setting("files") || !("serviceWorker" in navigator)) return;
  const register = (): void => void navigator.serviceWorker.register("sw.js").catch(() => undefined);
  // Its downloads would compete with the first view's.
  addEventListener("TrunkApplicationStarted", () => setTimeout(register, 1000));
}

applyTheme();
offerReloadOnFailure();
startEarlyRequests();
installOfflineWorker();

export {};
