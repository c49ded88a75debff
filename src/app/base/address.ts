import type { Browser } from "./browser.ts";
import { parseRoute, type Route } from "./route.ts";

/** The browser's address bar. Changing it here shows nothing new: `Navigation` does that. */
export class Address {
  /** Whether this is the compact view, for a frame in another page. */
  readonly isEmbedded: boolean;
  /** The link that the page was opened with, before any redirect to an address that only this browser knows. */
  readonly opened: string;
  readonly #browser: Browser;

  constructor(browser: Browser) {
    this.#browser = browser;
    this.isEmbedded = this.hasFlag("embed");
    this.opened = browser.location.pathname + browser.location.hash;
  }

  get route(): Route {
    return parseRoute(this.hash);
  }

  get hash(): string {
    return this.#browser.location.hash;
  }

  get query(): string {
    return this.#browser.location.search;
  }

  /** The site's address, with no query or fragment. */
  get site(): string {
    return this.#browser.location.origin + this.#browser.location.pathname;
  }

  /** A frame shares its history with the page around it, so it always replaces its entry there. */
  set(href: string, replaces: boolean): void {
    this.#browser.history[replaces || this.isEmbedded ? "replaceState" : "pushState"](null, "", href);
  }

  hasFlag(name: "embed" | "present"): boolean {
    return new URLSearchParams(this.query).has(name);
  }

  setFlag(name: "present", isOn: boolean): void {
    const query = new URLSearchParams(this.query);
    if (isOn) query.set(name, "");
    else query.delete(name);
    const search = query.size > 0 ? `?${String(query).replace(/=(?=&|$)/g, "")}` : "";
    this.set(this.#browser.location.pathname + search + this.hash, true);
  }
}
