// What differs between two versions of a catalog file, a line for each row.

type Row = Record<string, unknown>;

const nameOf = (row: Row): string => String(row.localized_name ?? row.hero ?? row.name);
const idOf = (row: Row): unknown => row.id ?? row.key ?? row.hero;
const isTable = (value: unknown): value is Row[] =>
  Array.isArray(value) && value.every((row) => typeof row === "object" && idOf(row as Row) !== undefined);

function fieldChanges(before: Row, after: Row): string[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((field) => {
    const [old, next] = [before[field], after[field]];
    if (JSON.stringify(old) === JSON.stringify(next)) return [];
    if (isTable(old) && isTable(next)) return rowChanges(old, next).map((change) => `[${change}]`);
    return [old, next].some((value) => typeof value === "object") ? field : `${field} ${String(old)} → ${String(next)}`;
  });
}

function rowChanges(before: Row[], after: Row[]): string[] {
  const find = (rows: Row[], row: Row): Row | undefined => rows.find((other) => idOf(other) === idOf(row));
  const removed = before.filter((row) => !find(after, row)).map((row) => `${nameOf(row)}: removed`);
  const others = after.flatMap((row) => {
    const old = find(before, row);
    const changes = old ? fieldChanges(old, row) : ["new"];
    return changes.length > 0 ? `${nameOf(row)}: ${changes.join(", ")}` : [];
  });
  return [...others, ...removed];
}

export function changes(before: string, after: string): string[] {
  const rows = (file: string): Row[] => JSON.parse(file.slice(file.indexOf("["), file.lastIndexOf("]") + 1)) as Row[];
  return rowChanges(rows(before), rows(after));
}
