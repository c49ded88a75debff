// Which files of a folder or a zip make the workspace, and under what paths. Its code and settings must fit the limits.
// Other text comes along while there is room, and whatever is left out is named.

import { isScript, listOfEndings, pathRefusal, pathsRefusal, WORKSPACE_ENDINGS } from "../languages/file-names.ts";
import { holdsTests, importsOf, isBuildOutput, isSettingsFile, isToolFile } from "../languages/languages.ts";
import { briefPathsAmong } from "../workspace/brief.ts";
import { decodeText } from "../workspace/decode.ts";
import { type Files, isSkippedInFolder, sizeRefusal } from "../workspace/files.ts";
import { isAddedToProject } from "./project-files.ts";

/** A file of a folder or a zip, known so far only by its path and size. */
export interface UnreadFile {
  path: string;
  size: number;
}

export interface OpenedFolder {
  files: Files;
  /** Such as images, lock files and what a build made. A folder that is left out whole ends in `/`. */
  leftOut: string[];
}

type Named<T> = readonly [path: string, entry: T];

const BINARY =
  /\.(png|jpe?g|gif|webp|avif|ico|bmp|tiff?|pdf|zip|t?gz|bz2|xz|7z|rar|tar|jar|class|exe|dll|so|dylib|wasm|node|pyc|woff2?|[ot]tf|eot|mp[34]|wav|ogg|mov|webm|(doc|xls|ppt)x?|od[tsp]|db|sqlite3?)$/i;
const LOCK_FILE = /(^|\/)(package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|[^/]+\.lockb?)$/;
/** Such a folder is a part of its project, even when it is the only part. Tests and settings name it in their paths. */
const PROJECT_PART = /^(tests?|specs?|__tests__|src|lib|\.docs)$/;
/** A test that cannot run must still be there, for the run to name it. */
const WITH_JSX = /\.[jt]sx$/;

/** Reads the workspace. With `isPicked`, the outermost folder is the one that the user chose. It throws at a limit. */
export async function openFolder<T extends UnreadFile>(
  entries: readonly T[],
  read: (entry: T) => Uint8Array | Promise<Uint8Array>,
  isPicked = false,
): Promise<OpenedFolder> {
  const all = withinProject(entries, isPicked);
  const paths = all.map(([path]) => path);
  const usable = all.filter(([path]) => !pathRefusal(path) && !BINARY.test(path) && !LOCK_FILE.test(path));
  const built = new Set(usable.filter(([path]) => isBuildOutput(path, paths)));
  const own = usable.filter((named) => !built.has(named));
  if (!own.some(([path]) => WORKSPACE_ENDINGS.some((ending) => path.endsWith(ending)) || WITH_JSX.test(path)))
    throw new Error(`It holds no ${listOfEndings(WORKSPACE_ENDINGS)} file.`);

  const isNeeded = ([path]: Named<T>): boolean => isScript(path) || isSettingsFile(path) || WITH_JSX.test(path);
  const needed = own.filter(isNeeded);
  requireRoom(needed);
  const texts = new Map<string, string>();
  for (const [path, entry] of needed) texts.set(path, decodeText(await read(entry), path));

  const code = [...texts].flatMap(([path, text]) => (isToolFile(path) || isSettingsFile(path) ? [] : text)).join("\n");
  const imported = [...built].filter(([path]) => isScript(path) && code.includes(`./${path.split("/")[0]}`));
  const others = [...own.filter((named) => !isNeeded(named)), ...imported];
  for (const [path, entry] of withRoom(needed, others, code)) {
    const text = textIn(await read(entry), path);
    if (text !== undefined) texts.set(path, text);
  }
  const files = Object.fromEntries([...texts].filter(([path, text]) => !isAddedToProject(path, text)));
  return { files: testFirst(files), leftOut: namesOfLeftOut(paths, new Set(texts.keys())) };
}

/** The user's own files in order, by their paths from the project's folder. */
function withinProject<T extends UnreadFile>(entries: readonly T[], isPicked: boolean): Named<T>[] {
  // macOS stores "ö" as two characters, and an import would not match that.
  const partsOf = (path: string): string[] => path.normalize().split(/[/\\]/);
  let named = entries
    .map((entry) => ({ entry, parts: partsOf(entry.path).filter((part) => part !== ".") }))
    .filter(({ parts }) => parts.at(-1) !== "" && !parts.some(isSkippedInFolder));
  for (let depth = 0; named.length > 0; depth++) {
    const outermost = named[0]?.parts[0] ?? "";
    if (!named.every(({ parts }) => parts.length > 1 && parts[0] === outermost)) break;
    if (PROJECT_PART.test(outermost) && !(isPicked && depth === 0)) break;
    named = named.map(({ entry, parts }) => ({ entry, parts: parts.slice(1) }));
  }
  return named.map(({ entry, parts }): Named<T> => [parts.join("/"), entry]).sort(([a], [b]) => (a < b ? -1 : 1));
}

function roomRefusal(entries: readonly Named<UnreadFile>[]): string | undefined {
  return sizeRefusal(entries.map(([path, { size }]) => [path, size])) ?? pathsRefusal(entries.map(([path]) => path));
}

/** Throws unless a workspace can hold these files. */
export function requireRoom(entries: readonly Named<UnreadFile>[]): void {
  const refusal = roomRefusal(entries);
  if (refusal) throw new Error(refusal);
}

/** All the others if they fit. If not, only the brief and what the code may use, so that room is left to work in. */
function withRoom<T extends UnreadFile>(needed: Named<T>[], others: Named<T>[], code: string): Named<T>[] {
  const small = others.filter(([path, { size }]) => !sizeRefusal([[path, size]]));
  if (!roomRefusal([...needed, ...small])) return small;
  const brief = briefPathsAmong(small.map(([path]) => path));
  // The names in the code's texts: "./data/plays.json" gives "data", "plays.json" and "plays".
  const names = new Set(
    (code.match(/"[^"\n]*"|'[^'\n]*'|`[^`\n]*`/g) ?? [])
      .flatMap((text) => text.slice(1, -1).split("/"))
      .flatMap((name) => [name, `${name}.json`]),
  );
  const isUsed = ([path]: Named<T>): boolean =>
    brief.includes(path) || /\.(snap|d\.ts)$/.test(path) || names.has(path.split("/").at(-1) ?? "");
  const inUsedFolder = small.filter((named) => !isUsed(named) && names.has(named[0].split("/").at(-2) ?? "/"));
  const kept = [...needed];
  for (const named of small.filter(isUsed)) if (!roomRefusal([...kept, named])) kept.push(named);
  // A test that lists a folder would pass over a missing file unseen, so these come all together or not at all.
  if (!roomRefusal([...kept, ...inUsedFolder])) kept.push(...inUsedFolder);
  return kept.slice(needed.length);
}

/** The file's text, unless it is binary. */
function textIn(bytes: Uint8Array, path: string): string | undefined {
  try {
    const text = decodeText(bytes, path);
    // biome-ignore lint/suspicious/noControlCharactersInRegex: text has hardly any of these
    return (text.match(/[\x01-\x08\x0e-\x1a]/g)?.length ?? 0) > text.length / 50 ? undefined : text;
  } catch {
    return undefined;
  }
}

/** The same files in the order of their tabs. The first is the one that opens. */
function testFirst(files: Files): Files {
  const paths = Object.keys(files).sort();
  const scripts = paths.filter((path) => isScript(path) && !isToolFile(path));
  const tests = scripts.filter((path) => holdsTests(path, files));
  const first = tests.find((path) => importsOf(path, files).length > 0) ?? tests[0];
  const pair = first === undefined ? [] : [first, ...importsOf(first, files).filter(isScript)];
  return Object.fromEntries([...pair, ...tests, ...scripts, ...paths].map((path) => [path, files[path] as string]));
}

function namesOfLeftOut(paths: readonly string[], kept: ReadonlySet<string>): string[] {
  const topOf = (path: string): string => path.replace(/\/.*/, "/");
  const keptTops = new Set([...kept].map(topOf));
  return [
    ...new Set(paths.filter((path) => !kept.has(path)).map((path) => (keptTops.has(topOf(path)) ? path : topOf(path)))),
  ];
}

/** The texts of files that were picked one by one. It throws if one of them is not text. */
export function decodeFiles(contents: Iterable<readonly [string, Uint8Array]>): Files {
  const texts = [...contents].map(([path, bytes]) => {
    if (BINARY.test(path)) throw new Error(`${path} is not text, which is all that a workspace holds.`);
    return [path, decodeText(bytes, path)];
  });
  return Object.fromEntries(texts);
}
