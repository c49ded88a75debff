// `greenbar run --watch`.
import { once } from "node:events";
import { statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { watch } from "chokidar";
import { isCode } from "../languages/file-names.ts";
import { isSettingsFile } from "../languages/languages.ts";
import { printable } from "../reports/printable.ts";
import { isSkippedInFolder } from "../workspace/files.ts";

import { causeOf, EXIT } from "./usage.ts";

/** An editor saves in several writes, and a checkout changes many files. */
const SETTLE_MS = 60;

const bearsOnRun = (path: string): boolean => isCode(path) || isSettingsFile(path.replaceAll("\\", "/"));

/**
 * Runs now and after each change, until Ctrl+C. A newer run cancels an older one. `runOnce` tells
 * which files it read, since some may lie outside the targets.
 */
export async function watchAndRun(
  targets: readonly string[],
  output: string | undefined,
  runOnce: (signal: AbortSignal) => Promise<string[]>,
): Promise<number> {
  // A file's folder is watched, so that a neighbour that it imports is seen once it is written.
  const roots = targets.map((target) => resolve(statSync(target).isDirectory() ? target : dirname(target)));
  const watcher = watch(roots, {
    ignoreInitial: true,
    ignored: (path, stats) =>
      !roots.includes(resolve(path)) &&
      (isSkippedInFolder(basename(path)) || (stats?.isFile() === true && !bearsOnRun(path))),
  });
  let current = new AbortController();
  let timer: NodeJS.Timeout | undefined;

  async function run(): Promise<void> {
    current.abort();
    current = new AbortController();
    const { signal } = current;
    const read = await runOnce(signal).catch((error: Error) => {
      console.error(`greenbar: ${printable(error.message)}`);
      return [];
    });
    if (signal.aborted) return;
    const files = read.map((path) => resolve(path));
    watcher.add(files.filter((path) => !roots.some((root) => path.startsWith(root))));
    console.error("\nWatching for changes. Press Ctrl+C to end.\n");
  }

  watcher.on("error", (error) => console.error(`greenbar: Some files cannot be watched: ${causeOf(error)}.`));
  watcher.on("all", (_event, path) => {
    if (!bearsOnRun(path) || (output !== undefined && resolve(path) === resolve(output))) return;
    clearTimeout(timer);
    timer = setTimeout(run, SETTLE_MS);
  });
  watcher.once("ready", run);

  await once(process, "SIGINT");
  clearTimeout(timer);
  current.abort();
  await watcher.close();
  return EXIT.green;
}
