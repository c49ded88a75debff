// Whether the explorer is on show, and what it keeps while it is not. Its view is in `explorer-view.tsx`.
import { batch, type Signal, signal } from "@preact/signals";

/** The least width of the code pane, in pixels, at which the explorer opens unasked. */
const ROOMY = 760;

export class Explorer {
  /** Whether the tabs are too many for their strip. */
  readonly tabsOverflow = signal(false);
  readonly paneWidth = signal(0);
  readonly query = signal("");
  readonly matchesCase = signal(false);
  readonly closedFolders = signal<ReadonlySet<string>>(new Set());
  /** Set until the search field has taken the focus. */
  readonly wantsFocus = signal(false);
  readonly #isAsked = signal(false);
  readonly #opensUnasked: Signal<boolean>;

  /** `opensUnasked` is the user's setting, which the button changes. */
  constructor(opensUnasked: Signal<boolean>) {
    this.#opensUnasked = opensUnasked;
  }

  /** Whether the tabs alone would serve badly. */
  isOfUse(paths: readonly string[]): boolean {
    return this.tabsOverflow.value || paths.some((path) => path.includes("/"));
  }

  isOpen(paths: readonly string[], isPresenting: boolean): boolean {
    const hasRoom = !isPresenting && this.paneWidth.value >= ROOMY;
    return this.#isAsked.value || (hasRoom && this.#opensUnasked.value && this.isOfUse(paths));
  }

  /** The button's doing, which is remembered. */
  setOpen(isOpen: boolean): void {
    batch(() => {
      this.#isAsked.value = isOpen;
      this.#opensUnasked.value = isOpen;
      this.query.value = "";
    });
  }

  find(): void {
    batch(() => {
      this.#isAsked.value = true;
      this.wantsFocus.value = true;
    });
  }

  /** Leaves it open only where it would be open unasked. */
  putAway(): void {
    batch(() => {
      this.#isAsked.value = false;
      if (this.paneWidth.peek() >= ROOMY) this.query.value = "";
    });
  }
}
