// WebKit takes a sandboxed worker's own scripts for another site's, and so its `error` event does not say what they
// threw. This notes what timers and microtasks throw on its way out. Import it before anything that keeps `setTimeout`.
import { needsScripts } from "../loader/evaluate.ts";

let noted: { thrown: unknown } | undefined;

function noting(callback: unknown): unknown {
  if (typeof callback !== "function") return callback;
  return function (this: unknown, ...args: unknown[]): void {
    try {
      callback.apply(this, args);
    } catch (thrown) {
      noted = { thrown };
      throw thrown;
    }
  };
}

if (needsScripts) {
  for (const name of ["setTimeout", "setInterval", "queueMicrotask"]) {
    const schedule = Reflect.get(globalThis, name);
    Reflect.set(globalThis, name, (callback: unknown, ...rest: unknown[]) => schedule(noting(callback), ...rest));
  }
}

/** What was thrown to cause this event. */
export function thrownIn({ error, message }: ErrorEvent): unknown {
  const last = noted;
  noted = undefined;
  if (last) return last.thrown;
  const isHidden = error === null && message === "Script error.";
  return isHidden ? new Error("An event listener threw something, and this browser does not say what") : error;
}
