import { renameSync, writeFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

/** The lines of a file, compressed or not, in UTF-8 or UTF-16. They count from 1. */
export function linesOf(file: Buffer): { text: string; number: number }[] {
  const bytes = file[0] === 0x1f && file[1] === 0x8b ? gunzipSync(file) : file;
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  const lines = new TextDecoder(encoding).decode(bytes).split(/\r\n|\r|\n/);
  return lines.map((text, index) => ({ text, number: index + 1 }));
}

/** In one step, since a server may be reading it. */
export function replaceFile(file: string, text: string): void {
  writeFileSync(`${file}.new`, text);
  renameSync(`${file}.new`, file);
}
