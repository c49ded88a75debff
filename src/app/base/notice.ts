import { signal } from "@preact/signals";

/** A short message about what just happened. It stays until it is dismissed or outdated. */
export interface Notice {
  text: string;
  isError?: boolean;
  action?: { label: string; run(): void };
}

export const notice = signal<Notice | undefined>(undefined);
