// A workspace as a zip, and back. A zip may be damaged or far too large, so sizes are checked before and while
// unpacking, and each file is held against its checksum.

import { Inflate, strToU8, ZipPassThrough, zipSync } from "fflate";
import type { Files } from "../../workspace/files.ts";
import { type OpenedFolder, openFolder } from "../folder.ts";
import { listZip, type ZipEntry } from "./zip-directory.ts";

/** Deflate gives at most about 1,000 bytes for one, so this bounds how far unpacking can overshoot. */
const CHUNK_BYTES = 8192;
const [STORED, DEFLATED] = [0, 8];

export function zipFiles(files: Files): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(files).map(([path, text]) => [path, strToU8(text)]);
  return zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>;
}

/** The workspace in a zip. Only its files are unpacked, and only once their sizes are known to be within the limits. */
export async function unzipFiles(zip: Uint8Array): Promise<OpenedFolder> {
  return openFolder(listZip(zip), unpackEntry);
}

/** One file's bytes. This takes `entry.size` bytes of memory, so check that first. It throws if the file is not whole. */
export function unpackEntry(entry: ZipEntry): Uint8Array {
  const { path, size, method, packed } = entry;
  if (entry.hasPassword) throw new Error(`${path} is locked with a password. Unzip it, and open the folder.`);
  if (method !== STORED && method !== DEFLATED)
    throw new Error(`${path} is packed in a way that Greenbar cannot read. Unzip it, and open the folder.`);
  const bytes = method === STORED ? packed : inflate(packed, size);
  if (bytes?.length !== size || checksumOf(bytes) !== entry.checksum)
    throw new Error(`Damaged: ${path} has changed since it was zipped. The zip is damaged or incomplete.`);
  return bytes;
}

/** A size in the zip's directory may be untrue. Unpacking stops as soon as a file outgrows its own. */
function inflate(packed: Uint8Array, size: number): Uint8Array | undefined {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const inflater = new Inflate((chunk) => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += CHUNK_BYTES)
      inflater.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
  } catch {
    return undefined;
  }
  return bytes.subarray(0, filled);
}

/** fflate exports no CRC-32, but it works one out for each file that it is given to zip. */
function checksumOf(bytes: Uint8Array): number {
  const file = new ZipPassThrough("");
  file.ondata = () => {};
  file.push(bytes, true);
  return file.crc >>> 0;
}
