// Offers a reload once a newer release is there. It never reloads by itself, so nothing typed is lost.

import { setting, wasmStarted } from "./page.ts";

/** What tells one deployment from another. A new snapshot of the same one does not. */
function identity(page: Document): string {
  const settings = [...page.querySelectorAll<HTMLMetaElement>("meta[name^=herodex-]")];
  const lasting = settings.filter(({ name }) => !/snapshot|prerendered/.test(name));
  return lasting.map(({ content }) => content).join();
}

/** The worker, if there is one, answers with the newest deployment that it has whole. */
async function check(): Promise<void> {
  const response = await fetch("index.html", { cache: "no-cache" });
  const newest = new DOMParser().parseFromString(await response.text(), "text/html");
  const isRelease = response.ok && newest.querySelector("meta[name=herodex-files]");
  if (isRelease && identity(newest) !== identity(document))
    document.getElementById("update")?.removeAttribute("hidden");
}

export function watchForReleases(): void {
  if (!setting("files")) return;
  const checkIfSeen = (): void => {
    // Offline, there is nothing to offer.
    if (!document.hidden) check().catch(() => undefined);
  };
  addEventListener("visibilitychange", checkIfSeen, true);
  // Only a page that the worker gave can be old already.
  if (navigator.serviceWorker?.controller) void wasmStarted.then(() => setTimeout(checkIfSeen, 1000));
  addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.matches("#update .later"))
      target.closest("#update")?.setAttribute("hidden", "");
  });
}
