// What a page looks like: its text, where that stands, and what is wrong with the layout.

import type { Page } from "@playwright/test";

import { cutTexts } from "./cut.ts";

/** So many rows of each table are measured. The text of all is read. */
const MEASURED_ROWS = 12;

export interface Look {
  /** Each text, and each field's value. */
  text: string[];
  /** Each visible line of text, with its place and size. */
  geometry: string[];
  faults: string[];
}

export async function lookAt(page: Page): Promise<Look> {
  const look = await measure(page);
  const cut = await cutTexts(page, MEASURED_ROWS);
  return { ...look, faults: [...look.faults, ...cut.map((text) => `“${text}” is cut`)] };
}

const measure = (page: Page): Promise<Look> =>
  page.evaluate(async (measuredRows) => {
    const main = document.querySelector("main");
    const frame = () => new Promise(requestAnimationFrame);
    scrollTo(0, 0);
    for (const element of main.querySelectorAll("div"))
      if (element.scrollLeft || element.scrollTop) element.scrollTo(0, 0);
    do await frame().then(frame);
    while (main.querySelector("[aria-busy=true]"));

    interface Box {
      left: number;
      top: number;
      right: number;
      bottom: number;
    }
    const common = (one: Box, other: Box): Box => ({
      left: Math.max(one.left, other.left),
      top: Math.max(one.top, other.top),
      right: Math.min(one.right, other.right),
      bottom: Math.min(one.bottom, other.bottom),
    });
    const hasArea = (box: Box) => box.right - box.left > 1.5 && box.bottom - box.top > 1.5;

    /** The part of the page that an element can draw on, and the opaque panel that it floats in, such as a dialog. */
    const surroundings = new Map<Element, { clip: Box; panel?: Element }>();
    function around(element: Element) {
      if (element === main) return { clip: { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity } };
      if (!surroundings.has(element)) {
        const { clip, panel } = around(element.parentElement);
        const { overflowX, overflowY, position, backgroundColor, clipPath } = getComputedStyle(element);
        const { left, top, right, bottom } = element.getBoundingClientRect();
        const isPanel =
          /absolute|fixed|sticky/.test(position) &&
          !/rgba|\//.test(backgroundColor) &&
          !element.matches("thead, tr > :first-child");
        const own = {
          ...clip,
          ...(overflowX !== "visible" && { left, right }),
          ...(overflowY !== "visible" && { top, bottom }),
          ...(clipPath === "inset(50%)" && { left, right: left }),
        };
        surroundings.set(element, { clip: common(clip, own), panel: isPanel ? element : panel });
      }
      return surroundings.get(element);
    }

    const text = [...main.querySelectorAll<HTMLInputElement>("input, select")].map(
      (field) => `${field.id} = ${field.type === "checkbox" ? field.checked : field.value}`,
    );
    const lines: { node: Node; box: Box; panel?: Element }[] = [];
    const range = document.createRange();
    for (const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT); walker.nextNode();) {
      const node = walker.currentNode;
      const parent = walker.currentNode.parentElement;
      if (!node.textContent.trim()) continue;
      text.push(node.textContent);
      const isDrawn = () => parent.checkVisibility({ opacityProperty: true, visibilityProperty: true });
      if (
        parent.closest(`tbody > :nth-child(n + ${measuredRows + 1}), details:not([open]) > :not(summary)`) ||
        !isDrawn()
      )
        continue;
      range.selectNodeContents(node);
      const { clip, panel } = around(parent);
      for (const { left, top, right, bottom, height } of range.getClientRects()) {
        // A line's box is taller than its letters, and may touch the next line's.
        const box = common(clip, { left, right, top: top + height / 5, bottom: bottom - height / 5 });
        if (hasArea(box)) lines.push({ node, box, panel });
      }
    }

    const faults: string[] = [];
    lines.sort((one, other) => one.box.top - other.box.top);
    lines.forEach((one, index) => {
      for (let next = index + 1; lines[next]?.box.top < one.box.bottom; next++) {
        const other = lines[next];
        if (one.node !== other.node && one.panel === other.panel && hasArea(common(one.box, other.box)))
          faults.push(`“${one.node.textContent}” overlaps “${other.node.textContent}”`);
      }
    });
    for (const row of main.querySelectorAll("thead tr")) {
      const shown = [...row.children].filter(
        (heading) => heading.checkVisibility() && getComputedStyle(heading).clipPath === "none",
      );
      const [first, ...others] = shown.map((heading) => heading.getBoundingClientRect());
      if (others.some(({ top }) => Math.abs(top - first.top) > 1))
        faults.push(`the headings “${row.textContent}” are not in one row`);
      for (const heading of shown) {
        range.selectNodeContents(heading);
        if (range.getBoundingClientRect().height > row.clientHeight + 4)
          faults.push(`the heading “${heading.textContent}” is taller than its row`);
      }
    }
    if (document.documentElement.scrollWidth > innerWidth) faults.push("the page scrolls sideways");

    const geometry = lines.map(({ node, box: { left, top, right } }) => {
      return `${[left, top, right - left].map(Math.round).join(" ")} ${node.textContent}`;
    });
    return { text, geometry: geometry.sort(), faults };
  }, MEASURED_ROWS);
