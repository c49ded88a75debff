// Works out what the user picked or dropped, and reads it.
import { looksLikeChapter } from "../chapters/looks-like-chapter.ts";
import { isCode } from "../languages/file-names.ts";
import { decodeText } from "../workspace/decode.ts";
import type { Files } from "../workspace/files.ts";
import type { Backup } from "./backup.ts";
import { decodeFiles, type OpenedFolder, openFolder, requireRoom, type UnreadFile } from "./folder.ts";
import { FILE_ENDING, readFileText } from "./greenbar-file.ts";
import type { Parcel } from "./parcel.ts";
import { unzipFiles } from "./zip/zip.ts";

/** A file, with its path inside the folder that it came in, if any. */
export interface PickedFile {
  path: string;
  file: Blob;
}

export type Picked =
  /** `chapterPaths` are files among the code that look like chapters. */
  | { is: "code"; files: Files; leftOut: string[]; chapterPaths?: string[] }
  | { is: "chapters"; texts: Files }
  | { is: "parcels"; contents: (Parcel | Backup)[] };

/** A zip may hold `node_modules`, and a backup years of runs. */
const MAX_MB = 200;

async function bytesOf({ path, file }: PickedFile): Promise<Uint8Array> {
  if (file.size > MAX_MB * 1024 * 1024) throw new Error(`${path} is over the limit of ${MAX_MB} MB.`);
  return new Uint8Array(await file.arrayBuffer());
}

async function readParcelFile(picked: PickedFile): Promise<Parcel | Backup> {
  const text = decodeText(await bytesOf(picked), picked.path);
  try {
    return readFileText(text);
  } catch (error) {
    throw new Error(`${picked.path}: ${(error as Error).message}`);
  }
}

/** A folder may hold much that is no use here. Files that were picked one by one must all fit. */
async function readFiles(picked: readonly PickedFile[]): Promise<OpenedFolder> {
  const [first] = picked;
  if (picked.length === 1 && first && /\.zip$/i.test(first.path)) return unzipFiles(await bytesOf(first));
  const entries = picked.map((each): PickedFile & UnreadFile => ({ ...each, size: each.file.size }));
  if (picked.some(({ path }) => path.includes("/"))) return openFolder(entries, bytesOf, true);
  const kept = entries.map((entry) => [entry.path.normalize(), entry] as const);
  requireRoom(kept);
  const contents = await Promise.all(kept.map(async ([path, entry]) => [path, await bytesOf(entry)] as const));
  return { files: decodeFiles(contents), leftOut: [] };
}

const NOTES = /\.(md|txt)$/;

const isChapter = ([path, text]: [string, string]): boolean => NOTES.test(path) && looksLikeChapter(text);

/** A folder of chapters may also hold these. */
const BESIDE_CHAPTERS = /(^|\/)(readme\.md|(index|package)\.json)$/i;

/** It throws, with the cause, unless everything can be read. */
export async function readPicked(picked: readonly PickedFile[]): Promise<Picked> {
  if (picked.every(({ path }) => path.toLowerCase().endsWith(FILE_ENDING))) {
    return { is: "parcels", contents: await Promise.all(picked.map(readParcelFile)) };
  }
  const { files, leftOut } = await readFiles(picked);
  const texts = Object.fromEntries(Object.entries(files).filter(isChapter));
  const chapterPaths = Object.keys(texts);
  const hasCode = Object.keys(files).some(
    (path) => !chapterPaths.includes(path) && !BESIDE_CHAPTERS.test(path) && (isCode(path) || NOTES.test(path)),
  );
  if (chapterPaths.length === 0) return { is: "code", files, leftOut };
  return hasCode ? { is: "code", files, leftOut, chapterPaths } : { is: "chapters", texts };
}
