import { listener } from "./assertions/assertion-log.ts";

/** Whether `await` would wait for this value. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === "function";
}

/** Runs `block`, and hands whatever it throws or rejects with to `recover`. It stays synchronous if `block` is. */
export function attempt<T>(block: () => T, recover: (thrown: unknown) => unknown): unknown {
  try {
    const value = block();
    listener?.leftUserCode();
    return isThenable(value) ? Promise.resolve(value).catch(recover) : value;
  } catch (thrown) {
    listener?.leftUserCode();
    return recover(thrown);
  }
}

/** A promise that knows whether anybody has awaited it. Its rejection is never "unhandled". */
export class WatchedPromise<T> extends Promise<T> {
  awaited = false;

  static watching<T>(work: Promise<T>): WatchedPromise<T> {
    const watched = new WatchedPromise<T>((resolve, reject) => work.then(resolve, reject));
    watched.catch(() => {});
    watched.awaited = false;
    return watched;
  }

  // biome-ignore lint/suspicious/noThenProperty: overriding `then` is how an `await` is noticed
  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onThrown?: ((thrown: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.awaited = true;
    return super.then(onValue, onThrown);
  }
}
