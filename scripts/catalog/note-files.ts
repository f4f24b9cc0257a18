// The patch notes as plain text, in a file for each patch, hero and item. They are Valve's, so only a build has them.

import { type Hero, constants } from "../lib/constants.ts";
import { FORMER_NAMES } from "./former-skills.ts";
import type { Abilities } from "./kits.ts";
import { type Patch, notesIn } from "./notes.ts";
import { byOwner } from "./owners.ts";

/** As `crates/dota/src/notes.rs` has them. */
export interface Block {
  /** An ability's key, or `talents`, `innate`, `facets` or `spirit_bear`. The bear's own start with `spirit_bear/`. */
  key?: string;
  title?: string;
  lines: string[];
  /** The positions of the lines that are footnotes to the line before. */
  remarks?: number[];
  /** The source does not say which line each belongs to. */
  footnotes?: string[];
}

export interface Changes {
  /** A hero's or an item's key in a patch's file, and a version in theirs. */
  of: string;
  blocks: Block[];
}

const SUBTITLE = /class=\\?"Subtitle/;
const HEADING = /^([A-Z][a-z]+ ){1,2}([Cc]hanges|Mechanics|Objectives)$/;
/** In `misc`. Their lines have gone to the items, and what follows them is something else's. */
const EMPTIED = /^((Artifact|Enchantment) changes|Artifacts|Enchantments|Basic Items|Upgrades)$/i;
/** The source marks only some footnotes. Others stand among the lines, and begin so. */
const REMARK = /^(As a (part|result)\b|From [\d+-]|Previously\b|Same (as|behavior) |This |It )/;
/** Each change of a talent says which. */
const TALENT = /level|talent|lvl/i;
/** They tell the two teams apart in the order of a draft. */
const TEAM_COLOURS = ["#7CA1CC", "#F05039"];

export function plain(line: string): string {
  return line
    .replaceAll('\\"', '"')
    .replace(/<font color="(.*?)">(.*?)<\/font>/g, (_, colour: string, text: string) =>
      TEAM_COLOURS.includes(colour) ? `${text} (${TEAM_COLOURS.indexOf(colour) + 1})` : text,
    )
    .replace(/<br\s*\/?>|<\/h2>/g, "\n")
    .replace(/<\/?[a-z][^>]*>/gi, "")
    .replaceAll("&nbsp;", " ")
    .replace(/^General:Default:\s*/, "")
    .replace(/\s*\n\s*/g, "\n")
    .trim();
}

const isText = (line: string): boolean => /[\p{L}\d]/u.test(line);
const textOf = (lines: string[] = []): string[] => lines.map(plain).filter(isText);

function withRemarks(block: Block): Block {
  const isRemark = (line: string): boolean => REMARK.test(line) || (block.key === "talents" && !TALENT.test(line));
  const remarks = block.lines.flatMap((line, position) => (position > 0 && isRemark(line) ? [position] : []));
  return remarks.length > 0 ? { ...block, remarks } : block;
}

/** Parts the lines at each heading and break. */
function headed(lines: string[] = []): Block[] {
  const blocks: Block[] = [{ lines: [] }];
  for (const [position, line] of lines.entries()) {
    const text = plain(line);
    const last = blocks.at(-1) ?? { lines: [] };
    const isOverSubtitle = SUBTITLE.test(lines[position + 1] ?? "") && text.length < 40;
    if (!isText(text) || EMPTIED.test(text)) blocks.push({ lines: [] });
    else if (!SUBTITLE.test(line) && !HEADING.test(text) && !isOverSubtitle) last.lines.push(text);
    else blocks.push({ title: last.title && last.lines.length === 0 ? `${last.title}: ${text}` : text, lines: [] });
  }
  return blocks.filter((block) => block.lines.length > 0).map(withRemarks);
}

function heroBlocks(parts: Record<string, string[] | undefined>, abilities: Abilities): Block[] {
  const keys = new Set(
    Object.keys(parts).map((key) => (/^(info|Title)$/.test(key) ? "general" : key.replace(/_info$/, ""))),
  );
  keys.delete("hero_innate_Title");
  return [...keys].map((own) => {
    const isGeneral = own === "general";
    const key = own.replace(/^hero_(innate_)?/, "").replace(/^facet$/, "facets");
    const footnotes = textOf(parts[isGeneral ? "info" : `${own}_info`]);
    const ability = key.replace("spirit_bear/", "");
    return withRemarks({
      ...(!isGeneral && { key, title: abilities[ability]?.dname ?? FORMER_NAMES[ability] }),
      lines: [...textOf(isGeneral ? parts.Title : []), ...textOf(parts[own])],
      ...(footnotes.length > 0 && { footnotes }),
    });
  });
}

export interface PatchFile {
  general: Block[];
  items: Changes[];
  heroes: Changes[];
  others: Block[];
}

function patchFile({ general, items = {}, heroes: { misc, ...heroes } = {} }: Patch, abilities: Abilities): PatchFile {
  return {
    general: headed(general),
    items: Object.entries(items).map(([of, lines]) => ({ of, blocks: [withRemarks({ lines: textOf(lines) })] })),
    heroes: Object.entries(heroes).map(([of, parts]) => ({
      of,
      blocks: heroBlocks(parts as Record<string, string[]>, abilities),
    })),
    others: headed(misc as string[] | undefined),
  };
}

/** By name. A history has the newest patch first. */
export function noteFiles(): Record<string, PatchFile | Changes[]> {
  const abilities = constants<Abilities>("abilities");
  const heroes = constants<Record<string, Hero>>("heroes");
  const patches: Record<string, PatchFile> = {};
  const histories: Record<string, Changes[]> = {};
  for (const { name } of Object.values(heroes)) histories[name.replace("npc_dota_hero_", "hero-")] = [];
  for (const [version, patch] of Object.entries(byOwner(notesIn())).reverse()) {
    const file = (patches[`patch-${version}`] = patchFile(patch, abilities));
    for (const [kind, all] of Object.entries({ hero: file.heroes, item: file.items }))
      for (const { of, blocks } of all) (histories[`${kind}-${of}`] ??= []).push({ of: version, blocks });
  }
  return { ...patches, ...histories };
}
