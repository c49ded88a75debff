import { instrument } from "../../insight/instrument/instrument.ts";
import type { Instrumented, Request } from "../../insight/sites.ts";

export type InstrumentReply = { made: Instrumented; error?: undefined } | { error: string };

// Each request brings a port for its one reply.
self.onmessage = async ({ data, ports: [port] }: MessageEvent<Request>) => {
  const reply: InstrumentReply = await instrument(data).then(
    (made) => ({ made }),
    (error: Error) => ({ error: error.message }),
  );
  port?.postMessage(reply);
};
