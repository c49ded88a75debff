import { signal } from "@preact/signals";

/** A short message about what just happened. It stays until it is dismissed or outdated. */
export interface Notice {
  text: string;
  isError?: boolean;
  action?: { label: string; run(): void };
}

/** The page shows one notice at a time. */
export class Notices {
  readonly current = signal<Notice | undefined>(undefined);

  show(notice: Notice | undefined): void {
    this.current.value = notice;
  }

  showError(text: string): void {
    this.show({ text, isError: true });
  }

  /** Says what was done, with a button that calls `undo`. */
  offerUndo(text: string, undo: () => void): void {
    const run = (): void => {
      undo();
      this.clear();
    };
    this.show({ text, action: { label: "Undo", run } });
  }

  clear(): void {
    this.show(undefined);
  }
}
