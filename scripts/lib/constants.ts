import { readFileSync } from "node:fs";

export const CONSTANTS_FOLDER = new URL("../../node_modules/dotaconstants/", import.meta.url);

/** One file of the `dotaconstants` package. */
export function constants<T>(name: string): T {
  return JSON.parse(readFileSync(new URL(`build/${name}.json`, CONSTANTS_FOLDER), "utf8")) as T;
}

export interface Hero {
  id: number;
  name: string;
  localized_name: string;
}

export interface Item {
  id: number;
  dname?: string;
  img?: string;
  cost?: number | null;
}
