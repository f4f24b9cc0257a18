// The files that a rendered page becomes.

import type { Language } from "../build/languages.ts";
import { addToHead, escaped } from "../lib/html.ts";

/** As `src/snapshot` gives it. */
export interface Page {
  url: string;
  title: string;
  description: string;
  image: string | null;
  html: string;
}

/** Of a table: its header and as many as fill a tall screen. */
const FIRST_ROWS = 25;

/** Marks where the first screen ends. The browser paints once it has read that far, instead of piece by piece. */
function withFold(markup: string): { markup: string; fold: string } {
  const row = [...markup.matchAll(/<tr>/g)][FIRST_ROWS];
  if (!row) return { markup, fold: "app" };
  return {
    markup: `${markup.slice(0, row.index)}<tr id="fold">${markup.slice(row.index + row[0].length)}`,
    fold: "fold",
  };
}

/** `root` is the site's address with its base path, if that is known. */
export function pageDocument(index: string, page: Page, { words }: Language, root?: string): string {
  const title = `${page.title} · Herodex`;
  const withoutScript = escaped(words["script-needed-for-filters"] ?? "");
  const preview = {
    type: "website",
    title,
    description: page.description,
    image: page.image,
    url: root && root + page.url,
  };
  // Leptos's markers, and the space that it gives an empty paragraph, serve only hydration.
  const { markup, fold } = withFold(page.html.replaceAll("<!>", "").replace(/(<p\b[^>]*>) (?=<\/p>)/g, "$1"));
  const tags = [
    ...Object.entries(preview).map(
      ([name, value]) => value && `<meta property="og:${name}" content="${escaped(value)}">`,
    ),
    root && `<link rel="canonical" href="${escaped(root + page.url)}">`,
    // Each counts only at its own address, and the heroes list also answers at the root.
    ...[page.url, "/"].map((url) => `<link rel="expect" href=".${escaped(url)}#${fold}" blocking="render">`),
    `<meta name="herodex-prerendered" content="${escaped(page.url)}">`,
  ];
  return addToHead(index, tags.filter(Boolean).join(""))
    .replace(/<title>.*?<\/title>/, () => `<title>${escaped(title)}</title>`)
    .replace(/(?<=name="description"\s+content=")[^"]*/, () => escaped(page.description))
    .replace(/<noscript>.*?<\/noscript>/s, "")
    .replace(
      '<div id="app">',
      (app) => `<noscript><p class="notice">${withoutScript}</p></noscript><div id="snapshot">${markup}</div>${app}`,
    );
}

export function sitemap(pages: Page[], root: string, date: Date): string {
  const day = date.toISOString().slice(0, 10);
  const entries = pages.map(({ url }) => `<url><loc>${escaped(root + url)}</loc><lastmod>${day}</lastmod></url>\n`);
  return `<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${entries.join("")}</urlset>
`;
}
