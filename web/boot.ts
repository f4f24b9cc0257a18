// Inlined in the page's head: what must happen before the wasm has arrived, or if it never does.

import { startEarlyRequests } from "./early.ts";
import { startLanguage } from "./language.ts";
import { PATIENCE_MS, setting, stored, wasmStarted } from "./page.ts";
import { revealLoadedPictures } from "./pictures.ts";
import { watchForReleases } from "./releases.ts";
import { handleReloads } from "./reload.ts";
import { handOverToApp } from "./snapshot.ts";
import { keepTranslatedTextLive } from "./translation.ts";

function applyTheme(): void {
  const { version, data } = stored("herodex.layout") as { version?: number; data?: { theme?: string } };
  if (version === 1 && data?.theme) document.documentElement.dataset.theme = data.theme;
}

function offerReloadOnFailure(): void {
  const report = (error: unknown): void => {
    const isFatal = !document.querySelector("#app main") || error instanceof WebAssembly.RuntimeError;
    if (isFatal) document.getElementById("fatal")?.removeAttribute("hidden");
  };
  const onError = (event: Event): void => {
    if (event instanceof ErrorEvent) report(event.error);
    else if (event.target instanceof HTMLScriptElement) report(undefined);
  };
  addEventListener("error", onError, true);
  addEventListener("unhandledrejection", ({ reason }) => report(reason));
}

/** The download goes on, since it may only be slow. */
function offerReloadIfLate(): void {
  const show = (isLate: boolean): void => void document.getElementById("late")?.toggleAttribute("hidden", !isLate);
  const timer = setTimeout(() => show(!document.querySelector("#fatal:not([hidden])")), PATIENCE_MS);
  void wasmStarted.then(() => {
    clearTimeout(timer);
    show(false);
  });
}

/** Only a release build lists its files, so `trunk serve` installs no worker. */
function installOfflineWorker(): void {
  if (!setting("files") || !("serviceWorker" in navigator)) return;
  const register = (): void => void navigator.serviceWorker.register("sw.js").catch(() => undefined);
  // Its downloads would compete with the first view's.
  void wasmStarted.then(() => setTimeout(register, 1000));
}

applyTheme();
startLanguage();
offerReloadOnFailure();
offerReloadIfLate();
handleReloads();
startEarlyRequests();
handOverToApp();
revealLoadedPictures();
keepTranslatedTextLive();
installOfflineWorker();
watchForReleases();
