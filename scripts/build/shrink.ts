// Edits that make the wasm smaller to download, and change nothing that it does. Savings are the first view's.

import { Reader, SECTION, contentOf, list, number, section, sized, withSection } from "./wasm.ts";

const FUNCTION_NAMES = 1;

/** Leptos's server functions export stream classes, which the app never uses and the linker must keep. Saves 4.5 kB. */
export function withoutStreamExports(wasm: Buffer): Buffer {
  const read = (reader: Reader): { name: Buffer; target: Buffer[] } => ({
    name: reader.sized(),
    target: [number(reader.number()), number(reader.number())],
  });
  const all = new Reader(contentOf(wasm, SECTION.exports)).list(read);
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
  const imports = contentOf(wasm, SECTION.imports)
    .toString("latin1")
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
  const imported = WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(wasm)));
  const first = imported.filter(({ kind }) => kind === "function").length;
  const order = bySimilarity(new Reader(contentOf(wasm, SECTION.code)).list((reader) => reader.sized()));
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
