// Finds the hand-ins among whatever a teacher has: loose files, a folder, or the zip that a learning platform gives.
// Each file comes to something, if only the reason that it is no hand-in, and none stops the rest.
import type { Material } from "../chapters/material.ts";
import { decodeText } from "../workspace/decode.ts";
import { isSkipped } from "../workspace/files.ts";
import type { Backup } from "./backup.ts";
import { FILE_ENDING, readFileText } from "./greenbar-file.ts";
import { readLink } from "./link.ts";
import type { HandIn, Parcel } from "./parcel.ts";
import type { PickedFile } from "./picked.ts";
import { unpackEntry } from "./zip/zip.ts";
import { listZip } from "./zip/zip-directory.ts";

/** `material` is set if a stray file is an exercise or a chapter, which may be the teacher's own copy. */
export type HandInFile = { file: string } & (
  | { is: "hand-in"; handIn: HandIn }
  | { is: "damaged"; reason: string }
  | { is: "stray"; reason: string; material?: Material }
);

const MB = 1024 * 1024;
export const HAND_IN_LIMITS = { files: 2000, fileBytes: 50 * MB, zipBytes: 500 * MB, unpackedBytes: 500 * MB };

/** A learner may zip their file before a platform zips them all. */
const ZIPS_DEEP = 2;
/** A file of another kind is not even unpacked. */
const MAY_HOLD_ONE = /(\.(greenbar|json|txt|html?|md|url|webloc)|\.greenbar\W[^/]*|(^|\/)[^./]+)$/i;
const CLUTTER = /^(thumbs\.db|desktop\.ini)$/i;

const isZip = (path: string): boolean => /\.zip$/i.test(path);
export const isGreenbarFile = (path: string): boolean => path.toLowerCase().endsWith(FILE_ENDING);

interface Source {
  path: string;
  size: number;
  read(): Promise<Uint8Array> | Uint8Array;
}

function isListed({ path }: Pick<Source, "path">): boolean {
  const parts = path.split(/[/\\]/).filter((part) => part !== "." && part !== "..");
  return !path.endsWith("/") && !parts.some((part) => isSkipped(part) || CLUTTER.test(part));
}

/** It throws only if there are too many files. */
export async function readHandInFiles(picked: readonly PickedFile[]): Promise<HandInFile[]> {
  const found: HandInFile[] = [];
  let room = HAND_IN_LIMITS.unpackedBytes;

  async function bytesOf({ path, size, read }: Source, depth: number): Promise<Uint8Array> {
    const limit = isZip(path) ? HAND_IN_LIMITS.zipBytes : HAND_IN_LIMITS.fileBytes;
    if (size > limit) throw new Error(`It is over the limit of ${limit / MB} MB.`);
    if (depth > 0 && size > room)
      throw new Error(`The zips unpack to over the limit of ${HAND_IN_LIMITS.unpackedBytes / MB} MB.`);
    if (depth > 0) room -= size;
    return read();
  }

  async function take(source: Source, depth: number): Promise<void> {
    const file = source.path;
    if (found.length >= HAND_IN_LIMITS.files)
      throw new Error(`That is over the limit of ${HAND_IN_LIMITS.files} files at a time.`);
    let inside: Source[] = [];
    try {
      if (isZip(file) && depth < ZIPS_DEEP) {
        const entries = listZip(await bytesOf(source, depth)).filter(isListed);
        // A zipped project is one stray thing, and not one for each of its files.
        if (depth > 0 && !entries.some(({ path }) => isGreenbarFile(path))) found.push(notOurs(file));
        else
          inside = entries.map((entry) => ({
            ...entry,
            path: `${file}/${entry.path}`,
            read: () => unpackEntry(entry),
          }));
      } else found.push(MAY_HOLD_ONE.test(file) ? handInIn(file, await bytesOf(source, depth)) : notOurs(file));
    } catch (error) {
      found.push({ is: "damaged", file, reason: (error as Error).message });
    }
    for (const each of inside.sort(byPath)) await take(each, depth + 1);
  }

  for (const { path, file } of picked.filter(isListed).sort(byPath))
    await take({ path, size: file.size, read: async () => new Uint8Array(await file.arrayBuffer()) }, 0);
  return found;
}

const byPath = (a: { path: string }, b: { path: string }): number =>
  a.path.localeCompare(b.path, "en", { numeric: true });

const notOurs = (file: string): HandInFile => ({ is: "stray", file, reason: "This is not a Greenbar file." });

/** A hand-in may also be a link, pasted into a platform's text box. That arrives as a text or HTML file. */
export function contentOf(text: string): Parcel | Backup | undefined {
  if (/^\s*\{\s*"format"/.test(text) && text.includes('"kind"')) return readFileText(text);
  const link = /#\/link\/([^"'<>]*)/.exec(text)?.[1];
  return link === undefined ? undefined : readLink(link);
}

function handInIn(file: string, bytes: Uint8Array): HandInFile {
  if (!isGreenbarFile(file) && bytes.subarray(0, 512).includes(0) && bytes[0] !== 0xff) return notOurs(file);
  const text = decodeText(bytes, "It");
  const content = contentOf(text) ?? (isGreenbarFile(file) ? readFileText(text) : undefined);
  if (!content) return notOurs(file);
  if (content.kind === "hand-in") return { is: "hand-in", file, handIn: content };
  if (content.kind === "backup") return { is: "stray", file, reason: "This is a backup, and not a hand-in." };
  if (content.code) return { is: "stray", file, reason: "This was made with Share, and not with Hand in." };
  return { is: "stray", file, reason: "This is an exercise itself, and not a hand-in.", material: content.material };
}

/** Whether these look like a class's hand-ins, going by their names. A project may have one lying among its code. */
export async function areHandIns(picked: readonly PickedFile[]): Promise<boolean> {
  const paths = picked.map(({ path }) => path);
  for (const { file } of picked.filter(({ path, file }) => isZip(path) && file.size <= HAND_IN_LIMITS.zipBytes)) {
    try {
      for (const { path } of listZip(new Uint8Array(await file.arrayBuffer()))) paths.push(path);
    } catch {
      // Whatever reads it next says that it is damaged.
    }
  }
  const listed = paths.filter((path) => isListed({ path }));
  const count = (pattern: RegExp): number => listed.filter((path) => pattern.test(path)).length;
  const likely = count(/\.greenbar$|onlinetext\.html$/i) + Math.max(0, count(/\.zip$/i) - 1);
  return likely > 0 && likely >= count(/\.[cm]?[jt]s$/);
}
