// The replies that a snapshot is made of.

import { readFile, stat } from "node:fs/promises";
import { join } from "node:path";

const TIMEOUT_MS = 60_000;

export interface Reply {
  body: string;
  /** Unix milliseconds. */
  fetchedAt: number;
}

/** `source` is an API's base URL, or a folder of recordings, each of which is as old as its file. */
export async function replyFrom(source: string, path: string, query?: Record<string, string>): Promise<Reply> {
  if (!/^https?:\/\//.test(source)) {
    const file = join(source, `${path}.json`);
    return { body: await readFile(file, "utf8"), fetchedAt: Math.floor((await stat(file)).mtimeMs) };
  }
  const url = source.replace(/\/+$/, "") + path;
  try {
    const response = await fetch(query ? `${url}?${new URLSearchParams(query)}` : url, {
      headers: { "User-Agent": "Herodex" },
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const body = await response.text();
    if (!response.ok) throw new Error(`HTTP ${response.status}: ${body.slice(0, 200)}`);
    return { body, fetchedAt: Date.now() };
  } catch (error) {
    const { message, cause } = error as Error;
    throw new Error(`${url}: ${cause instanceof Error ? cause.message : message}`, { cause: error });
  }
}
