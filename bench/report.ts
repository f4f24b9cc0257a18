export function median(values: number[]): number {
  const ordered = values.toSorted((a, b) => a - b);
  const middle = (ordered.length - 1) / 2;
  return ((ordered[Math.floor(middle)] ?? NaN) + (ordered[Math.ceil(middle)] ?? NaN)) / 2;
}

export const figure = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 3 });

export function printTable(header: string[], rows: string[][]): void {
  console.log(
    ["", ...[header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`)].join("\n"),
  );
}

/** Lets the contenders take turns, in an order that rotates, and gives each one's median of each measure. */
export async function takeTurns<C, M extends Record<string, number>>(
  rounds: number,
  contenders: C[],
  measure: (contender: C) => Promise<M>,
): Promise<M[]> {
  const samples: M[][] = contenders.map(() => []);
  for (let turn = 0; turn < rounds * contenders.length; turn++) {
    const index = (turn + Math.floor(turn / contenders.length)) % contenders.length;
    samples[index]?.push(await measure(contenders[index] as C));
  }
  const medians = (runs: M[]): M =>
    Object.fromEntries(Object.keys(runs[0] ?? {}).map((key) => [key, median(runs.map((run) => run[key] ?? NaN))])) as M;
  return samples.map(medians);
}

/** In-page code: a function that waits until the next frame is laid out and about to be painted. */
export const NEXT_FRAME = `() => new Promise((resolve) => requestAnimationFrame(() => {
  new ResizeObserver((_, observer) => (observer.disconnect(), resolve())).observe(document.documentElement);
}))`;
