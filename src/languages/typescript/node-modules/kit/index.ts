// Puts together the page's stand-ins for Node's modules and globals. `../stand-ins.ts` opens this in a runner.

import type { NODE_GLOBALS, NodeModule } from "../names.ts";
import { Buffer } from "./buffer.ts";
import { createFs } from "./fs.ts";
import type { NodeHost } from "./host.ts";
import { path } from "./path.ts";
import { createProcess } from "./process.ts";
import { url } from "./url.ts";
import { util } from "./util.ts";

/** Make one for each run. Each module is a copy, since tests may spy on it. */
export function createNode(host: NodeHost) {
  const { process, flush, finish } = createProcess(host);
  const fs = createFs(host);
  const ownPath = { ...path };
  Object.assign(ownPath, { posix: ownPath });
  const modules = {
    fs,
    "fs/promises": fs.promises,
    path: ownPath,
    "path/posix": ownPath,
    url: { ...url },
    util: { ...util },
    os: { EOL: "\n", platform: () => process.platform, type: () => "Linux", tmpdir: () => "/tmp" },
    process,
    buffer: { Buffer, Blob, atob, btoa },
  } satisfies Record<NodeModule, object>;
  // These are the runner's own timers, which it waits for, and not the fake ones that a test may put in their place.
  const { setTimeout, clearTimeout } = globalThis;
  const globals: Record<(typeof NODE_GLOBALS)[number], unknown> = {
    process,
    Buffer,
    global: globalThis,
    setImmediate: (callback: () => void, ...args: unknown[]) => setTimeout(callback, 0, ...args),
    clearImmediate: (timer: number) => clearTimeout(timer),
  };
  return { modules, globals, flush, finish };
}
