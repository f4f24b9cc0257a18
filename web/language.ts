// Picks the reader's language, words the page that shows before the wasm, and fetches the app's messages beside it.

import { setting, stored, wasmStarted } from "./page.ts";

/** The messages of each language's `page.ftl`, by its tag, and how many lines a table has. The build fills them in. */
declare const LANGUAGES: Record<string, Record<string, string>>;
declare const TABLE_LINES: number;

/** This is a stored format. */
const KEY = "herodex.language";
const ENGLISH = "en";
/** How long the app waits for its messages, once it could start. */
const PATIENCE_MS = 5000;

const root = document.documentElement;
const tags = Object.keys(LANGUAGES);

/** `ru-RU` is Russian, and any Chinese gets the Chinese that there is. */
function known(wish: unknown): string | undefined {
  const wanted = String(wish).toLowerCase().replaceAll("_", "-");
  const stem = (tag: string): string | undefined => tag.toLowerCase().split("-")[0];
  return tags.find((tag) => tag.toLowerCase() === wanted) ?? tags.find((tag) => stem(tag) === stem(wanted));
}

/** Once it is stored it leaves the address, or Back and shared links would set it again. */
function fromAddress(): string | undefined {
  const tag = known(new URLSearchParams(location.search).get("lang"));
  if (!tag) return undefined;
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: 1, data: { tag } }));
    const others = location.search.slice(1).split("&");
    const query = others.filter((pair) => !pair.startsWith("lang=")).join("&");
    history.replaceState(history.state, "", location.pathname + (query && `?${query}`) + location.hash);
  } catch {
    // Without storage, the address is what keeps it through a reload.
  }
  return tag;
}

function remembered(): string | undefined {
  const { version, data } = stored(KEY) as { version?: number; data?: { tag?: unknown } };
  return version === 1 ? known(data?.tag) : undefined;
}

/** The language that the HTML was written in. */
export const writtenIn = root.lang;
export const language = fromAddress() ?? remembered() ?? navigator.languages.map(known).find(Boolean) ?? writtenIn;

function whenParsed(work: () => void): void {
  if (document.readyState === "loading") document.addEventListener("readystatechange", work, { once: true });
  else work();
}

/** In the language that the page is shown in. */
export const pageMessage = (key: string): string => LANGUAGES[root.lang]?.[key] ?? "";

function showIn(tag: string): void {
  root.lang = tag;
  whenParsed(() => {
    for (const element of document.querySelectorAll<HTMLElement>("[data-say]"))
      element.textContent = pageMessage(element.dataset.say ?? "");
  });
}

/** It says why in both languages, since its reader may know only their own. */
function fallBack(reason: string): void {
  showIn(ENGLISH);
  const line = (lang: string): Element =>
    Object.assign(document.createElement("span"), { lang, textContent: `${LANGUAGES[lang]?.[reason]} ` });
  whenParsed(() => document.getElementById("untranslated")?.append(line(language), line(ENGLISH)));
}

async function table(): Promise<string | undefined> {
  const late = wasmStarted.then(() => new Promise((resolve) => setTimeout(resolve, PATIENCE_MS)));
  const download = async (): Promise<string[] | string> => {
    const response = await fetch(`${setting("data") || "data"}/messages-${language}.json`);
    const lines: unknown = await response.json().catch(() => undefined);
    return Array.isArray(lines) && lines.length === TABLE_LINES ? lines.map(String) : "page-language-damaged";
  };
  const outcome = await Promise.race([
    download().catch(() => "page-language-unreached"),
    late.then(() => "page-language-late"),
  ]);
  if (typeof outcome !== "string") return outcome.join("\n");
  fallBack(outcome);
}

/** `src/browser/language.rs` takes the table over. */
export function startLanguage(): void {
  if (language !== writtenIn) showIn(language);
  if (language !== ENGLISH) Object.assign(window, { herodexMessages: table() });
}

/** Marks the files of the data folder that hold the game's text in the reader's language. */
export const dataFileSuffix = language === ENGLISH ? "" : `.${language}`;
