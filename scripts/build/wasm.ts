// As much of WebAssembly's binary format as it takes for `shrink.ts`.

export const SECTION = { custom: 0, imports: 2, exports: 7, code: 10 } as const;
/** The part of the custom section `name` that names functions. */
export const FUNCTION_NAMES = 1;
const HEADER_BYTES = 8;

/** Reads from the start of `bytes` onward. */
export class Reader {
  position = 0;

  constructor(readonly bytes: Buffer) {}

  /** An unsigned LEB128 number. */
  number(): number {
    const byte = this.bytes.readUInt8(this.position++);
    return byte < 128 ? byte : byte - 128 + 128 * this.number();
  }

  sized(): Buffer {
    const length = this.number();
    return this.bytes.subarray(this.position, (this.position += length));
  }

  list<T>(item: (reader: this) => T): T[] {
    return Array.from({ length: this.number() }, () => item(this));
  }
}

export function number(value: number): Buffer {
  return value < 128 ? Buffer.of(value) : Buffer.concat([Buffer.of((value % 128) + 128), number(value >>> 7)]);
}

export const sized = (bytes: Buffer): Buffer => Buffer.concat([number(bytes.length), bytes]);
export const list = (items: Buffer[]): Buffer => Buffer.concat([number(items.length), ...items]);
export const section = (id: number, content: Buffer): Buffer => Buffer.concat([number(id), sized(content)]);

/** A custom section goes by its name, with which its content begins. */
type Key = number | string;

function* sections(bytes: Buffer): Generator<{ id: number; content: Buffer }> {
  const reader = new Reader(bytes);
  while (reader.position < bytes.length) yield { id: reader.number(), content: reader.sized() };
}

function keyOf(id: number, content: Buffer): Key {
  return id === SECTION.custom ? new Reader(content).sized().toString() : id;
}

/** It reads the module's own memory, not a copy. */
export function read(wasm: Buffer, key: Key): Reader {
  const found = [...sections(wasm.subarray(HEADER_BYTES))].find(({ id, content }) => keyOf(id, content) === key);
  if (!found) throw new Error(`the wasm has no section ${key}`);
  return new Reader(found.content);
}

export function withSection(wasm: Buffer, key: Key, replacement: Buffer): Buffer {
  const all = [...sections(wasm.subarray(HEADER_BYTES))];
  const replaced = all.map(({ id, content }) => section(id, keyOf(id, content) === key ? replacement : content));
  return Buffer.concat([wasm.subarray(0, HEADER_BYTES), ...replaced]);
}

/** The index of the first function that is not imported. */
export function firstOwnFunction(wasm: Buffer): number {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(wasm)));
  return imports.filter(({ kind }) => kind === "function").length;
}

export function functionNames(wasm: Buffer): { index: number; name: string }[] {
  const reader = read(wasm, "name");
  reader.sized();
  const names = [...sections(reader.bytes.subarray(reader.position))].find(({ id }) => id === FUNCTION_NAMES);
  return new Reader(names?.content ?? list([])).list((one) => ({ index: one.number(), name: one.sized().toString() }));
}

/** The kinds of relocation that end with an addend, from the linking conventions. */
const WITH_ADDEND = [3, 4, 5, 8, 9, 11, 14, 15, 16, 17, 21, 22, 23, 25];

/** Drops the linker's notes on what the code from `start` to `end` refers to. */
export function withoutRelocations(wasm: Buffer, start: number, end: number): Buffer {
  const reader = read(wasm, "reloc.CODE");
  const heading = [sized(reader.sized()), number(reader.number())];
  const kept = reader.list(() => {
    const [from, kind, offset] = [reader.position, reader.number(), reader.number()];
    reader.number();
    if (WITH_ADDEND.includes(kind)) reader.number();
    return offset >= start && offset < end ? [] : [reader.bytes.subarray(from, reader.position)];
  });
  return withSection(wasm, "reloc.CODE", Buffer.concat([...heading, list(kept.flat())]));
}
