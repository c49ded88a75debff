// A learner's runs, or their verdicts, on their way to the class server.
// They wait in saved work, so a lost connection or a reload loses none.
import type { SavedWork } from "../../storage/saved-work.ts";
import { CLASS_LIMITS, randomText, type Upload, type Verdict } from "../protocol.ts";
import { CallError } from "./call.ts";

/** Under the limit that proxies have by default. A larger run goes by itself. */
const BATCH_CHARACTERS = 300_000;

type Store = Pick<SavedWork, "read" | "put" | "remove">;

export interface Sender<Item> {
  /** Resolves once the server has stored the batch, and otherwise throws a CallError. */
  send(items: Item[]): Promise<unknown>;
  /** One that the server will never take has been dropped, so that it cannot hold up the rest. */
  onRefused?(reason: string): void;
  onCount?(waiting: number): void;
}

/**
 * Items that are kept until the server has them. One may be sent twice, as when an answer is
 * lost or two tabs send it, and its key then lets the server store it once.
 */
export class Outbox<Item extends Upload | Verdict> {
  readonly #store: Store;
  readonly #scope: string;
  readonly #sender: Sender<Item>;
  #sending: Promise<void> | undefined;
  #added = 0;

  /** `owner` keeps one learner's runs from going out under the next one's name. */
  constructor(store: Store, owner: string, sender: Sender<Item>) {
    this.#store = store;
    this.#scope = `${owner}/`;
    this.#sender = sender;
  }

  /** Gives the key that it got. */
  add(item: Omit<Item, "key">): string {
    const order = `${item.at}-${String(this.#added++).padStart(6, "0")}`;
    const key = `${this.#scope}${order}-${randomText(6)}`;
    this.#store.put("outbox", { ...item, key } as Item);
    return key;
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

  async #waiting(): Promise<Item[]> {
    const items = (await this.#store.read("outbox", this.#scope)) as Item[];
    this.#sender.onCount?.(items.length);
    return items.sort((a, b) => (a.key < b.key ? -1 : 1));
  }

  async #sendAll(): Promise<void> {
    for (let items = await this.#waiting(); items.length > 0; items = await this.#waiting()) {
      let room = BATCH_CHARACTERS;
      const fits = (item: Item, at: number): boolean => {
        room -= JSON.stringify(item).length;
        return at === 0 || room >= 0;
      };
      await this.#send(items.slice(0, CLASS_LIMITS.runsInABatch).filter(fits));
    }
  }

  async #send(items: Item[]): Promise<void> {
    try {
      await this.#sender.send(items);
    } catch (error) {
      if (!(error instanceof CallError) || error.reason !== "refused") throw error;
      if (items.length === 1) this.#sender.onRefused?.(error.message);
      else for (const item of items) await this.#send([item]);
    }
    for (const { key } of items) this.#store.remove("outbox", key);
  }
}
