// Runs in the browser. src/queries.rs describes the workload, which TanStack Query's core follows here.

import { QueryClient, QueryObserver } from "@tanstack/query-core";

interface Watched {
  invalidate(): void;
  arrivals(): number;
  free(): void;
}

/** Each observer tells only of new data, as `useQuery` does for a component that reads nothing else. */
function tanStack(count: number): Watched {
  const client = new QueryClient();
  let replies = 0;
  let arrivals = 0;
  const ends = Array.from({ length: count }, (_, id) => {
    const queryFn = async (): Promise<number> => replies++;
    const observer = new QueryObserver(client, { queryKey: ["item", id], queryFn, notifyOnChangeProps: ["data"] });
    return observer.subscribe(({ data }) => (arrivals += Number(data !== undefined)));
  });
  return {
    invalidate: () => void client.invalidateQueries(),
    arrivals: () => arrivals,
    free: () => (ends.forEach((end) => end()), client.clear()),
  };
}

const glue = "/store_bench.js";
const rust = (await import(glue)) as { default: () => Promise<void>; Watched: new (count: number) => Watched };
await rust.default();

async function timeQueries(name: string, count: number): Promise<{ load: number; refresh: number }> {
  const start = performance.now();
  const watched = name === "slice-store" ? new rust.Watched(count) : tanStack(count);
  const timeOf = async (arrivals: number): Promise<number> => {
    while (watched.arrivals() < arrivals) await undefined;
    if (watched.arrivals() > arrivals) throw new Error(`${name} woke a reader twice`);
    return performance.now();
  };
  const loaded = await timeOf(count);
  watched.invalidate();
  const refreshed = await timeOf(2 * count);
  watched.free();
  return { load: loaded - start, refresh: refreshed - loaded };
}

Object.assign(window, { timeQueries });
