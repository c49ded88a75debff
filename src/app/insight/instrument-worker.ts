import type { Instrumented, Request } from "../../engine/probe/sites.ts";
import { instrument } from "../../languages/typescript/instrument/instrument.ts";

export type InstrumentReply = { made: Instrumented; error?: undefined } | { error: string };

// Each request brings a port for its one reply.
self.onmessage = async ({ data, ports: [port] }: MessageEvent<Request>) => {
  const reply: InstrumentReply = await instrument(data).then(
    (made) => ({ made }),
    (error: Error) => ({ error: error.message }),
  );
  port?.postMessage(reply);
};
