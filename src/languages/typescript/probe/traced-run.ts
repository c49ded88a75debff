// The runner's side of a trace. It answers the calls that `instrument/for-trace.ts` spliced in.

import type { CallEvent, TraceProbe } from "../../../engine/probe/protocol.ts";
import type { RunnerEvent } from "../../../engine/protocol.ts";
import { oneLine } from "../../../tree/inspect.ts";
import { shorten } from "../../../xunit/show.ts";
import type { TypeScriptJob } from "../runner/job.ts";
import { JobRun, type Platform } from "../runner/run-job.ts";
import { installProbe } from "./install.ts";

const VALUE_LENGTH = 120;

/** One call that is under way. Instrumented code keeps `line`, `value` and `hasThrown` up to date. */
interface Frame {
  site: number;
  line: number;
  depth: number;
  isRecorded: boolean;
  value?: unknown;
  hasThrown?: boolean;
}

/** Sends an event for each call and for each end of one. Each goes at once, since the test may never end. */
class Tracer {
  isOn: boolean;
  readonly #probe: TraceProbe;
  readonly #send: (callEvent: CallEvent) => void;
  #depth = 0;
  #sent = 0;
  /** The outermost call of one of a program's tests. Another test than the one in question is not looked into. */
  #test: { frame: Frame; isOther: boolean } | undefined;
  #isDescribing = false;

  constructor(probe: TraceProbe, send: (callEvent: CallEvent) => void) {
    this.#probe = probe;
    this.#send = send;
    this.isOn = probe.test === undefined;
  }

  call(site: number, line: number, self: unknown, args: unknown[]): Frame {
    const isRecorded = this.isOn && !this.#isDescribing && !this.#test?.isOther && this.#sent <= this.#probe.limit;
    const frame = { site, line, depth: this.#depth, isRecorded };
    if (!isRecorded) return frame;
    this.#depth++;
    const isOther = this.#probe.others.includes(site);
    if (isOther || this.#probe.focus.includes(site)) this.#test ??= { frame, isOther };
    this.#record("call", frame, args, self);
    return frame;
  }

  leave(frame: Frame): void {
    if (!frame.isRecorded) return;
    this.#depth = frame.depth;
    if (this.#test?.frame === frame) this.#test = undefined;
    if (this.#sent > this.#probe.limit) return;
    this.#record(frame.hasThrown ? "throw" : "return", frame, "value" in frame ? [frame.value] : []);
  }

  #record(kind: CallEvent["kind"], { site, line, depth }: Frame, shown: unknown[], self?: unknown): void {
    this.#isDescribing = true;
    const [owner, values] = [ownerOf(self), shown.map(describe)];
    this.#isDescribing = false;
    this.#sent++;
    this.#send({ kind, site, line, depth, owner, values });
  }
}

/** It calls none of the user's methods, not even `toString`, since that could change what the test does. */
function describe(value: unknown): string {
  try {
    return shorten(value instanceof Error ? `${value.name}: ${value.message}` : oneLine(value), VALUE_LENGTH);
  } catch {
    return "[a value that cannot be shown]";
  }
}

function ownerOf(self: unknown): string | undefined {
  try {
    const name = typeof self === "function" ? self.name : self && Object.getPrototypeOf(self)?.constructor?.name;
    return typeof name === "string" && name !== "Object" && self !== globalThis ? name : undefined;
  } catch {
    return undefined;
  }
}

/** Runs one test, or a whole program, and tells of every call of the user's own functions. */
export function runTraced(job: TypeScriptJob, probe: TraceProbe, platform: Platform): Promise<void> {
  const tracer = new Tracer(probe, (callEvent) =>
    platform.send({ is: "probed", finding: { is: "traced", callEvent } }),
  );
  installProbe(tracer);
  function send(event: RunnerEvent): void {
    if (event.is === "started" || event.is === "ended") tracer.isOn = event.is === "started";
    platform.send(event);
  }
  return new JobRun({ ...job, only: probe.test === undefined ? undefined : [probe.test] }, { ...platform, send }).run();
}
