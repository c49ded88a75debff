// A learner's runs on their way to the class server.
// They wait in saved work, so a lost connection or a reload loses none.
import type { SavedWork } from "../../storage/saved-work.ts";
import { type Batch, CLASS_LIMITS, randomText, type Upload } from "../protocol.ts";
import { CallError } from "./call.ts";

/** Under the limit that proxies have by default. A larger run goes by itself. */
const BATCH_CHARACTERS = 300_000;

type Store = Pick<SavedWork, "read" | "put" | "remove">;

export interface Sender {
  /** Resolves once the server has stored the batch, and otherwise throws a CallError. */
  send(batch: Batch): Promise<unknown>;
  /** A run that the server will never take has been dropped, so that it cannot hold up the rest. */
  onRefused(reason: string): void;
  onCount(waiting: number): void;
}

/**
 * A learner's runs, kept until the server has them. A run may be sent twice, as when an answer is
 * lost or two tabs send it, and its key then lets the server store it once.
 */
export class Outbox {
  readonly #store: Store;
  readonly #scope: string;
  readonly #sender: Sender;
  #sending: Promise<void> | undefined;
  #added = 0;

  /** `owner` keeps one learner's runs from going out under the next one's name. */
  constructor(store: Store, owner: string, sender: Sender) {
    this.#store = store;
    this.#scope = `${owner}/`;
    this.#sender = sender;
  }

  add(run: Omit<Upload, "key">): void {
    const order = `${run.at}-${String(this.#added++).padStart(6, "0")}`;
    this.#store.put("outbox", { ...run, key: `${this.#scope}${order}-${randomText(6)}` });
  }

  /** Sends all that is waiting, oldest first. It throws if the server cannot be reached. */
  flush(): Promise<void> {
    this.#sending ??= this.#sendAll().finally(() => {
      this.#sending = undefined;
    });
    return this.#sending;
  }

  async discard(): Promise<void> {
    for (const { key } of await this.#waiting()) this.#store.remove("outbox", key);
  }

  async #waiting(): Promise<Upload[]> {
    const runs = await this.#store.read("outbox", this.#scope);
    this.#sender.onCount(runs.length);
    return runs.sort((a, b) => (a.key < b.key ? -1 : 1));
  }

  async #sendAll(): Promise<void> {
    for (let runs = await this.#waiting(); runs.length > 0; runs = await this.#waiting()) {
      let room = BATCH_CHARACTERS;
      const fits = (run: Upload, at: number): boolean => {
        room -= JSON.stringify(run).length;
        return at === 0 || room >= 0;
      };
      await this.#send(runs.slice(0, CLASS_LIMITS.runsInABatch).filter(fits));
    }
  }

  async #send(runs: Upload[]): Promise<void> {
    try {
      await this.#sender.send({ sentAt: Date.now(), runs });
    } catch (error) {
      if (!(error instanceof CallError) || error.reason !== "refused") throw error;
      if (runs.length === 1) this.#sender.onRefused(error.message);
      else for (const run of runs) await this.#send([run]);
    }
    for (const { key } of runs) this.#store.remove("outbox", key);
  }
}
