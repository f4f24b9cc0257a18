// Makes one set of Valve's texts of several releases of `dotabase`.

import type { Pair, Texts } from "./dotabase.ts";

type Pairs = Record<string, Pair>;

/** The least that a translation may keep of its earlier length, each measured against its own English. */
const LEAST_KEPT = 0.96;

/** Since 7.8.8, a Chinese line with two coloured words loses all between them, and may still read as a sentence. */
function isCutShort([english, text]: Pair, [earlierEnglish, earlierText]: Pair): boolean {
  const kept = text.length / english.length / (earlierText.length / earlierEnglish.length);
  return kept < LEAST_KEPT && /\p{Script=Han}/u.test(text);
}

function uncut(pairs: Pairs = {}, whole: Pairs = {}): Pairs {
  const better = (pair: Pair, earlier?: Pair): Pair => (earlier?.[0] && isCutShort(pair, earlier) ? earlier : pair);
  return Object.fromEntries(Object.entries(pairs).map(([key, pair]) => [key, better(pair, whole[key])]));
}

/** The newer pairs stand last, so that they win wherever texts are looked up by their English. */
const filled = (newer: Pairs, older: Pairs = {}): Pairs => ({
  ...Object.fromEntries(Object.entries(older).filter(([key]) => !newer[key])),
  ...newer,
});

/** The newest release's texts, with the earlier ones' for what has left the game. The second has none cut short. */
export function merged([newest = {}, ...earlier]: Texts[]): Texts {
  const withEarlier = (kind: keyof Texts, pairs = newest[kind] ?? {}): Pairs =>
    earlier.map((release) => release[kind]).reduce<Pairs>(filled, pairs);
  return {
    heroes: newest.heroes,
    abilities: withEarlier("abilities"),
    items: withEarlier("items"),
    descriptions: withEarlier("descriptions", uncut(newest.descriptions, earlier[0]?.descriptions)),
    powers: withEarlier("powers", uncut(newest.powers, earlier[0]?.powers)),
  };
}
