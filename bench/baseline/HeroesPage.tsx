import { type CSSProperties, type ReactElement, useId, useMemo, useState } from "react";
import { useSearchParams } from "react-router";

import { HeroRow, useHeroesBase } from "./HeroRow.tsx";
import { ATTRIBUTES, ROLES, SCOPES, type SearchKey, fit, sorted, words } from "./heroes.ts";
import { selectRows, selectSearchKeys, useAppSelector } from "./store.ts";

const COLUMNS = [
  ["name", "Hero", "name", 10],
  ["win", "Win rate", "number", 5],
  ["pick", "Pick rate", "number", 5],
  ["games", "Games", "number", 6],
  ["trend", "7-day win rate", "figure", 8],
  ["attr", "Attribute", "text", 7],
  ["attack", "Attack", "text", 5],
  ["roles", "Roles", "text", 13],
  ["compare", "Compare", "figure", 5],
] as const;

function Select(props: {
  label: string;
  value: string;
  options: string[];
  onChange: (value: string) => void;
}): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{props.label}</label>
      <select id={id} value={props.value} onChange={(event) => props.onChange(event.target.value)}>
        {props.options.map((option) => (
          <option key={option} value={option}>
            {option || "Any"}
          </option>
        ))}
      </select>
    </div>
  );
}

export function HeroesPage(): ReactElement {
  const [parameters, setParameters] = useSearchParams();
  const { q = "", attr = "", attack = "", role = "", scope = "public", sort = "" } = Object.fromEntries(parameters);
  const set = (name: string, value: string, replace = false): void =>
    setParameters({ ...Object.fromEntries(parameters), [name]: value }, { replace });
  const [typed, setTyped] = useState(q);
  const { isLoading, error } = useAppSelector((state) => state.heroes);
  const all = useAppSelector((state) => selectRows(state, scope));
  const keys = useAppSelector(selectSearchKeys);
  const compared = useAppSelector((state) => state.compare);
  const base = useHeroesBase();

  const matching = useMemo(() => {
    const query = words(q).join("");
    const kept = all.filter(
      ({ hero }) =>
        (!attr || hero.primary_attr === attr) &&
        (!attack || hero.attack_type === attack) &&
        (!role || hero.roles.includes(role)),
    );
    if (!query) return kept;
    const hits = kept
      .map((row) => ({ row, fit: fit(keys.get(row.hero) as SearchKey, query) }))
      .filter((hit) => hit.fit);
    return hits.sort((a, b) => b.fit - a.fit).map((hit) => hit.row);
  }, [all, keys, q, attr, attack, role]);
  const rows = useMemo(() => sorted(matching, sort), [matching, sort]);

  const columns = COLUMNS.filter(([key]) => key !== "trend" || all[0]?.days);
  const layout = {
    "--columns": columns.map((column) => `minmax(${column[3]}rem,${column[3]}fr)`).join(" "),
    "--rows": rows.length,
  };
  return (
    <main>
      <div className="page-head">
        <h1>Heroes</h1>
        <p className="note">{rows.length} heroes</p>
      </div>
      <div className="filters">
        <label className="field">
          Filter by name
          <input
            type="search"
            value={typed}
            onChange={({ target }) => {
              setTyped(target.value);
              set("q", target.value, true);
            }}
          />
        </label>
        <Select label="Scope" value={scope} options={Object.keys(SCOPES)} onChange={(value) => set("scope", value)} />
        <Select
          label="Attribute"
          value={attr}
          options={["", ...Object.keys(ATTRIBUTES)]}
          onChange={(value) => set("attr", value)}
        />
        <Select
          label="Attack"
          value={attack}
          options={["", "Melee", "Ranged"]}
          onChange={(value) => set("attack", value)}
        />
        <Select label="Role" value={role} options={["", ...ROLES]} onChange={(value) => set("role", value)} />
      </div>
      <p className="load-state" role="status">
        {isLoading ? "Loading…" : (error ?? "Updated just now.")}
      </p>
      <div className="table" style={layout as CSSProperties} aria-busy={isLoading}>
        <div className="scroller large">
          <table>
            <thead>
              <tr>
                {columns.map(([key, label, kind]) => (
                  <th
                    key={key}
                    scope="col"
                    className={kind}
                    aria-sort={sort === key ? "ascending" : sort === `-${key}` ? "descending" : undefined}
                  >
                    <button
                      type="button"
                      className="sort"
                      onClick={() => set("sort", sort === `-${key}` ? key : `-${key}`)}
                    >
                      {label}
                    </button>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row) => (
                <HeroRow key={row.hero.id} row={row} base={base} isCompared={compared.includes(row.hero.id)} />
              ))}
            </tbody>
          </table>
        </div>
      </div>
    </main>
  );
}
