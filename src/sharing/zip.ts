// A workspace as a zip, and back. A zip may be damaged or far too large, so sizes are checked before and while
// unpacking.

import { strToU8, Unzip, UnzipInflate, unzipSync, zipSync } from "fflate";
import { decodeText } from "../workspace/decode.ts";
import type { Files } from "../workspace/files.ts";
import { decodeFiles, selectEntries, type UnreadFile } from "./folder.ts";

/** Deflate gives at most about 1,000 bytes for one, so this bounds how far unpacking can overshoot. */
const CHUNK_BYTES = 8192;
const DAMAGED = "The zip is damaged or incomplete, or it has a password.";

/** macOS writes names in UTF-8 without saying so. */
const filenameDecoder = (bytes: Uint8Array): string => decodeText(bytes, "A name");

export function zipFiles(files: Files): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(files).map(([path, text]) => [path, strToU8(text)]);
  return zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>;
}

/** The workspace in a zip. Only its files are unpacked, and only once their sizes are known to be within the limits. */
export function unzipFiles(zip: Uint8Array): { files: Files; leftOut: string[] } {
  const { kept, leftOut } = selectEntries(orDamaged(() => listEntries(zip)));
  const contents = orDamaged(() => unpack(zip, [...kept.values()]));
  return {
    files: decodeFiles([...kept].map(([path, entry]) => [path, contents.get(entry.path) as Uint8Array])),
    leftOut,
  };
}

function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch {
    throw new Error(DAMAGED);
  }
}

function listEntries(zip: Uint8Array): UnreadFile[] {
  const entries: UnreadFile[] = [];
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    entries.push({ path: name, size: originalSize });
    return false;
  };
  unzipSync(zip, { filter, filenameDecoder });
  return entries;
}

/** A size in the zip's directory may be untrue. Unpacking stops as soon as a file outgrows its own. */
function unpack(zip: Uint8Array, entries: readonly UnreadFile[]): Map<string, Uint8Array> {
  const contents = new Map(entries.map(({ path, size }) => [path, new Uint8Array(size)]));
  const missing = new Set(contents.keys());
  const reader = new Unzip((file) => {
    const bytes = missing.has(file.name) ? contents.get(file.name) : undefined;
    if (!bytes) return;
    let at = 0;
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      bytes.set(chunk, at);
      at += chunk.length;
      if (isLast && at === bytes.length) missing.delete(file.name);
    };
    file.start();
  });
  reader.filenameDecoder = filenameDecoder;
  reader.register(UnzipInflate);
  for (let at = 0; at < zip.length && missing.size > 0; at += CHUNK_BYTES) {
    reader.push(zip.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= zip.length);
  }
  if (missing.size > 0) throw new Error(DAMAGED);
  return contents;
}
