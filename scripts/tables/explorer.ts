// OpenDota's `/explorer`, which runs SQL for everyone on two shared connections.

import { setTimeout as sleep } from "node:timers/promises";

import { replyFrom } from "../snapshot/source.ts";

/** Well within 60 calls a minute. */
const PAUSE_MS = 1500;
const MOST_FAILURES_IN_A_ROW = 3;

/** Runs one statement, and gives its one row. */
export type Ask = (sql: string) => Promise<Record<string, unknown>>;
export type Report = (line: string) => void;

export function explorerAt(api: string): Ask {
  let calls = 0;
  return async (sql) => {
    if (calls++ > 0) await sleep(PAUSE_MS);
    const { body } = await replyFrom(api, "/explorer", { sql });
    const { rows, err } = JSON.parse(body) as { rows?: Record<string, unknown>[]; err?: unknown };
    if (err || !rows?.[0]) throw new Error(`the explorer answered ${JSON.stringify(err ?? "with no row")}`);
    return rows[0];
  };
}

/**
 * Has `take` make one call for each range, and reports the progress that it gives. A range is tried twice.
 * `mostCalls` includes the call that found the ranges.
 */
export async function takeRanges<Range>(
  ranges: Iterable<Range>,
  take: (range: Range) => Promise<string>,
  { mostCalls, report }: { mostCalls: number; report: Report },
): Promise<void> {
  let call = 1;
  let failures = 0;
  for (const range of ranges) {
    do {
      if (++call > mostCalls) return;
      try {
        report(`Call ${call} of at most ${mostCalls}: ${await take(range)}`);
        failures = 0;
      } catch (error) {
        report(`Call ${call} failed: ${(error as Error).message}`);
        if (++failures === MOST_FAILURES_IN_A_ROW)
          throw new Error(`${failures} calls in a row failed`, { cause: error });
      }
    } while (failures === 1);
  }
}
