// Serves esbuild's WebAssembly in a form that compresses better.
//
// Go writes a program's starting memory as about 100,000 pieces, to leave out the zeros between them. gzip packs zeros
// far better than it packs the pieces' addresses, so one piece is 1 MB more on disk and 180 kB less to download.
// The code and the memory are the same.
import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

const HEADER_BYTES = 8;
const SECTION = { data: 11, dataCount: 12 };
/** Around a piece's address: "copy this into memory 0 at the start", `i32.const`, and then `end`. */
const [BEFORE_ADDRESS, AFTER_ADDRESS] = [[0x00, 0x41], [0x0b]];

const UNKNOWN_FORM = "The compiler's data is in a form that scripts/vite/compiler-wasm.ts does not know.";

class Reader {
  readonly #bytes: Uint8Array;
  at: number;

  constructor(bytes: Uint8Array, at = 0) {
    this.#bytes = bytes;
    this.at = at;
  }

  /** Seven bits a byte, lowest first. */
  number(): number {
    const byte = this.#bytes[this.at++] ?? 0;
    return byte < 0x80 ? byte : byte - 0x80 + 0x80 * this.number();
  }

  /** A length, and that many bytes. */
  sizedBytes(): Uint8Array {
    const length = this.number();
    this.at += length;
    return this.#bytes.subarray(this.at - length, this.at);
  }

  skip(expected: number[]): void {
    if (expected.some((byte) => this.#bytes[this.at++] !== byte)) throw new Error(UNKNOWN_FORM);
  }
}

/** The last byte's top bit of seven stays clear, so it reads the same as a signed number, which an address is. */
function encode(number: number): number[] {
  return number < 0x40 ? [number] : [0x80 | (number & 0x7f), ...encode(number >>> 7)];
}

const withSize = (bytes: Uint8Array): Buffer => Buffer.concat([Uint8Array.from(encode(bytes.length)), bytes]);

function joinPieces(section: Uint8Array): Buffer {
  const reader = new Reader(section);
  const pieces = Array.from({ length: reader.number() }, () => {
    reader.skip(BEFORE_ADDRESS);
    const address = reader.number();
    reader.skip(AFTER_ADDRESS);
    return { address, bytes: reader.sizedBytes() };
  });
  const start = pieces.reduce((least, { address }) => Math.min(least, address), Infinity);
  const end = pieces.reduce((most, { address, bytes }) => Math.max(most, address + bytes.length), 0);
  const memory = new Uint8Array(end - start);
  for (const { address, bytes } of pieces) memory.set(bytes, address - start);
  return Buffer.concat([Uint8Array.of(1, ...BEFORE_ADDRESS, ...encode(start), ...AFTER_ADDRESS), withSize(memory)]);
}

/** The same module with its data in one piece. It must define its own memory, which then starts as zeros. */
export function withJoinedData(wasm: Uint8Array): Buffer {
  const parts = [wasm.subarray(0, HEADER_BYTES)];
  for (const reader = new Reader(wasm, HEADER_BYTES); reader.at < wasm.length; ) {
    const id = reader.number();
    const section = reader.sizedBytes();
    // Only code that names the pieces by their numbers needs them counted.
    if (id === SECTION.dataCount) throw new Error(UNKNOWN_FORM);
    parts.push(Uint8Array.of(id), withSize(id === SECTION.data ? joinPieces(section) : section));
  }
  return Buffer.concat(parts);
}

/** Answers the import of `esbuild-wasm/esbuild.wasm?url`. */
export function compilerWasm(): Plugin {
  return {
    name: "compiler-wasm",
    apply: "build",
    enforce: "pre",
    load: {
      filter: { id: /\/esbuild-wasm\/esbuild\.wasm\?url$/ },
      handler(id) {
        const source = withJoinedData(readFileSync(id.replace(/\?url$/, "")));
        const reference = this.emitFile({ type: "asset", name: "esbuild.wasm", source });
        return `export default import.meta.ROLLUP_FILE_URL_${reference};`;
      },
    },
  };
}
