// The page's runners. Each is a worker inside a sandboxed frame, so the user's code can reach neither the network nor
// the page and its saved work.

import type { RunnerSource } from "../runner-queue.ts";
import type { Runner } from "../supervisor.ts";

/** No network and no frames, and no script but what is made inside. Workers inherit it. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

/** The frame has no origin to fetch from, so it is handed the runner's script as text. */
const FRAME = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
onmessage = ({ source, data: script, ports: [control] }) => {
  if (source !== parent) return;
  onmessage = null;
  const address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const workers = new Map();
  control.onmessage = ({ data: id, ports }) => {
    if (ports.length > 0) workers.set(id, new Worker(address)).get(id).postMessage(null, ports);
    else workers.get(id)?.terminate(), workers.delete(id);
  };
};
</script>`;

/** A sandboxed frame, which has no storage and no way into the page, and the workers in it. */
class Frame {
  readonly #element = document.createElement("iframe");
  readonly #control = new MessageChannel();
  #nextId = 0;

  constructor(runnerScript: string) {
    this.#element.sandbox.add("allow-scripts");
    this.#element.hidden = true;
    this.#element.title = "Test runner";
    this.#element.srcdoc = FRAME;
    this.#element.addEventListener(
      "load",
      () => this.#element.contentWindow?.postMessage(runnerScript, "*", [this.#control.port2]),
      { once: true },
    );
    document.body.append(this.#element);
  }

  spawn(onEnd: (lost: boolean) => void): Runner {
    const id = this.#nextId++;
    const { port1: port, port2 } = new MessageChannel();
    this.#control.port1.postMessage(id, [port2]);
    return {
      start(job, onEvent) {
        port.onmessage = ({ data }) => {
          for (const event of Array.isArray(data) ? data : [data]) onEvent(event);
        };
        port.postMessage(job);
      },
      end: (lost) => {
        port.close();
        this.#control.port1.postMessage(id);
        onEnd(lost);
      },
    };
  }

  remove(): void {
    this.#control.port1.close();
    this.#element.remove();
  }
}

/** Starting a worker competes with painting the verdict, so the next one waits this long. */
const SPARE_DELAY_MS = 30;

/** Hands out fresh runners, and keeps one started ahead of time. */
export class FrameRunners implements RunnerSource {
  readonly #runnerScript: string;
  #frame: Frame;
  #spare: Runner | undefined;

  /** `runnerScript` is the text of the language's worker. Its first message brings the port for jobs and events. */
  constructor(runnerScript: string) {
    this.#runnerScript = runnerScript;
    this.#frame = new Frame(runnerScript);
    this.#spare = this.#spawn();
  }

  takeRunner(): Runner {
    const runner = this.#spare ?? this.#spawn();
    this.#spare = undefined;
    return runner;
  }

  keepSpare(): void {
    setTimeout(() => {
      this.#spare ??= this.#spawn();
    }, SPARE_DELAY_MS);
  }

  #spawn(): Runner {
    return this.#frame.spawn((lost) => {
      // Code that fills the heap kills the frame's whole process, and that looks just like a hang.
      if (lost) this.#replaceFrame();
      this.keepSpare();
    });
  }

  #replaceFrame(): void {
    this.#frame.remove();
    this.#frame = new Frame(this.#runnerScript);
    this.#spare = undefined;
  }
}
