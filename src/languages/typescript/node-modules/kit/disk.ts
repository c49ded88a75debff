// The workspace as a disk that can only be read, with the errors that Node gives on Linux.

import type { Files } from "../../../../workspace/files.ts";
import { ROOT } from "../names.ts";
import { Buffer } from "./buffer.ts";
import { argumentError } from "./host.ts";
import { url } from "./url.ts";

/** A file is its text, and a folder has its entries by name. */
export type Entry = string | Map<string, Entry>;

const FAILURES = {
  ENOENT: [-2, "no such file or directory"],
  EACCES: [-13, "permission denied"],
  ENOTDIR: [-20, "not a directory"],
  EISDIR: [-21, "illegal operation on a directory"],
} as const;

export function diskError(code: keyof typeof FAILURES, syscall: string, path?: string): Error {
  const [errno, words] = FAILURES[code];
  const error = new Error(`${code}: ${words}, ${syscall}${path === undefined ? "" : ` '${path}'`}`);
  return Object.assign(error, { errno, code, syscall }, path !== undefined && { path });
}

/** A path may also be given as an address or as bytes. */
export function pathIn(value: unknown): string {
  if (value instanceof URL) return url.fileURLToPath(value);
  if (typeof value === "string" || value instanceof Buffer) return value.toString();
  throw argumentError('The "path" argument must be of type string or an instance of Buffer or URL');
}

export class Disk {
  readonly #root = new Map<string, Entry>();

  constructor(files: Files) {
    for (const [path, text] of Object.entries(files)) {
      const names = `${ROOT}/${path}`.split("/").slice(1);
      let folder = this.#root;
      for (const name of names.slice(0, -1)) {
        if (!(folder.get(name) instanceof Map)) folder.set(name, new Map());
        folder = folder.get(name) as Map<string, Entry>;
      }
      folder.set(names.at(-1) as string, text);
    }
  }

  /** Walks name by name as a system does, so `missing/../a.txt` is not found. `syscall` is for the error. */
  find(path: string, syscall: string): Entry {
    if (path === "") throw diskError("ENOENT", syscall, path);
    const trail: Entry[] = [this.#root];
    for (const name of (path.startsWith("/") ? path : `${ROOT}/${path}`).split("/")) {
      const here = trail.at(-1);
      if (!(here instanceof Map)) throw diskError("ENOTDIR", syscall, path);
      if (name === ".." && trail.length > 1) trail.pop();
      if (/^\.{0,2}$/.test(name)) continue;
      const next = here.get(name);
      if (next === undefined) throw diskError("ENOENT", syscall, path);
      trail.push(next);
    }
    return trail.at(-1) as Entry;
  }
}
