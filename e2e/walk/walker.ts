// A tab that takes steps, and is checked after each against a tab that has only loaded its address.

import type { BrowserContext, Page } from "@playwright/test";

import { expect, open, settled, visit } from "../fixtures.ts";
import type { Step } from "./controls.ts";
import { type Look, lookAt } from "./look.ts";

export const WIDTHS = [1280, 360];

export const addressOf = (page: Page) => page.url().slice(new URL(page.url()).origin.length);

/** By width. */
type Looks = Record<number, Look>;

const resize = (page: Page, width: number) => page.setViewportSize({ width, height: 800 });

/** Ends at the width that the page had. */
async function looksOf(page: Page): Promise<Looks> {
  const present = page.viewportSize().width;
  const looks = { [present]: await lookAt(page) };
  for (const width of WIDTHS.filter((other) => other !== present)) {
    await resize(page, width);
    looks[width] = await lookAt(page);
  }
  await resize(page, present);
  return looks;
}

/** Nothing if they are equal, or else a few lines of each from where they part. */
function difference(reached: string[], loaded: string[]) {
  const start = [...reached, undefined].findIndex((line, index) => line !== loaded[index]);
  return start < 0 ? undefined : { reached: reached.slice(start, start + 4), loaded: loaded.slice(start, start + 4) };
}

export class Walker {
  steps = 0;
  readonly page: Page;
  private readonly fresh: Page;
  /** The steps on this page, for a failure's message. */
  private trail: string[] = [];
  /** Of each fresh load, by its address and what was stored then. */
  private readonly known = new Map<string, Looks>();

  private writes = 0;

  private constructor(page: Page, fresh: Page) {
    page.on("request", (request) => (this.writes += Number(request.method() !== "GET")));
    this.page = page;
    this.fresh = fresh;
  }

  static async start(context: BrowserContext) {
    const walker = new Walker(await context.newPage(), await context.newPage());
    await open(walker.page, "/nowhere");
    return walker;
  }

  close = () => Promise.all([this.page.close(), this.fresh.close()]);

  async enter(address: string, width: number) {
    this.trail = [];
    await Promise.all([this.page, this.fresh].map((page) => resize(page, width)));
    await this.take({ name: `a link to ${address} at ${width} px`, take: (page) => visit(page, address) });
  }

  async take(step: Step): Promise<{ addsEntry: boolean }> {
    const before = await this.position();
    this.steps += 1;
    this.trail.push(step.name);
    await step.take(this.page);
    await settled(this.page);
    const after = await this.position();
    if (after.address !== before.address) {
      const key = after.address + after.stored;
      const [reached, loaded] = await Promise.all([
        looksOf(this.page),
        this.known.get(key) ?? this.load(after.address),
      ]);
      this.known.set(key, loaded);
      this.check(reached, loaded);
    } else {
      // The address does not hold this, so the fresh tab takes the step too, unless it changed something for both.
      const isLocal = after.stored === before.stored && after.writes === before.writes;
      const loading = isLocal ? this.load(after.address, step) : undefined;
      this.check(...(await Promise.all([looksOf(this.page), loading])));
      await this.page.reload();
      await settled(this.page);
    }
    return { addsEntry: after.entry !== before.entry };
  }

  private async load(address: string, step?: Step) {
    await open(this.fresh, address);
    await step?.take(this.fresh);
    return looksOf(this.fresh);
  }

  private check(reached: Looks, loaded?: Looks) {
    for (const width of WIDTHS) {
      const where = `${addressOf(this.page)} at ${width} px, after ${this.trail.join("; ")}`;
      const { text, geometry, faults } = reached[width];
      const differs = loaded && (difference(text, loaded[width].text) ?? difference(geometry, loaded[width].geometry));
      expect.soft(faults.slice(0, 5), `the layout of ${where}`).toEqual([]);
      expect.soft(differs, `the difference from a fresh load of ${where}`).toBeUndefined();
    }
  }

  private async position() {
    const [entry, stored] = await this.page.evaluate<string[]>(`[
      navigation.currentEntry.key,
      String(Object.entries(localStorage).filter(([key]) => !key.includes("quota")).sort()),
    ]`);
    return { address: addressOf(this.page), entry, stored, writes: this.writes };
  }
}
