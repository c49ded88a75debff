// Node's `fs`, for reading the workspace. Each function is written once, and given its three forms: sync, with a
// callback, and with a promise. The functions that would write, and the few other ways to read, refuse.

import { Buffer } from "./buffer.ts";
import { Disk, diskError, type Entry, pathIn } from "./disk.ts";
import { argumentError, type NodeHost, requireType } from "./host.ts";
import { path as paths } from "./path.ts";

type Call = (...args: unknown[]) => unknown;

const WRITERS =
  "writeFile appendFile mkdir mkdtemp rm rmdir unlink rename copyFile cp truncate chmod chown link symlink utimes";
const OTHERS = "open opendir readlink glob";

const constants = { F_OK: 0, R_OK: 4, W_OK: 2, X_OK: 1 };

/** What `stat` and a listing both tell of an entry. */
class Kind {
  readonly #isFile: boolean;

  constructor(entry: Entry) {
    this.#isFile = typeof entry === "string";
  }

  isFile(): boolean {
    return this.#isFile;
  }

  isDirectory(): boolean {
    return !this.#isFile;
  }

  isSymbolicLink(): boolean {
    return false;
  }
}

class Stats extends Kind {
  size = 0;
}

class Dirent extends Kind {
  name = "";
  parentPath = "";
  path = "";
}

function optionsIn(value: unknown): { encoding?: string; recursive?: boolean; withFileTypes?: boolean } {
  const options = typeof value === "string" ? { encoding: value } : Object(value);
  const { encoding } = options;
  if (!encoding || encoding === "buffer" || Buffer.isEncoding(encoding)) return options;
  throw argumentError(`The argument 'encoding' is invalid encoding. Received '${encoding}'`, "ERR_INVALID_ARG_VALUE");
}

function readersOf(disk: Disk): Record<string, Call> {
  const statBy =
    (syscall: string): Call =>
    (path, options) => {
      if (Object(options).throwIfNoEntry === false && !exists(disk, pathIn(path))) return undefined;
      const entry = disk.find(pathIn(path), syscall);
      return Object.assign(new Stats(entry), { size: typeof entry === "string" ? Buffer.byteLength(entry) : 4096 });
    };
  return {
    readFile(path, options) {
      const { encoding } = optionsIn(options);
      const entry = disk.find(pathIn(path), "open");
      if (typeof entry !== "string") throw diskError("EISDIR", "read");
      return encoding ? Buffer.from(entry).toString(encoding) : Buffer.from(entry);
    },
    readdir: (path, options) => list(disk, pathIn(path), optionsIn(options)),
    stat: statBy("stat"),
    lstat: statBy("lstat"),
    access(path, mode) {
      const isFile = typeof disk.find(pathIn(path), "access") === "string";
      const denied = constants.W_OK | (isFile ? constants.X_OK : 0);
      if (Number(mode ?? 0) & denied) throw diskError("EACCES", "access", pathIn(path));
    },
    realpath(path) {
      const whole = paths.resolve(pathIn(path));
      disk.find(whole, "lstat");
      return whole;
    },
  };
}

function list(disk: Disk, path: string, { recursive, withFileTypes }: ReturnType<typeof optionsIn>): unknown[] {
  const listed: unknown[] = [];
  // The loop also visits the folders that it adds.
  const folders = [path];
  for (const parentPath of folders) {
    const folder = disk.find(parentPath, "scandir");
    if (typeof folder === "string") throw diskError("ENOTDIR", "scandir", path);
    for (const [name, entry] of [...folder].sort(([a], [b]) => (a < b ? -1 : 1))) {
      const whole = paths.join(parentPath, name);
      const dirent = Object.assign(new Dirent(entry), { name, parentPath, path: parentPath });
      listed.push(withFileTypes ? dirent : paths.relative(path, whole));
      if (recursive && typeof entry !== "string") folders.push(whole);
    }
  }
  return listed;
}

function exists(disk: Disk, path: unknown): boolean {
  try {
    disk.find(pathIn(path), "access");
    return true;
  } catch {
    return false;
  }
}

export function createFs({ files, refuse }: NodeHost): { promises: object } {
  const disk = new Disk(files);
  const { setTimeout } = globalThis;
  /** As with a real disk, the answer comes in a later task, after any promise that is already settled. */
  const later = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
  const promises: Record<string, unknown> = { constants };
  const fs: Record<string, unknown> = { constants, Stats, Dirent, existsSync: (path: unknown) => exists(disk, path) };

  for (const [name, read] of Object.entries(readersOf(disk))) {
    fs[`${name}Sync`] = read;
    promises[name] = (...args: unknown[]) => later().then(() => read(...args));
    fs[name] = (...args: unknown[]): void => {
      const callback = args.pop() as Call;
      requireType(callback, "function", "cb");
      pathIn(args[0]);
      setTimeout(() => {
        let answer: unknown[];
        try {
          answer = [null, read(...args)];
        } catch (error) {
          answer = [error];
        }
        callback(...answer);
      });
    };
  }

  const noWriting = (name: string) => () =>
    refuse(
      `fs.${name} cannot be used in the playground, where a run can read its files but not change them. Run it with greenbar run.`,
    );
  const missing = (name: string) => () =>
    refuse(`fs.${name} is not in the playground. Use fs.readFileSync or fs.readFile, or run it with greenbar run.`);
  for (const [names, refusalFor] of [
    [WRITERS, noWriting],
    [OTHERS, missing],
  ] as const) {
    for (const name of names.split(" ")) {
      fs[name] = promises[name] = refusalFor(name);
      fs[`${name}Sync`] = refusalFor(`${name}Sync`);
    }
  }
  for (const name of ["createWriteStream", "write", "writeSync"]) fs[name] = noWriting(name);
  for (const name of ["createReadStream", "read", "readSync", "watch", "watchFile"]) fs[name] = missing(name);
  return Object.assign(fs, { promises });
}
