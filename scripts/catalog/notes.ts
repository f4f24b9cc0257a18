// The patch notes: which patch a package describes, and whether it changed a formula.

import { constants } from "../lib/constants.ts";

/** By patch, as `7_41b`, oldest first. */
export type Notes = Record<string, Patch>;

export interface Patch {
  general?: string[];
  items?: Record<string, string[]>;
  /** By hero, and then by ability. `misc` is a list of the lines that are no hero's. */
  heroes?: Record<string, Record<string, string[]> | string[]>;
}

export const nameOf = (key: string): string => key.replace("_", ".");

const ATTRIBUTE = String.raw`(strength|agility|intelligence|attributes?|str|agi|int)`;
const COEFFICIENT = new RegExp(
  String.raw`\b(per|each|every|from)\b.{0,16}\b${ATTRIBUTE}\b|\b${ATTRIBUTE}\b.{0,16}\b(grants?|provides?|gives?|bonus(es)?|per point)\b`,
  "i",
);

export const notesIn = (folder?: string): Notes => constants<Notes>("patchnotes", folder);

export const latestPatch = (notes: Notes): string => nameOf(Object.keys(notes).at(-1) ?? "");

/** The general notes after the patch `since` that may change what a point of an attribute gives. */
export function coefficientChanges(notes: Notes, since: string): string[] {
  const patches = Object.entries(notes);
  return patches
    .slice(patches.findIndex(([key]) => nameOf(key) === since) + 1)
    .flatMap(([key, { general = [] }]) =>
      general.filter((line) => COEFFICIENT.test(line)).map((line) => `${nameOf(key)}: ${line}`),
    );
}
