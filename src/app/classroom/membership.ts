// Whether this browser has joined a class. Until it has, none of the rest of the classroom's code is loaded.
import { type Signal, signal } from "@preact/signals";
import type { Browser } from "../base/browser.ts";

const NAME = "class-membership";

/** It is kept in localStorage, and is no part of a backup. */
export interface Enrolment {
  token: string;
  /** Names their runs in the outbox. */
  id: string;
  code: string;
  name: string;
  className?: string;
  privateCode?: string;
  /** The chapters that the class had set before its present assignment. */
  chapterIds?: string[];
  /** The last run at another computer whose code they have taken or turned down. */
  seenRunKey?: string;
  assignment?: { id: number; title: string; chapterId: string };
  /** The number of the last invitation that they answered. */
  answered?: number;
}

export class Membership {
  readonly current: Signal<Enrolment | undefined>;
  readonly #browser: Browser;

  constructor(browser: Browser) {
    this.#browser = browser;
    this.current = signal(this.#read());
  }

  set(next: Enrolment | undefined): void {
    if (next) this.#browser.local.write(NAME, next);
    else this.#browser.local.remove(NAME);
    this.current.value = next;
  }

  /** Follows another tab that joins or leaves. */
  watch(): void {
    this.#browser.on("storage", ({ key }) => {
      if (key?.endsWith(NAME)) this.current.value = this.#read();
    });
  }

  #read(): Enrolment | undefined {
    return this.#browser.local.read(NAME) as Enrolment | undefined;
  }
}
