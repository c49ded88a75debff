// The script of the page's long-lived compiler worker. It downloads esbuild-wasm, and then compiles one file for each
// request from `compiler.ts`.

import { initialize, transform } from "esbuild-wasm";
import { download } from "../../../engine/browser/download.ts";
import { compileFile } from "../compile/compile-file.ts";
import type { Compiled, CompileSettings } from "../compile/module.ts";
import type { CompilerReply, CompilerRequest } from "./compiler-protocol.ts";
import { dropsFrames, keepFrames } from "./keep-frames.ts";

/** The first compile is far slower than the rest, so it is spent on this. */
const WARM_UP = `import { A } from "a"; export class B extends A { c: number[] = []; d(e = "f") { return this.c[0] + e; } }`;

const reply = (message: CompilerReply): void => self.postMessage(message);

const needsFramesKept = dropsFrames();

async function compile(path: string, source: string, settings?: CompileSettings): Promise<Compiled> {
  const compiled = await compileFile(transform, path, source, settings);
  return needsFramesKept && compiled.module ? { module: keepFrames(compiled.module) } : compiled;
}

async function start(wasmUrl: string): Promise<void> {
  const stream = await download(wasmUrl, (bytes) => reply({ is: "progress", bytes }));
  // A response of our own, since a plain file server may not know the type that streaming needs.
  const response = new Response(stream, { headers: { "content-type": "application/wasm" } });
  await initialize({ wasmModule: await WebAssembly.compileStreaming(response), worker: false });
  await compile("warm-up.ts", WARM_UP);
  reply({ is: "ready" });
}

let started: Promise<void> | undefined;

self.onmessage = async ({ data: request }: MessageEvent<CompilerRequest>) => {
  try {
    if (request.is === "start") started = start(request.wasmUrl);
    await started;
    if (request.is === "compile") {
      reply({
        is: "compiled",
        id: request.id,
        compiled: await compile(request.path, request.source, request.settings),
      });
    }
  } catch (error) {
    reply({ is: "failed", reason: error instanceof Error ? error.message : String(error) });
  }
};

self.onunhandledrejection = ({ reason }) => reply({ is: "failed", reason: String(reason) });
