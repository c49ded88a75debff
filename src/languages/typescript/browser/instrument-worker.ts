// The script of the worker that puts probes into files. `instrumenter.ts` is the page's end of it.

import type { Instrumented, Request } from "../../../engine/probe/sites.ts";
import { instrument } from "../instrument/instrument.ts";

export type InstrumentReply = { is: "made"; made: Instrumented } | { is: "failed"; message: string };

// Each request brings a port for its one reply.
self.onmessage = async ({ data, ports: [port] }: MessageEvent<Request>) => {
  const reply = await instrument(data).then(
    (made): InstrumentReply => ({ is: "made", made }),
    ({ message }: Error): InstrumentReply => ({ is: "failed", message }),
  );
  port?.postMessage(reply);
};
