// The part of Node's `Buffer` that reading a file calls for: bytes, and their texts in each encoding.

import { argumentError } from "./host.ts";

interface Encoding {
  bytesOf(text: string): ArrayLike<number>;
  textOf(bytes: Uint8Array): string;
}

const codesOf = (text: string): number[] => text.split("").map((character) => character.charCodeAt(0));
const latin1 = (bytes: Uint8Array): string => Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");

/** Node reads either alphabet, and passes over any other sign. */
function fromBase64(text: string): number[] {
  const digits = text
    .replace(/=[\s\S]*|[^\w+/-]/g, "")
    .replaceAll("-", "+")
    .replaceAll("_", "/");
  return codesOf(atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits));
}

const ENCODINGS: Record<string, Encoding> = {
  utf8: {
    bytesOf: (text) => new TextEncoder().encode(text),
    textOf: (bytes) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes),
  },
  utf16le: {
    bytesOf: (text) => codesOf(text).flatMap((code) => [code, code >> 8]),
    textOf: (bytes) => new TextDecoder("utf-16le", { ignoreBOM: true }).decode(bytes.subarray(0, bytes.length & ~1)),
  },
  latin1: { bytesOf: codesOf, textOf: latin1 },
  ascii: { bytesOf: codesOf, textOf: (bytes) => latin1(bytes.map((byte) => byte & 127)) },
  hex: {
    bytesOf: (text) => (/^([\da-f]{2})*/i.exec(text)?.[0].match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16)),
    textOf: (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(""),
  },
  base64: { bytesOf: fromBase64, textOf: (bytes) => btoa(latin1(bytes)) },
  base64url: {
    bytesOf: fromBase64,
    textOf: (bytes) => btoa(latin1(bytes)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""),
  },
};

function encodingNamed(name: unknown): Encoding | undefined {
  const plain = String(name).toLowerCase().replace("-", "").replace("binary", "latin1").replace("ucs2", "utf16le");
  return Object.hasOwn(ENCODINGS, plain) ? ENCODINGS[plain] : undefined;
}

function requireEncoding(name: unknown = "utf8"): Encoding {
  const encoding = encodingNamed(name);
  if (!encoding) throw argumentError(`Unknown encoding: ${name}`, "ERR_UNKNOWN_ENCODING");
  return encoding;
}

/** Node's own limit on the bytes that it prints. */
const BYTES_SHOWN = 50;

const Bytes: new (content: number | ArrayLike<number> | ArrayBuffer) => Uint8Array<ArrayBuffer> = Uint8Array;

export class Buffer extends Bytes {
  static from(value: string | ArrayLike<number> | ArrayBuffer, encoding?: string): Buffer {
    if (typeof value === "string") return new Buffer(requireEncoding(encoding).bytesOf(value));
    const content = Object(value).type === "Buffer" ? Object(value).data : value;
    if (content instanceof ArrayBuffer || typeof content?.length === "number") return new Buffer(content);
    throw argumentError("The first argument must be a string, a Buffer, an ArrayBuffer or an array");
  }

  static alloc(size: number, fill: number | string = 0, encoding?: string): Buffer {
    const pattern = typeof fill === "string" ? Buffer.from(fill, encoding) : [fill];
    return Buffer.from(Array.from({ length: size }, (_, at) => pattern[at % pattern.length] ?? 0));
  }

  static concat(parts: readonly Uint8Array[], length = parts.reduce((sum, part) => sum + part.length, 0)): Buffer {
    const whole = new Buffer(length);
    let at = 0;
    for (const part of parts) {
      whole.set(part.subarray(0, length - at), at);
      at = Math.min(length, at + part.length);
    }
    return whole;
  }

  static compare(a: Uint8Array, b: Uint8Array): number {
    const at = a.findIndex((byte, index) => byte !== b[index]);
    return Math.sign(at < 0 ? a.length - b.length : (a[at] as number) - (b[at] ?? -1));
  }

  static byteLength(value: string | Uint8Array, encoding?: string): number {
    return typeof value === "string" ? Buffer.from(value, encoding).length : value.byteLength;
  }

  static isBuffer(value: unknown): value is Buffer {
    return value instanceof Buffer;
  }

  static isEncoding(name: unknown): boolean {
    return encodingNamed(name) !== undefined;
  }

  override toString(encoding?: string, start?: number, end?: number): string {
    return requireEncoding(encoding).textOf(this.subarray(start, end));
  }

  /** Unlike an array's, it shares its bytes with this one. */
  override slice(start?: number, end?: number): Uint8Array<ArrayBuffer> {
    return this.subarray(start, end);
  }

  /** It looks for a byte, for several, or for a text. */
  override indexOf(value: number | string | Uint8Array, start = 0): number {
    if (typeof value === "number") return super.indexOf(value & 255, start);
    return latin1(this).indexOf(latin1(Buffer.from(value)), start < 0 ? this.length + start : start);
  }

  override includes(value: number | string | Uint8Array, start?: number): boolean {
    return this.indexOf(value, start) >= 0;
  }

  equals(other: Uint8Array): boolean {
    return this.compare(other) === 0;
  }

  compare(other: Uint8Array): number {
    return Buffer.compare(this, other);
  }

  toJSON(): object {
    return { type: "Buffer", data: [...this] };
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const more = this.length - BYTES_SHOWN;
    const shown = this.toString("hex", 0, BYTES_SHOWN).replace(/..(?!$)/g, "$& ");
    return `<Buffer ${shown}${more > 0 ? ` ... ${more} more byte${more > 1 ? "s" : ""}` : ""}>`;
  }
}
