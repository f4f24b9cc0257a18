// Swaps a prerendered page for the app's, which is built out of sight.
//
// Hydration would add to the wasm, and panic on markup that a translator or an extension has changed.

import { language, writtenIn } from "./language.ts";
import { setting, wasmStarted } from "./page.ts";

/** The query parameters of prerendered pages. Any other, such as a tracker's, changes nothing on them. */
const FILTERS = /[?&](q|attr|attack|role|scope|sort|pool|view|level|all)=[^&]/;
const FOCUSABLE = "a[href],button,input,select,summary,[tabindex]";

type Field = HTMLInputElement | HTMLSelectElement;

const all = <E extends Element>(root: Element, selector: string): E[] => [...root.querySelectorAll<E>(selector)];

function showsSnapshot(): boolean {
  return setting("prerendered") !== "" && !FILTERS.test(location.search) && language === writtenIn;
}

/** Whether the app shows all that the snapshot does, or has gone on to another page. */
function isReady(snapshot: Element, app: Element): boolean {
  const pending = (root: Element): number => all(root, ".load-state.pending").length;
  const isAtTop = scrollY === 0 && !document.activeElement?.closest("tbody");
  const lacksRows = (body: HTMLTableSectionElement): boolean => body.rows.length === 0 || !isAtTop;
  const hasRows = !all<HTMLTableSectionElement>(app, "tbody[aria-busy]").some(lacksRows);
  const hasLeft = !location.pathname.endsWith(setting("prerendered")) && !location.pathname.endsWith("/");
  return app.querySelector("h1") !== null && (hasLeft || (pending(app) <= pending(snapshot) && hasRows));
}

/** The element of `app` that stands where `element` does in `snapshot`, among those like it. */
function twin<E extends Element>(element: E, snapshot: Element, app: Element, selector: string): E | undefined {
  const name = (one: Element): string =>
    one.id || one.getAttribute("href") || one.getAttribute("aria-label") || one.tagName;
  const alike = (root: Element): E[] => all<E>(root, selector).filter((one) => name(one) === name(element));
  return alike(app)[alike(snapshot).indexOf(element)];
}

function carryValue(from: Field, to: Field): void {
  const isInput = from instanceof HTMLInputElement;
  if (isInput && from.type === "checkbox") return from.checked ? to.click() : undefined;
  if (isInput ? from.value === from.defaultValue : from.selectedIndex === 0) return;
  to.value = from.value;
  to.dispatchEvent(new Event(isInput ? "input" : "change", { bubbles: true }));
}

function swap(snapshot: Element, app: Element): void {
  const pairs = <E extends Element>(selector: string): [E, E][] =>
    all<E>(snapshot, selector).flatMap((from) => {
      const to = twin(from, snapshot, app, selector);
      return to ? [[from, to] as [E, E]] : [];
    });
  const active = document.activeElement as HTMLInputElement;
  const focused = snapshot.contains(active) ? twin(active, snapshot, app, FOCUSABLE) : undefined;
  const { selectionStart, selectionEnd } = active;
  const fields = pairs<Field>("input,select");
  const scrolled = pairs(".scroller").map(([from, to]) => [to, from.scrollLeft] as const);
  const top = scrollY;
  for (const [from, to] of pairs<HTMLDetailsElement>("details")) to.open = from.open;
  const loaded = new Set(all<HTMLImageElement>(snapshot, "[data-outcome=load] img").map((image) => image.src));
  for (const image of all<HTMLImageElement>(app, "img").filter(({ src }) => loaded.has(src))) {
    image.loading = "eager";
    image.parentElement?.setAttribute("data-outcome", "load");
  }

  snapshot.remove();
  for (const [scroller, left] of scrolled) if (left > 0) scroller.scrollLeft = left;
  if (top > 0) scrollTo(0, top);
  for (const [from, to] of fields) carryValue(from, to);
  focused?.focus({ preventScroll: true });
  if (typeof selectionStart === "number") focused?.setSelectionRange(selectionStart, selectionEnd);
}

function swapWhenReady(snapshot: Element, app: Element): void {
  const check = (): void => {
    if (!snapshot.isConnected || !isReady(snapshot, app)) return;
    rows.disconnect();
    swap(snapshot, app);
  };
  // A table places its rows after this frame's check, and the swap should not wait for the next.
  const rows = new MutationObserver((changes) => {
    if (changes.some(({ target, addedNodes }) => target.nodeName === "TBODY" && addedNodes.length > 0)) check();
  });
  const checkEachFrame = (): void => {
    check();
    if (snapshot.isConnected) requestAnimationFrame(checkEachFrame);
  };
  rows.observe(app, { childList: true, subtree: true });
  checkEachFrame();
}

export function handOverToApp(): void {
  if (!setting("prerendered")) return;
  // Before the first paint, which the style sheet then keeps the unfiltered figures out of.
  if (!showsSnapshot()) document.documentElement.dataset.filtered = "";
  void wasmStarted.then(() => {
    const snapshot = document.getElementById("snapshot");
    const app = document.getElementById("app");
    if (!snapshot || !app) return;
    if ("filtered" in document.documentElement.dataset) snapshot.remove();
    else swapWhenReady(snapshot, app);
  });
}
