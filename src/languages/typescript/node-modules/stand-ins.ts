// Gives a run in the page the parts of Node that katas use. They are built from `kit/` into a script of their own, which
// comes with the job, and only if the files ask for it. It reads the job's copy of the workspace, and nothing else.

import { openKit } from "../../../spec/kits.ts";
import type { TypeScriptJob } from "../runner/job.ts";
import type { Output } from "../runner/output.ts";
import type { Platform } from "../runner/run-job.ts";
import type { createNode } from "./kit/index.ts";
import { NODE_GLOBALS, nodeModuleNamed, ROOT } from "./names.ts";

/** The platform with those parts added. `refuse` throws an error that counts even if it is caught. */
export function withNodeStandIns(platform: Platform, job: TypeScriptJob, refuse: (message: string) => never): Platform {
  const kit = openKit("node", job.kits) as { createNode: typeof createNode } | undefined;
  if (!kit) return platform;
  let output: Output | undefined;
  const node = kit.createNode({
    files: job.files ?? {},
    script: job.mode === "program" ? job.entries[0] : undefined,
    refuse,
    print: (stream, line) => output?.print(stream, [line]),
    exit(exitCode) {
      const reason = `The code called process.exit(${exitCode}), which ended the run early`;
      output?.drain();
      platform.send({ is: "died", reason, exitCode });
      // The supervisor hears no more of this runner. A worker cannot stop at once, so the code is left by a throw.
      throw new Error(reason);
    },
  });
  return {
    ...platform,
    capture(to) {
      platform.capture?.(to);
      output = to;
      for (const name of NODE_GLOBALS)
        Object.defineProperty(globalThis, name, { value: node.globals[name], configurable: true, writable: true });
    },
    async nextTask() {
      await platform.nextTask();
      node.flush();
    },
    exitCode: node.finish,
    metaOf: (path) => ({ url: node.modules.url.pathToFileURL(`${ROOT}/${path}`).href }),
    standIn(specifier) {
      const name = nodeModuleNamed(specifier);
      return name && node.modules[name];
    },
  };
}
