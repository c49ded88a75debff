// The page's means of probing a run. It is loaded after the first verdict.
import type { Evidence } from "../../chapters/judge.ts";
import { sourcesOf } from "../../engine/engine.ts";
import type { Instrumented, Kind, Request } from "../../engine/probe/sites.ts";
import type { Subject } from "../../insight/subject.ts";
import { preferences } from "../base/preferences.ts";
import { desk } from "../desk/screen.ts";
import { loadEngine } from "../desk/tools.ts";
import type { InstrumentReply } from "./instrument-worker.ts";

export { measureCoverage } from "../../insight/coverage.ts";
export { judgeMutants } from "../../insight/mutation.ts";
export { testTitles } from "../../insight/subject.ts";
export { traceTest } from "../../insight/trace.ts";

let parser: { worker: Worker; failure: Promise<never> } | undefined;

function startParser(): NonNullable<typeof parser> {
  const worker = new Worker(new URL("./instrument-worker.ts", import.meta.url), { type: "module", name: "probes" });
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = () => {
      parser = undefined;
      reject(new Error("A part of Greenbar could not be loaded. Check the network, and try again."));
    };
  });
  return { worker, failure };
}

function instrument<K extends Kind>(request: Request<K>): Promise<Instrumented<K>> {
  parser ??= startParser();
  const { port1, port2 } = new MessageChannel();
  parser.worker.postMessage(request, [port2]);
  const reply = new Promise<Instrumented<K>>((resolve, reject) => {
    port1.onmessage = ({ data }: MessageEvent<InstrumentReply>) => {
      port1.close();
      if (data.error === undefined) resolve(data.made as Instrumented<K>);
      else reject(new Error(data.error));
    };
  });
  return Promise.race([reply, parser.failure]);
}

export function subjectOf({ files, report }: Evidence, signal: AbortSignal): Subject {
  const hasSmallStack = desk.peek()?.lesson?.chapter.hasSmallStack;
  return {
    files,
    report,
    instrument,
    program: desk.peek()?.program,
    timeLimitMs: preferences.timeLimitSeconds.peek() * 1000,
    // Probes make files longer, so they are not held to a workspace's limits again.
    run: async (probed, options) =>
      (await loadEngine()).forProbes().run(sourcesOf(probed), { ...options, hasSmallStack, signal }),
  };
}
