// Text that an ellipsis, the edge of its box or a <select> cuts short.

import type { Page } from "@playwright/test";

/** Measures the first `rows` of each table. A player's or a team's name may be cut if the page also has it whole. */
export const cutTexts = (page: Page, rows: number): Promise<string[]> =>
  page.evaluate((rows) => {
    const main = document.querySelector("main");
    const isDrawn = (element: Element) =>
      !element.closest(`tbody > :nth-child(n + ${rows + 1}), .visually-hidden, details:not([open]) > :not(summary)`) &&
      element.checkVisibility({ opacityProperty: true, visibilityProperty: true });

    /** What can be scrolled to is not cut, and neither is what only a screen reader gets. */
    function isCut(line: DOMRect, element: Element): boolean {
      if (element === main) return false;
      const { overflowX, overflowY, clipPath } = getComputedStyle(element);
      if (clipPath !== "none" || /auto|scroll/.test(overflowX + overflowY)) return false;
      const box = element.getBoundingClientRect();
      // A line's box is taller than its letters.
      const slack = line.height / 4;
      const isTooWide = overflowX !== "visible" && (line.left < box.left - 0.5 || line.right > box.right + 0.5);
      const isTooTall =
        (overflowY !== "visible" || element.matches("tbody tr")) &&
        (line.top < box.top - slack || line.bottom > box.bottom + slack);
      return isTooWide || isTooTall || isCut(line, element.parentElement);
    }

    const cut = new Set<string>();
    const whole: string[] = [];
    const range = document.createRange();
    for (const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT); walker.nextNode();) {
      const text = walker.currentNode.textContent.trim();
      const parent = walker.currentNode.parentElement;
      // Initials stand in for a picture.
      if (!text || parent.closest(".picture, option, svg") || !isDrawn(parent)) continue;
      range.selectNodeContents(walker.currentNode);
      if ([...range.getClientRects()].some((line) => line.width > 0 && isCut(line, parent))) cut.add(text);
      else whole.push(text);
    }
    for (const link of main.querySelectorAll("a[href^='/players/'], a[href^='/teams/']")) {
      const name = link.firstChild?.textContent.trim();
      if (whole.some((text) => text.includes(name))) cut.delete(name);
    }

    for (const select of [...main.querySelectorAll("select")].filter(isDrawn)) {
      // A select with only the chosen option takes the width that this needs.
      const copy = select.cloneNode() as HTMLSelectElement;
      const chosen = select.selectedOptions[0]?.text ?? "";
      copy.add(new Option(chosen));
      copy.style.cssText = "position: absolute; inset: auto; width: max-content; min-width: 0; max-width: none";
      select.after(copy);
      if (copy.offsetWidth > select.offsetWidth + 1) cut.add(chosen);
      copy.remove();
    }
    return [...cut];
  }, rows);
