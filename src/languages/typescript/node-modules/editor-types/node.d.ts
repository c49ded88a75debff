// What the editor knows of the page's stand-ins for Node. The build puts this in its node_modules.
// biome-ignore-all lint/correctness/noNodejsModules lint/style/useNodejsImportProtocol: this declares those modules

// biome-ignore lint/suspicious/noExplicitAny: Node leaves these open, and `unknown` would underline its katas
type NodeOpen = any;
type BufferEncoding =
  | "utf8"
  | "utf-8"
  | "ascii"
  | "latin1"
  | "binary"
  | "hex"
  | "base64"
  | "base64url"
  | "utf16le"
  | "utf-16le"
  | "ucs2"
  | "ucs-2";

interface Buffer extends Uint8Array<ArrayBuffer> {
  toString(encoding?: BufferEncoding, start?: number, end?: number): string;
  slice(start?: number, end?: number): Buffer;
  subarray(start?: number, end?: number): Buffer;
  indexOf(value: number | string | Uint8Array, start?: number): number;
  includes(value: number | string | Uint8Array, start?: number): boolean;
  equals(other: Uint8Array): boolean;
  compare(other: Uint8Array): number;
  toJSON(): { type: "Buffer"; data: number[] };
}

declare var Buffer: {
  new (size: number): Buffer;
  from(value: string | ArrayLike<number> | ArrayBuffer, encoding?: BufferEncoding): Buffer;
  alloc(size: number, fill?: number | string, encoding?: BufferEncoding): Buffer;
  concat(parts: readonly Uint8Array[], length?: number): Buffer;
  compare(a: Uint8Array, b: Uint8Array): number;
  byteLength(value: string | Uint8Array, encoding?: BufferEncoding): number;
  isBuffer(value: unknown): value is Buffer;
  isEncoding(name: string): name is BufferEncoding;
};

declare namespace NodeJS {
  type Timeout = number;
  type Timer = number;
  type Immediate = number;
  interface ErrnoException extends Error {
    errno?: number;
    code?: string;
    path?: string;
    syscall?: string;
  }
  interface ProcessEnv {
    [name: string]: string | undefined;
  }
  interface WriteStream {
    write(chunk: string | Uint8Array, ...rest: NodeOpen[]): boolean;
    isTTY?: boolean;
  }
  interface Process {
    argv: string[];
    env: ProcessEnv;
    platform: string;
    version: string;
    versions: Record<string, string>;
    exitCode: number | undefined;
    stdout: WriteStream;
    stderr: WriteStream;
    cwd(): string;
    uptime(): number;
    hrtime: { (earlier?: [number, number]): [number, number]; bigint(): bigint };
    nextTick(callback: (...args: NodeOpen[]) => void, ...args: unknown[]): void;
    exit(code?: number): never;
    on(event: string, listener: (...args: NodeOpen[]) => void): this;
    once: this["on"];
    off: this["on"];
    removeListener: this["on"];
  }
}

declare var process: NodeJS.Process;
declare function setImmediate(callback: (...args: NodeOpen[]) => void, ...args: unknown[]): number;
declare function clearImmediate(timer: number): void;

declare module "fs" {
  export * as promises from "fs/promises";
  export type PathLike = string | Buffer | URL;
  export type AsText = BufferEncoding | { encoding: BufferEncoding; flag?: string };
  export type AsNames = BufferEncoding | { encoding?: BufferEncoding; recursive?: boolean; withFileTypes?: false };
  export type AsEntries = { withFileTypes: true; recursive?: boolean };
  export type Callback<T> = (error: NodeJS.ErrnoException | null, value: T) => void;
  class Kind {
    isFile(): boolean;
    isDirectory(): boolean;
    isSymbolicLink(): boolean;
  }
  export class Stats extends Kind {
    size: number;
  }
  export class Dirent extends Kind {
    name: string;
    parentPath: string;
    path: string;
  }
  export const constants: Record<"F_OK" | "R_OK" | "W_OK" | "X_OK", number>;
  export function readFileSync(path: PathLike, options: AsText): string;
  export function readFileSync(path: PathLike, options?: { encoding?: null; flag?: string } | null): Buffer;
  export function readFile(path: PathLike, options: AsText, callback: Callback<string>): void;
  export function readFile(path: PathLike, callback: Callback<Buffer>): void;
  export function readdirSync(path: PathLike, options: AsEntries): Dirent[];
  export function readdirSync(path: PathLike, options?: AsNames): string[];
  export function readdir(path: PathLike, options: AsEntries, callback: Callback<Dirent[]>): void;
  export function readdir(path: PathLike, options: AsNames, callback: Callback<string[]>): void;
  export function readdir(path: PathLike, callback: Callback<string[]>): void;
  export function statSync(path: PathLike, options: { throwIfNoEntry: false }): Stats | undefined;
  export function statSync(path: PathLike, options?: object): Stats;
  export function stat(path: PathLike, callback: Callback<Stats>): void;
  export const lstatSync: typeof statSync, lstat: typeof stat;
  export function existsSync(path: PathLike): boolean;
  export function accessSync(path: PathLike, mode?: number): void;
  export function access(path: PathLike, mode: number, callback: Callback<void>): void;
  export function access(path: PathLike, callback: Callback<void>): void;
  export function realpathSync(path: PathLike): string;
  export function realpath(path: PathLike, callback: Callback<string>): void;
  /** The playground refuses this. It works under `greenbar run`, or with a spy in its place. */
  export type Refused = (...args: NodeOpen[]) => NodeOpen;
  export const writeFileSync: Refused, writeFile: Refused, appendFileSync: Refused, appendFile: Refused;
  export const mkdirSync: Refused, mkdir: Refused, mkdtempSync: Refused, rmSync: Refused, rm: Refused;
  export const rmdirSync: Refused, unlinkSync: Refused, unlink: Refused, renameSync: Refused, copyFileSync: Refused;
  export const openSync: Refused, createReadStream: Refused, createWriteStream: Refused;
}

declare module "fs/promises" {
  import type { AsEntries, AsNames, AsText, Dirent, PathLike, Refused, Stats } from "fs";

  export { constants } from "fs";
  export function readFile(path: PathLike, options: AsText): Promise<string>;
  export function readFile(path: PathLike): Promise<Buffer>;
  export function readdir(path: PathLike, options: AsEntries): Promise<Dirent[]>;
  export function readdir(path: PathLike, options?: AsNames): Promise<string[]>;
  export function stat(path: PathLike): Promise<Stats>;
  export function lstat(path: PathLike): Promise<Stats>;
  export function access(path: PathLike, mode?: number): Promise<void>;
  export function realpath(path: PathLike): Promise<string>;
  export const writeFile: Refused, appendFile: Refused, mkdir: Refused, mkdtemp: Refused, rm: Refused, unlink: Refused;
}

declare module "path" {
  export * as posix from "path";
  export interface ParsedPath {
    root: string;
    dir: string;
    base: string;
    ext: string;
    name: string;
  }
  export const sep: string, delimiter: string;
  export function join(...paths: string[]): string;
  export function resolve(...paths: string[]): string;
  export function normalize(path: string): string;
  export function relative(from: string, to: string): string;
  export function isAbsolute(path: string): boolean;
  export function dirname(path: string): string;
  export function basename(path: string, suffix?: string): string;
  export function extname(path: string): string;
  export function parse(path: string): ParsedPath;
  export function format(parts: Partial<ParsedPath>): string;
}

declare module "url" {
  export type URL = globalThis.URL;
  export type URLSearchParams = globalThis.URLSearchParams;
  export const URL: typeof globalThis.URL, URLSearchParams: typeof globalThis.URLSearchParams;
  export function fileURLToPath(address: string | URL): string;
  export function pathToFileURL(path: string): URL;
}

declare module "util" {
  export function format(...values: unknown[]): string;
  export function formatWithOptions(options: object, ...values: unknown[]): string;
  export function inspect(value: unknown, options?: object | boolean, depth?: number | null, colors?: boolean): string;
  export namespace inspect {
    const custom: unique symbol;
  }
  export function stripVTControlCharacters(text: string): string;
  export function promisify(original: (...args: NodeOpen[]) => unknown): (...args: NodeOpen[]) => Promise<NodeOpen>;
  export namespace promisify {
    const custom: unique symbol;
  }
  export function callbackify(original: (...args: NodeOpen[]) => Promise<unknown>): (...args: NodeOpen[]) => void;
  export function inherits(child: unknown, parent: unknown): void;
  export function deprecate<T>(original: T, message: string, code?: string): T;
  export function isDeepStrictEqual(a: unknown, b: unknown): boolean;
  export function isArray(value: unknown): value is unknown[];
  export const types: Record<string, (value: unknown) => boolean>;
  export const TextEncoder: typeof globalThis.TextEncoder, TextDecoder: typeof globalThis.TextDecoder;
}

declare module "os" {
  export const EOL: string;
  export function platform(): string;
  export function type(): string;
  export function tmpdir(): string;
}

declare module "buffer" {
  export type Buffer = globalThis.Buffer;
  export const Buffer: typeof globalThis.Buffer;
}

declare module "process" {
  export = process;
}
