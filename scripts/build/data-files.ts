// The files that a build adds to `public/data`: Valve's text, the patch notes and the other languages.

import { builtFiles, committedFile } from "../catalog/built.ts";
import { type Texts, valvesText } from "../catalog/dotabase.ts";
import { TRADITIONAL, itemGlossary } from "../catalog/glossary.ts";
import type { ShopItem } from "../catalog/shop.ts";
import { translatedFiles } from "../catalog/translations.ts";
import type { Language } from "./languages.ts";

function valvesTextIfReachable(names: string[]): Record<string, Texts | undefined> | undefined {
  try {
    return valvesText(names);
  } catch (error) {
    console.error(`warning: abilities and items will be in English in every language. ${String(error)}`);
  }
}

/** Each file's content, by its path in the data folder. It is not whole if Valve's translations were out of reach. */
export function dataFiles([english, ...others]: [Language, ...Language[]]): {
  files: Record<string, string>;
  isWhole: boolean;
} {
  const files = builtFiles();
  const inEnglish = (name: string): string => files[`${name}.json`] ?? committedFile(`${name}.json`);
  const text = valvesTextIfReachable([...others.map(({ valvesName }) => valvesName), TRADITIONAL]);
  for (const language of others) {
    files[`messages-${language.tag}.json`] = JSON.stringify(language.table);
    const translated = translatedFiles(inEnglish, english, language, text?.[language.valvesName] ?? {});
    for (const [name, content] of Object.entries(translated))
      files[`${name}.${language.tag}.json`] = JSON.stringify(content);
  }
  const shops = [inEnglish("shop"), ...others.map(({ tag }) => files[`shop.${tag}.json`] ?? "[]")];
  const glossary = itemGlossary(
    shops.map((shop) => JSON.parse(shop) as ShopItem[]),
    text?.[TRADITIONAL],
  );
  files["item-glossary.json"] = JSON.stringify(glossary);
  return { files, isWhole: text !== undefined };
}
