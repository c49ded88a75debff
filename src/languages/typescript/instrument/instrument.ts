// The way into this folder, which prepares a file for a probe. It splices calls into the user's own text, and `probe/`
// answers them in the runner.

import type { Instrumented, Kind, Request } from "../../../engine/probe/sites.ts";
import { forCoverage } from "./for-coverage.ts";
import { forMutants } from "./for-mutants.ts";
import { forTrace } from "./for-trace.ts";
import { Source } from "./syntax.ts";

const WAYS = { coverage: forCoverage, mutants: forMutants, trace: forTrace };

/** Gives the file with calls to the probe spliced in, and the sites that those calls name. */
export async function instrument<K extends Kind>(request: Request<K>): Promise<Instrumented<K>> {
  try {
    const source = new Source(request.path, request.text);
    const sites = WAYS[request.kind](source, request) as Instrumented<K>["sites"];
    return { text: String(source), sites };
  } catch (error) {
    throw new Error(`${request.path} could not be prepared: ${(error as Error).message}`);
  }
}
