// Asks before a reload of the page's own making loses what is only in memory. `src/browser/reload.rs` is the app's side.
// The browser's own question gives no reason, and Safari on a phone never asks it.

import { pageMessage } from "./language.ts";

function mayReload(): boolean {
  if (dispatchEvent(new Event("herodexreload", { cancelable: true }))) return true;
  const isAgreed = confirm(pageMessage("page-unsaved"));
  Object.assign(window, { herodexReloadAgreed: isAgreed });
  return isAgreed;
}

export function handleReloads(): void {
  Object.assign(window, { herodexMayReload: mayReload });
  addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.matches("[data-say=page-reload]") && mayReload()) location.reload();
  });
}
