// Compiling in the page: this sends each file to `compiler-worker.ts`, and tells the app how far the compiler has
// loaded.

import wasmUrl from "esbuild-wasm/esbuild.wasm?url";
import type { Compiled, CompileSettings } from "../compile/module.ts";
import type { CompilerReply, CompilerRequest } from "./compiler-protocol.ts";

export type CompilerState = { is: "loading"; bytes: number } | { is: "ready" } | { is: "failed"; message: string };

/** A compiler that has work to do and sends nothing for this long counts as dead. */
const SILENCE_LIMIT_MS = 45_000;

/** The page's end of the long-lived compiler worker. After a failure it refuses work until `start` is called again. */
export class Compiler {
  readonly #onState: (state: CompilerState) => void;
  readonly #waiting = new Map<number, { resolve(compiled: Compiled): void; reject(error: Error): void }>();
  #worker: Worker | undefined;
  #isReady = false;
  #failure = "The compiler has not been started.";
  #nextId = 0;
  #silence: ReturnType<typeof setTimeout> | undefined;

  constructor(onState: (state: CompilerState) => void) {
    this.#onState = onState;
  }

  start(): void {
    if (this.#worker) return;
    this.#worker = new Worker(new URL("./compiler-worker.ts", import.meta.url), { type: "module", name: "compiler" });
    this.#worker.onmessage = ({ data }: MessageEvent<CompilerReply>) => this.#hear(data);
    this.#worker.onerror = (event) => this.#fail(event.message ?? "its script did not arrive");
    this.#onState({ is: "loading", bytes: 0 });
    this.#send({ is: "start", wasmUrl: new URL(wasmUrl, location.href).href });
  }

  compile(path: string, source: string, settings?: CompileSettings): Promise<Compiled> {
    if (!this.#worker) return Promise.reject(new Error(this.#failure));
    return new Promise((resolve, reject) => {
      const id = this.#nextId++;
      this.#waiting.set(id, { resolve, reject });
      this.#send({ is: "compile", id, path, source, settings });
    });
  }

  #send(request: CompilerRequest): void {
    this.#worker?.postMessage(request);
    if (this.#silence === undefined) this.#listen();
  }

  #listen(): void {
    clearTimeout(this.#silence);
    const owesAnswer = this.#worker && (!this.#isReady || this.#waiting.size > 0);
    this.#silence = owesAnswer ? setTimeout(() => this.#fail("it went silent"), SILENCE_LIMIT_MS) : undefined;
  }

  #hear(reply: CompilerReply): void {
    if (reply.is === "failed") this.#fail(reply.reason);
    else if (reply.is === "progress") this.#onState({ is: "loading", bytes: reply.bytes });
    else if (reply.is === "ready") {
      this.#isReady = true;
      this.#onState({ is: "ready" });
    } else {
      this.#waiting.get(reply.id)?.resolve(reply.compiled);
      this.#waiting.delete(reply.id);
    }
    this.#listen();
  }

  #fail(reason: string): void {
    const message = `The compiler ${this.#isReady ? "stopped working" : "could not be loaded"} (${reason}).`;
    this.#failure = message;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#isReady = false;
    for (const { reject } of this.#waiting.values()) reject(new Error(message));
    this.#waiting.clear();
    this.#listen();
    this.#onState({ is: "failed", message });
  }
}
