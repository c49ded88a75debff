// The page's end of the worker that puts probes into files. It is a worker so that a long file cannot hold the page up.

import type { Instrumented, Kind, Request } from "../../../engine/probe/sites.ts";
import type { InstrumentReply } from "./instrument-worker.ts";

interface Started {
  worker: Worker;
  /** Rejects if the worker's script does not arrive. */
  failure: Promise<never>;
}

let started: Started | undefined;

function start(): Started {
  const worker = new Worker(new URL("./instrument-worker.ts", import.meta.url), { type: "module", name: "probes" });
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = () => {
      started = undefined;
      reject(new Error("A part of Greenbar could not be loaded. Check the network, and try again."));
    };
  });
  return { worker, failure };
}

/** The first call starts the worker, and so does the first after a failure. */
export function instrumentInWorker<K extends Kind>(request: Request<K>): Promise<Instrumented<K>> {
  started ??= start();
  const { port1, port2 } = new MessageChannel();
  started.worker.postMessage(request, [port2]);
  const reply = new Promise<Instrumented<K>>((resolve, reject) => {
    port1.onmessage = ({ data }: MessageEvent<InstrumentReply>) => {
      port1.close();
      if (data.is === "made") resolve(data.made as Instrumented<K>);
      else reject(new Error(data.message));
    };
  });
  return Promise.race([reply, started.failure]);
}
