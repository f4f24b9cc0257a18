// The replies that a snapshot was made of. One is downloaded only when OpenDota is too slow or fails.

import { PATIENCE_MS, setting, wasmStarted } from "./page.ts";

export type Reply = Promise<Response | undefined>;

export interface StandBy {
  file: string;
  /** Unix milliseconds. */
  fetchedAt: number;
}

/** As `src/browser/saved_replies.rs` dates a saved reply. */
export const FETCHED_AT = "x-fetched-at";

export function standByFor(path: string): StandBy | undefined {
  return (JSON.parse(setting("snapshot") || "{}") as Record<string, StandBy | undefined>)[path];
}

async function hasRows(reply?: Reply): Promise<boolean> {
  const response = await reply;
  const rows: unknown = response?.ok && (await response.clone().json());
  return Array.isArray(rows) && rows.length > 0;
}

async function asSaved({ file, fetchedAt }: StandBy): Reply {
  const response = await fetch(file, { signal: AbortSignal.timeout(PATIENCE_MS) });
  // A static host answers for a missing file with a page.
  const isThere = response.ok && response.headers.get("Content-Type")?.includes("json");
  return isThere ? new Response(response.body, { headers: { [FETCHED_AT]: String(fetchedAt) } }) : undefined;
}

/** Gives `standBy` as a saved reply, or nothing if `live` brings rows first. */
export function unlessAnswered(standBy: StandBy, live?: Reply): Reply {
  const answered = hasRows(live).catch(() => false);
  const saved = Promise.race([answered, wasmStarted])
    .then((isAnswered) => (isAnswered ? undefined : asSaved(standBy)))
    .catch(() => undefined);
  return Promise.race([saved, answered.then((isAnswered) => (isAnswered ? undefined : saved))]);
}
