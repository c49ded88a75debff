// The script of the worker thread in which the command runs the user's code. It is no sandbox.
// `Buffer` and `process` are imported, since a reused runner takes any use of those globals for the user's.
import { Buffer } from "node:buffer";
import { createRequire } from "node:module";
import { dirname, isAbsolute, resolve as resolvePath } from "node:path";
import process from "node:process";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parentPort, workerData } from "node:worker_threads";
import { resolve as resolveImport } from "import-meta-resolve";
import { LIMITS } from "../../../workspace/limits.ts";
import { isRelative } from "../link/resolve.ts";
import { takeJob } from "../probe/take-job.ts";
import type { TypeScriptJob } from "../runner/job.ts";
import type { Output } from "../runner/output.ts";
import type { Platform } from "../runner/run-job.ts";

const { root } = workerData as { root: string };
const { setImmediate } = globalThis;
const port = parentPort as NonNullable<typeof parentPort>;
const urlOf = (path: string): string => pathToFileURL(resolvePath(root, path)).href;

/** Writes come in pieces, and the output takes whole lines. */
function captureStream(stream: NodeJS.WriteStream, print: (line: string) => void): () => void {
  let partial = "";
  const flush = (): void => {
    if (partial !== "") print(partial);
    partial = "";
  };
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const lines = (partial + Buffer.from(chunk).toString()).split("\n");
    partial = lines.pop() ?? "";
    for (const line of lines) print(line);
    if (partial.length > LIMITS.outputBytes) flush();
    const done = rest.at(-1);
    if (typeof done === "function") queueMicrotask(() => done());
    return true;
  };
  return flush;
}

let flushes: (() => void)[] = [];

const platform: Platform = {
  send: port.postMessage.bind(port),
  onUncaught(listener) {
    process.on("uncaughtException", listener).on("unhandledRejection", listener);
  },
  async nextTask() {
    await new Promise((resolve) => setImmediate(resolve));
    for (const flush of flushes) flush();
  },
  whenIdle() {
    port.unref();
    return new Promise((resolve) => {
      process.once("beforeExit", () => {
        port.ref();
        resolve();
      });
    });
  },
  exitCode: () => process.exitCode,
  capture(output: Output) {
    flushes = [
      captureStream(process.stdout, (line) => output.print("out", [line])),
      captureStream(process.stderr, (line) => output.print("err", [line])),
    ];
  },
  async importPackage(specifier, importer) {
    const isPath = isRelative(specifier) || isAbsolute(specifier);
    const url = isPath ? new URL(specifier, urlOf(importer)).href : resolveImport(specifier, urlOf(importer));
    return url.endsWith(".json") ? import(url, { with: { type: "json" } }) : import(url);
  },
  requirePackage: (specifier, importer) => createRequire(urlOf(importer))(specifier),
  resolvePackage: (specifier, importer) => createRequire(urlOf(importer)).resolve(specifier),
  metaOf(path) {
    const filename = resolvePath(root, path);
    const url = urlOf(path);
    return { url, filename, dirname: dirname(filename), resolve: (specifier: string) => resolveImport(specifier, url) };
  },
};

/** A program tells by `process.argv` that it is the one being run. Under tests, no file of the user's is. */
function setArguments({ mode, entries }: TypeScriptJob): void {
  const script = mode === "program" ? resolvePath(root, entries[0] ?? "") : fileURLToPath(import.meta.url);
  process.argv = [process.execPath, script];
}

// The listener also keeps the thread alive while a test waits for a promise that never settles.
port.on("message", (job: TypeScriptJob) => {
  setArguments(job);
  void takeJob(job, platform);
});
