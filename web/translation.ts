// A browser's translator swaps text nodes for <font> elements, and Leptos goes on updating the nodes that it made.
// So a node that is touched after such a swap first takes its place back. The translator then sees new text.

const restorers = new WeakMap<Node, () => void>();

function restoreOnUse(text: Text, standIns: ChildNode[]): void {
  const HOOKED = ["nodeValue", "parentNode", "remove"];
  const restore = (): void => {
    for (const name of HOOKED) Reflect.deleteProperty(text, name);
    restorers.delete(text);
    if (text.parentNode) return;
    standIns.find((standIn) => standIn.parentNode)?.before(text);
    for (const standIn of standIns) standIn.remove();
  };
  restorers.set(text, restore);
  for (const name of HOOKED) {
    Object.defineProperty(text, name, {
      configurable: true,
      get: () => (restore(), Reflect.get(text, name) as unknown),
      set: (value) => (restore(), void Reflect.set(text, name, value)),
    });
  }
}

/** Leptos also inserts before a text node, as a marker. */
function restoreMarkers(parent: Node): void {
  parent.insertBefore = <T extends Node>(node: T, marker: Node | null): T => {
    if (marker) restorers.get(marker)?.();
    return Node.prototype.insertBefore.call(parent, node, marker) as T;
  };
}

export function keepTranslatedTextLive(): void {
  const isStandIn = (node: Node | null): node is ChildNode => node?.nodeName === "FONT";
  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes, removedNodes, previousSibling, nextSibling } of records) {
      for (const removed of removedNodes) {
        if (!(removed instanceof Text) || restorers.has(removed) || removed.parentNode) continue;
        // It is replaced in one step, or removed after its stand-in has been put beside it.
        const added = [...addedNodes].filter(isStandIn);
        const beside = [previousSibling, nextSibling].filter(isStandIn).filter((node) => !taken.has(node));
        const standIns = added.length > 0 ? added : beside.slice(0, 1);
        if (standIns.length === 0) continue;
        for (const standIn of standIns) taken.add(standIn);
        restoreOnUse(removed, standIns);
        restoreMarkers(target);
      }
    }
  });
  const taken = new WeakSet<Node>();
  observer.observe(document.documentElement, { childList: true, subtree: true });
}
