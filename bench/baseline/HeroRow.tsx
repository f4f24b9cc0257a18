import { type CSSProperties, type ReactElement, memo } from "react";
import { useHref } from "react-router";

import { ATTRIBUTES, type Hero, type Row, trendOf, words } from "./heroes.ts";
import { compare, useAppDispatch } from "./store.ts";

const counts = new Intl.NumberFormat("en");
const signed = new Intl.NumberFormat("en", {
  signDisplay: "exceptZero",
  minimumFractionDigits: 1,
  maximumFractionDigits: 1,
});
const percent = (rate?: number): string => (rate === undefined ? "–" : `${(rate * 100).toFixed(1)}%`);
const clamp = (fraction: number): number => Math.round(Math.min(Math.max(fraction, 0), 1) * 100);
const bar = (from: number, to: number): CSSProperties =>
  ({ "--from": clamp(from), "--to": clamp(to) }) as CSSProperties;

function Sparkline({ days }: { days: number[] }): ReactElement {
  const low = Math.min(...days);
  const high = Math.max(...days);
  const span = Math.max(high - low, 0.03);
  const points = days.map((rate, day) => `${clamp((day + 0.5) / 7)} ${clamp(0.5 - (rate - (low + high) / 2) / span)}`);
  return (
    <svg
      viewBox="0 0 100 100"
      preserveAspectRatio="none"
      role="img"
      aria-label={`From ${percent(days[0])} to ${percent(days[6])}`}
    >
      <polyline points={points.join(" ")} />
    </svg>
  );
}

/** A plain link: the router's own would subscribe every row to the location, and rerender it on each keystroke. */
const Name = memo(function Name({ hero, base }: { hero: Hero; base: string }): ReactElement {
  return (
    <th scope="row" className="name">
      <span
        className="picture"
        data-tint={hero.primary_attr}
        data-initials={hero.localized_name.slice(0, 2)}
        aria-hidden
      >
        <img alt="" loading="lazy" src={`https://cdn.cloudflare.steamstatic.com${hero.icon}`} />
      </span>
      <a href={`${base}/${words(hero.localized_name).join("-")}`}>{hero.localized_name}</a>
    </th>
  );
});

export const useHeroesBase = (): string => useHref("/heroes");

export const HeroRow = memo(function HeroRow({
  row,
  base,
  isCompared,
}: {
  row: Row;
  base: string;
  isCompared: boolean;
}): ReactElement {
  const { hero, games, wins, win = 0.5, pick = 0, days } = row;
  const dispatch = useAppDispatch();
  const end = 0.5 + (win - 0.5) / 0.3;
  return (
    <tr>
      <Name hero={hero} base={base} />
      <td
        className="number"
        data-tone={win < 0.5 ? "bad" : "good"}
        title={`${counts.format(wins)} won of ${counts.format(games)} games`}
        style={bar(Math.min(end, 0.5), Math.max(end, 0.5))}
      >
        {percent(row.win)}
      </td>
      <td className="number" style={bar(0, pick / 0.4)}>
        {percent(row.pick)}
      </td>
      <td className="number">{counts.format(games)}</td>
      {days && (
        <td className="figure trend">
          <Sparkline days={days} />
          {signed.format(trendOf(days) * 100)}
        </td>
      )}
      <td className="text" data-tone={hero.primary_attr}>
        {ATTRIBUTES[hero.primary_attr]}
      </td>
      <td className="text">{hero.attack_type}</td>
      <td className="text" data-tone="small">
        {hero.roles.join(", ")}
      </td>
      <td className="figure">
        <button
          type="button"
          aria-pressed={isCompared}
          aria-label={`Compare ${hero.localized_name}`}
          onClick={() => dispatch(compare.actions.toggle(hero.id))}
        />
      </td>
    </tr>
  );
});
