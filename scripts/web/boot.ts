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

/** Asks for the hero figures beside the wasm download. `src/browser/http.rs` takes the request over. */
async function startEarlyRequest(): Promise<void> {
  const api = setting("api-url").replace(/\/+$/, "");
  const page = location.pathname.slice(new URL(document.baseURI).pathname.length);
  if (!api || !/^($|heroes|compare)/.test(page)) return;
  const { minute, day, sent } = stored(`herodex.quota.${api}`);
  const recent = Array.isArray(sent) ? sent.filter((time: number) => time > Date.now() - 60_000).length : 0;
  if (Number(minute) > Date.now() || Number(day) > Date.now() || recent >= Number(setting("requests-per-minute")))
    return;

  const url = `${api}/heroStats`;
  try {
    if (await caches.match(url, { cacheName: "herodex-replies-1" })) return;
  } catch {
    // Without Cache Storage nothing is saved.
  }
  if ("wasmBindings" in window) return;
  const controller = new AbortController();
  const response = fetch(url, { signal: controller.signal });
  // The app reports a failure once it has taken over.
  response.catch(() => undefined);
  Object.assign(window, { herodexEarly: { url, controller, response } });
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
void startEarlyRequest();
installOfflineWorker();

export {};
