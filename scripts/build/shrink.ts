// Edits that make the wasm smaller to download, and that no user can tell. Savings are the first view's.

import {
  FUNCTION_NAMES,
  type Reader,
  SECTION,
  firstOwnFunction,
  functionNames,
  list,
  number,
  read,
  section,
  sized,
  withSection,
  withoutRelocations,
} from "./wasm.ts";

const [NOP, I32_CONST, END] = [0x01, 0x41, 0x0b];

/**
 * serde_json's errors quote the value that did not fit, which takes all the code and tables for printing floats and
 * escaping Unicode. The app shows only its own words, so this makes the quoting write nothing. Saves 4.8 kB.
 */
export function withoutJsonQuoting(original: Buffer): Buffer {
  const quoting = functionNames(original).find(({ name }) => /JsonUnexpected.*Display.*fmt/.test(name));
  if (!quoting) return original;
  const wasm = Buffer.from(original);
  const code = read(wasm, SECTION.code);
  const body = code.list((reader) => reader.sized())[quoting.index - firstOwnFunction(wasm)];
  if (!body) return original;
  // No locals, and `Ok(())` for the result. The length stays, since relocations count bytes.
  body.fill(NOP).set([0]);
  body.set([I32_CONST, 0, END], body.length - 3);
  const start = body.byteOffset - code.bytes.byteOffset;
  return withoutRelocations(wasm, start, start + body.length);
}

/** Leptos's server functions export stream classes, which the app never uses and the linker must keep. Saves 4.5 kB. */
export function withoutStreamExports(wasm: Buffer): Buffer {
  const entry = (reader: Reader): { name: Buffer; target: Buffer[] } => ({
    name: reader.sized(),
    target: [number(reader.number()), number(reader.number())],
  });
  const all = read(wasm, SECTION.exports).list(entry);
  const kept = all.filter(({ name }) => !name.includes("intounderlying"));
  return withSection(
    wasm,
    SECTION.exports,
    list(kept.map(({ name, target }) => Buffer.concat([sized(name), ...target]))),
  );
}

/** The name of each of wasm-bindgen's imports holds a hash, and stands in both files. Saves 4.6 kB. */
export function withShortImports(wasm: Buffer, script: string): { wasm: Buffer; script: string } {
  const short = new Map<string, string>();
  // The match begins with the name's length.
  const imports = read(wasm, SECTION.imports)
    .bytes.toString("latin1")
    .replace(/.(__wb\w+_[0-9a-f]{16})(?=\0)/gs, (_, name: string) => {
      const alias = short.get(name) ?? `$${short.size.toString(36)}`;
      short.set(name, alias);
      return sized(Buffer.from(alias)).toString("latin1");
    });
  return {
    wasm: withSection(wasm, SECTION.imports, Buffer.from(imports, "latin1")),
    script: script.replace(/\b__wb\w+/g, (name) => short.get(name) ?? name),
  };
}

/** The positions of `bodies`, each followed by the one most like the last few. */
function bySimilarity(bodies: Buffer[]): number[] {
  const runsOf = (body: Buffer): Set<number> =>
    new Set(Array.from({ length: body.length - 3 }, (_, start) => body.readUInt32LE(start)));
  const all = bodies.map((body, position) => ({ position, runs: runsOf(body), likeness: 0 }));
  const holders = new Map<number, typeof all>();
  for (const one of all) {
    for (const run of one.runs) {
      if (!holders.has(run)) holders.set(run, []);
      holders.get(run)?.push(one);
    }
  }

  const [order, waiting] = [[] as number[], new Set(all)];
  while (waiting.size > 0) {
    const next = [...waiting].reduce((best, one) => (one.likeness > best.likeness ? one : best));
    waiting.delete(next);
    order.push(next.position);
    for (const one of waiting) one.likeness /= 2;
    for (const run of next.runs) {
      const others = holders.get(run) ?? [];
      const rarity = Math.log(all.length / others.length);
      for (const one of others) one.likeness += rarity / Math.max(one.runs.size, next.runs.size);
    }
  }
  return order;
}

/**
 * Names the functions of a module that has no names, so that sorting by name puts like beside like. A repeat that is
 * near compresses better. Saves 4.8 kB.
 */
export function namedBySimilarity(wasm: Buffer): Buffer {
  const first = firstOwnFunction(wasm);
  const order = bySimilarity(read(wasm, SECTION.code).list((reader) => reader.sized()));
  const names: Buffer[] = [];
  for (const [rank, position] of order.entries()) {
    names[position] = Buffer.concat([
      number(first + position),
      sized(Buffer.from(`f${String(rank).padStart(6, "0")}`)),
    ]);
  }
  const content = Buffer.concat([sized(Buffer.from("name")), section(FUNCTION_NAMES, list(names))]);
  return Buffer.concat([wasm, section(SECTION.custom, content)]);
}
