import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { withJoinedData } from "./compiler-wasm.ts";

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

function startingMemoryOf(wasm) {
  const module = new WebAssembly.Module(wasm);
  const imports = {};
  for (const { module: from, name } of WebAssembly.Module.imports(module))
    imports[from] = { ...imports[from], [name]() {} };
  return Buffer.from(new WebAssembly.Instance(module, imports).exports.mem.buffer);
}

it("gives the compiler the same starting memory, byte for byte", () => {
  const original = readFileSync("node_modules/esbuild-wasm/esbuild.wasm");
  const joined = withJoinedData(original);
  expect(joined.length).toBeGreaterThan(original.length);
  expect(startingMemoryOf(joined).equals(startingMemoryOf(original))).toBe(true);
});

it("joins pieces in any order, and keeps an address from reading as negative", () => {
  const piece = (address, byte) => [0x00, 0x41, 0x80 | address, 0, 0x0b, 1, byte];
  const joined = withJoinedData(Uint8Array.of(...HEADER, 11, 15, 2, ...piece(67, 9), ...piece(64, 8)));
  expect([...joined]).toEqual([...HEADER, 11, 11, 1, 0x00, 0x41, 0xc0, 0, 0x0b, 4, 8, 0, 0, 9]);
});

it.each([
  ["a piece that the code copies itself", [11, 4, 1, 0x01, 1, 7]],
  ["a count of the pieces", [12, 1, 1]],
])("refuses %s", (_, section) => {
  expect(() => withJoinedData(Uint8Array.of(...HEADER, ...section))).toThrow("does not know");
});
