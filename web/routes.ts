// What the page at an address will need. A wrong guess costs a download, never a wrong page.

/** `src/route/boot_table.rs` makes it from the pages' declarations, and explains it. */
export interface BootTable {
  heroes: string[];
  rows: { path: string; sections: string[]; requests: string[]; byQuery?: Record<string, string[] | undefined> }[];
}

/** A release build fills it in. */
declare const BOOT_TABLE: BootTable;

export interface Needs {
  sections: string[];
  /** As in the table, but with the id filled in. */
  requests: string[];
}

/** A longer number, such as a 64-bit Steam id, is converted by the app first. */
const isPlainId = (text: string): boolean => /^[1-9]\d{0,11}$/.test(text);

export function needsOf(path: string, query: string): Needs {
  const segments = path.replace(/\/$/, "").split("/");
  const fits = (parts: string[]): boolean =>
    parts.length === segments.length && parts.every((part, place) => part[0] === "{" || part === segments[place]);
  const row = BOOT_TABLE.rows.find((row) => fits(row.path.split("/")));
  if (!row) return { sections: [], requests: [] };

  const segment = (placeholder: string): string => segments[row.path.split("/").indexOf(placeholder)] ?? "";
  const hero = segment("{hero}");
  const id = [segment("{id}"), hero, String(BOOT_TABLE.heroes.indexOf(hero))].find(isPlainId);
  const requests = [...row.requests, ...(new Map(Object.entries(row.byQuery ?? {})).get(query) ?? [])];
  return {
    sections: row.sections,
    requests: requests
      .map((request) => (id ? request.replace("{id}", id) : request))
      .filter((request) => !request.includes("{id}")),
  };
}
