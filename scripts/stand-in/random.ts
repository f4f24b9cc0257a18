import { createHash } from "node:crypto";

/** The same seed gives the same numbers on every run. */
export class Random {
  private state: number;

  constructor(seed: string) {
    this.state = (createHash("sha256").update(seed).digest().readUInt32LE() % 2147483646) + 1;
  }

  between(low: number, high: number): number {
    this.state = (this.state * 48271) % 2147483647;
    return low + ((high - low) * this.state) / 2147483647;
  }

  whole(low: number, high: number): number {
    return Math.floor(this.between(low, high + 1));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.whole(0, items.length - 1)] as T;
  }

  /** Wins in `games` at the true `rate`, with about the scatter of chance. */
  wins(games: number, rate: number): number {
    const scatter =
      (this.between(-1, 1) + this.between(-1, 1) + this.between(-1, 1)) * Math.sqrt(games * rate * (1 - rate));
    return Math.min(games, Math.max(0, Math.round(games * rate + scatter)));
  }
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);
