import assert from "node:assert/strict";
import { test } from "node:test";

import { namedBySimilarity, withShortImports, withoutJsonQuoting, withoutStreamExports } from "./shrink.ts";
import { FUNCTION_NAMES, Reader, SECTION, functionNames, list, number, read, section, sized } from "./wasm.ts";

const [TYPES, FUNCTIONS] = [1, 3];
const IMPORT = "__wbg_now_0123456789abcdef";
const CALL_IMPORT = [0x10, 0];
const constant = (value) => [0x41, value];
const sum = (values) => [...constant(0), ...values.flatMap((value) => [...constant(value), 0x6a])];
const text = (words) => sized(Buffer.from(words));
const custom = (name, ...content) => section(SECTION.custom, Buffer.concat([text(name), ...content]));

/** A module with one import, that exports these functions. Each takes nothing and gives a number. */
function moduleOf(functions) {
  const [names, bodies] = [Object.keys(functions), Object.values(functions)];
  return Buffer.concat([
    Buffer.from("\0asm\x01\0\0\0"),
    section(TYPES, list([Buffer.of(0x60, 0, 1, 0x7f)])),
    section(SECTION.imports, list([Buffer.concat([text("host"), text(IMPORT), Buffer.of(0, 0)])])),
    section(FUNCTIONS, list(names.map(() => number(0)))),
    section(SECTION.exports, list(names.map((name, index) => Buffer.concat([text(name), Buffer.of(0, index + 1)])))),
    section(SECTION.code, list(bodies.map((body) => sized(Buffer.of(0, ...body, 0x0b))))),
  ]);
}

function run(wasm, host = { [IMPORT]: () => 7 }) {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(wasm), { host });
  return Object.fromEntries(Object.entries(exports).map(([name, call]) => [name, call()]));
}

void test("numbers are read as they were written, at each change of length", () => {
  for (const value of [0, 127, 128, 16_383, 16_384, 2 ** 32 - 1]) {
    assert.equal(new Reader(number(value)).number(), value);
  }
});

void test("only the exports of streams go", () => {
  const wasm = moduleOf({ intounderlyingsink_write: constant(1), main: constant(2) });
  assert.deepEqual(run(withoutStreamExports(wasm)), { main: 2 });
});

void test("an import has one short name in the wasm and in the script, and other names stay", () => {
  const { wasm, script } = withShortImports(moduleOf({ main: CALL_IMPORT }), `${IMPORT}: wasm.__wbindgen_start`);
  assert.equal(script, "$0: wasm.__wbindgen_start");
  assert.deepEqual(run(wasm, { $0: () => 9 }), { main: 9 });
});

void test("sorted by their new names, like functions stand together", () => {
  const wasm = moduleOf({ a: sum([1, 2, 3]), b: sum([40, 41, 42]), c: sum([1, 2, 3, 4]), d: sum([40, 41, 42, 43]) });
  const named = namedBySimilarity(wasm);
  const order = functionNames(named).sort((one, other) => one.name.localeCompare(other.name));
  assert.deepEqual(
    order.map(({ index }) => index),
    [1, 3, 2, 4],
  );
  assert.deepEqual(run(named), run(wasm));
});

/** Two functions that call the import, with the linker's note on each call. */
function linked(secondName) {
  const names = ["main", secondName].map((name, index) => Buffer.concat([number(index + 1), text(name)]));
  return Buffer.concat([
    moduleOf({ main: CALL_IMPORT, second: CALL_IMPORT }),
    custom("name", section(FUNCTION_NAMES, list(names))),
    custom("reloc.CODE", number(4), list([Buffer.of(0, 4, 0), Buffer.of(0, 9, 0)])),
  ]);
}

void test("serde_json's quoting succeeds at once and refers to nothing", () => {
  const wasm = withoutJsonQuoting(linked("<serde_json::error::JsonUnexpected as core::fmt::Display>::fmt"));
  assert.deepEqual(run(wasm), { main: 7, second: 0 });
  assert.deepEqual([...read(wasm, "reloc.CODE").bytes.subarray("reloc.CODE".length + 1)], [4, 1, 0, 4, 0]);
});

void test("a module without that quoting is left as it is", () => {
  assert.deepEqual(withoutJsonQuoting(linked("other")), linked("other"));
});
