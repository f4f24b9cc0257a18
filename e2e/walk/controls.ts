// Finding a page's controls, and using one.

import type { Page } from "@playwright/test";

import type { Random } from "../../scripts/stand-in/random.ts";

const CONTROLS = "main :is(select, input:not([type=file]), button, summary, a[href^='/'])";
/** More controls than this in one kind of place are a list, of which any one stands for all. */
const FEW = 3;

export interface Step {
  name: string;
  /** Does the same on any page that has the same controls. */
  take: (page: Page) => Promise<unknown>;
}

export interface Control {
  index: number;
  /** Alike for the controls that do the same job, such as a table's sort buttons. */
  kind: string;
  type: string;
  name: string;
  /** The values that it could be given. */
  values: string[];
}

export const findControls = (page: Page): Promise<Control[]> =>
  page.locator(CONTROLS).evaluateAll((all: HTMLInputElement[], few) => {
    const placeOf = (element: Element): string =>
      element.matches("main") ? "" : `${placeOf(element.parentElement)} ${element.localName}`;
    const valuesOf = (control: HTMLInputElement) => {
      if (control instanceof HTMLSelectElement) return [...control.options].map((option) => option.value);
      const [least, most, step] = [Number(control.min), Number(control.max), Number(control.step) || 1];
      if (control.type === "range")
        return [0, 0.3, 0.6, 1].map((share) => String(least + Math.floor((share * (most - least)) / step) * step));
      if (control.type === "date") return [new Date(Date.now() - 90 * 86_400_000).toISOString().slice(0, 10)];
      return control.matches("[type=text], [type=search]") ? ["a", "an", "ti"] : [];
    };
    const places = all.map(placeOf);
    return all.flatMap((control, index) => {
      const isUsable =
        control.checkVisibility() &&
        !control.matches(":disabled, [aria-disabled=true], [aria-current], [type=radio]:checked");
      if (!isUsable) return [];
      const name = control.ariaLabel ?? (control.labels?.[0] ?? control).textContent.trim();
      const isListed = !control.id && places.filter((place) => place === places[index]).length > few;
      const link = control.closest("nav") ? "tab" : control.pathname === location.pathname ? "link within" : "link";
      const kind = control.matches("a") ? link : isListed ? places[index] : `${places[index]} ${name}`;
      const values = valuesOf(control).filter((value) => value !== control.value);
      return [{ index, kind, type: control.matches("select") ? "select" : control.type, name, values }];
    });
  }, FEW);

export function use({ index, type, name, values }: Control, random: Random): Step {
  const on = (page: Page) => page.locator(CONTROLS).nth(index);
  if (values.length > 0) {
    const value = random.pick(values);
    return {
      name: `“${name}” = ${value}`,
      take: (page) => (type === "select" ? on(page).selectOption(value) : on(page).fill(value)),
    };
  }
  // A switch or a radio button may be drawn by its label, over the input.
  const isCovered = type === "checkbox" || type === "radio";
  return { name: `a click on “${name}”`, take: (page) => (isCovered ? on(page).press("Space") : on(page).click()) };
}

export const BACK: Step = { name: "Back", take: (page) => page.goBack() };
