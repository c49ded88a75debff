// The classes that this browser is in. Runs go to the current one. The others keep their place until they are met again.
import { batch, computed, type Signal, signal } from "@preact/signals";
import type { Browser } from "../base/browser.ts";
import type { Enrolment, Membership } from "./membership.ts";

const OTHERS = "class-others";

export class Enrolments {
  /** The current one is first. */
  readonly all = computed((): Enrolment[] => {
    const current = this.#membership.current.value;
    const others = this.#others.value.filter(({ id }) => id !== current?.id);
    return current ? [current, ...others] : others;
  });

  readonly #browser: Browser;
  readonly #membership: Membership;
  readonly #others: Signal<Enrolment[]>;

  constructor({ browser, membership }: { browser: Browser; membership: Membership }) {
    this.#browser = browser;
    this.#membership = membership;
    this.#others = signal(this.#read());
  }

  /** Follows another tab. */
  watch(): void {
    this.#browser.on("storage", ({ key }) => {
      if (key?.endsWith(OTHERS)) this.#others.value = this.#read();
    });
  }

  makeCurrent(enrolment: Enrolment): void {
    this.#keep([enrolment, ...this.all.peek().filter(({ id }) => id !== enrolment.id)]);
  }

  /** Does nothing if the learner has left that class since. */
  update({ id }: Enrolment, change: Partial<Enrolment>): void {
    const before = this.all.peek();
    const after = before.map((each) => (each.id === id ? { ...each, ...change } : each));
    if (JSON.stringify(after) !== JSON.stringify(before)) this.#keep(after);
  }

  remove({ id }: Enrolment): void {
    this.#keep(this.all.peek().filter((each) => each.id !== id));
  }

  #keep([current, ...others]: Enrolment[]): void {
    if (others.length > 0) this.#browser.local.write(OTHERS, others);
    else this.#browser.local.remove(OTHERS);
    batch(() => {
      this.#others.value = others;
      this.#membership.set(current);
    });
  }

  #read(): Enrolment[] {
    const stored = this.#browser.local.read(OTHERS);
    return Array.isArray(stored) ? stored : [];
  }
}
