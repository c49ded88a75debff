import type { Files } from "./files.ts";

/** Two 32-bit FNV-style hashes, in base 36. Saved work and links hold them, so they must never change. */
export function hashesOf(text: string): [string, string] {
  let [first, second] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < text.length; at++) {
    first = Math.imul(first ^ text.charCodeAt(at), 0x01000193);
    second = Math.imul(second ^ text.charCodeAt(at), 0x5bd1e995) ^ (second >>> 15);
  }
  return [(first >>> 0).toString(36), (second >>> 0).toString(36)];
}

/** A short text that differs for different files. */
export function fingerprint(files: Files): string {
  return hashesOf(JSON.stringify(Object.entries(files).sort(([a], [b]) => (a < b ? -1 : 1)))).join("-");
}
