// The days and the patches by which a table says how old it is.

import { constants } from "../lib/constants.ts";

const PATCHES = constants<{ name: string; date: string }[]>("patch");

/** The UTC day of a Unix time. */
export const dayOf = (seconds: number): string | undefined => new Date(seconds * 1000).toJSON()?.slice(0, 10);

/** The patch that was out on a day, without its letter. */
export const patchOn = (day = ""): string | undefined => PATCHES.findLast(({ date }) => date.slice(0, 10) <= day)?.name;

/** The patch that was out at a Unix time, without its letter, and when it came out. */
export function patchAt(seconds: number): { name: string; since: number } | undefined {
  const patches = PATCHES.map(({ name, date }) => ({ name, since: Math.ceil(Date.parse(date) / 1000) }));
  return patches.findLast(({ since }) => since <= seconds);
}
