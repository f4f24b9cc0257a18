// As much of WebAssembly's binary format as it takes to edit a module's names.

export const SECTION = { custom: 0, imports: 2, exports: 7, code: 10 } as const;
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

function* sections(wasm: Buffer): Generator<{ id: number; content: Buffer }> {
  const reader = new Reader(wasm.subarray(HEADER_BYTES));
  while (reader.position < reader.bytes.length) yield { id: reader.number(), content: reader.sized() };
}

export function contentOf(wasm: Buffer, wanted: number): Buffer {
  return [...sections(wasm)].find(({ id }) => id === wanted)?.content ?? list([]);
}

export function withSection(wasm: Buffer, wanted: number, replacement: Buffer): Buffer {
  const all = [...sections(wasm)].map(({ id, content }) => section(id, id === wanted ? replacement : content));
  return Buffer.concat([wasm.subarray(0, HEADER_BYTES), ...all]);
}
