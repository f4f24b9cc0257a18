import { escaped } from "./html.ts";

/** The `<meta name="herodex-…">` settings of index.html, and its `<base>`. */
export interface Settings {
  base?: string;
  "api-url"?: string;
  "user-url"?: string;
  "default-user"?: string;
  "requests-per-minute"?: string;
  demo?: string;
}

export function withSettings(html: string, settings: Settings): string {
  return Object.entries(settings).reduce((page, [name, value]: [string, string]) => {
    const start = name === "base" ? '<base href="' : `name="herodex-${name}" content="`;
    const pattern = new RegExp(`${start}[^"]*"`);
    if (!pattern.test(page)) throw new Error(`index.html has no setting called ${name}`);
    return page.replace(pattern, () => `${start}${escaped(value)}"`);
  }, html);
}

/** Points the app at a stand-in, under the banner that says that its figures are invented. */
export function demoSettings(standIn: string): Settings {
  return {
    "api-url": `${standIn}/api`,
    "user-url": standIn,
    "default-user": "Sample Carry",
    "requests-per-minute": "6000",
    demo: "on",
  };
}
