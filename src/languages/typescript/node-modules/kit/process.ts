// A small `process`: that of Node on Linux, started in the workspace with no arguments and an empty environment.

import { LIMITS } from "../../../../workspace/limits.ts";
import { ROOT } from "../names.ts";
import { Buffer } from "./buffer.ts";
import { type NodeHost, requireType } from "./host.ts";

type Listener = (...args: unknown[]) => void;

/** Writes come in pieces, and the output takes whole lines. */
function streamTo(print: (line: string) => void) {
  let partial = "";
  function flush(): void {
    if (partial !== "") print(partial);
    partial = "";
  }
  function write(chunk: string | Uint8Array, ...rest: unknown[]): boolean {
    const lines = (partial + Buffer.from(chunk).toString()).split("\n");
    partial = lines.pop() ?? "";
    for (const line of lines) print(line);
    if (partial.length > LIMITS.outputBytes) flush();
    const done = rest.at(-1);
    if (typeof done === "function") void Promise.resolve().then(() => done());
    return true;
  }
  return { stream: { write }, flush };
}

export function createProcess({ script, print, exit, refuse }: NodeHost) {
  const [out, err] = [streamTo((line) => print("out", line)), streamTo((line) => print("err", line))];
  const { queueMicrotask } = globalThis;
  const now = performance.now.bind(performance);
  const nanoseconds = (): bigint => BigInt(Math.round(now() * 1e6));
  let atExit: Listener[] = [];

  function flush(): void {
    out.flush();
    err.flush();
  }

  /** Calls those who wait for the end, who may still change the exit code, and gives that code. */
  function finish(): number {
    for (const listener of atExit.splice(0)) listener(process.exitCode ?? 0);
    flush();
    return Number(process.exitCode ?? 0);
  }

  function hrtime([seconds = 0, rest = 0]: number[] = []): number[] {
    const elapsed = Number(nanoseconds()) - seconds * 1e9 - rest;
    return [Math.floor(elapsed / 1e9), elapsed % 1e9];
  }

  /** No signal ever comes, so a listener for one is never called. */
  function on(event: string, listener: Listener): unknown {
    if (event === "exit") atExit.push(listener);
    else if (!/^(SIG|warning$)/.test(event)) refuse(`process.on("${event}") is not in the playground.`);
    return process;
  }

  function off(_event: string, listener: Listener): unknown {
    atExit = atExit.filter((each) => each !== listener);
    return process;
  }

  const process = {
    argv: ["/node", script === undefined ? "/greenbar" : `${ROOT}/${script}`],
    env: {} as Record<string, string | undefined>,
    platform: "linux",
    version: "v20.19.0",
    versions: { node: "20.19.0" },
    exitCode: undefined as number | undefined,
    stdout: out.stream,
    stderr: err.stream,
    cwd: () => ROOT,
    chdir: () => refuse("process.chdir is not in the playground."),
    uptime: () => now() / 1000,
    hrtime: Object.assign(hrtime, { bigint: nanoseconds }),
    nextTick(callback: Listener, ...args: unknown[]): void {
      requireType(callback, "function", "callback");
      queueMicrotask(() => callback(...args));
    },
    exit(code?: number): never {
      process.exitCode = code ?? process.exitCode;
      return exit(finish());
    },
    on,
    once: on,
    off,
    removeListener: off,
  };
  return { process, flush, finish };
}
