// All that the app's state needs of the page that it lives in. `main.tsx` hands in the real thing, and a test a fake.
import type { ReadonlySignal } from "@preact/signals";
import type { askToPersist } from "../../storage/persistence.ts";

/** Small values that outlive the page. No method throws, even when storage is blocked. */
export interface LocalStore {
  read(name: string): unknown;
  write(name: string, value: unknown): void;
  remove(name: string): void;
}

export interface Browser {
  location: Pick<Location, "origin" | "pathname" | "search" | "hash" | "reload">;
  history: Pick<History, "pushState" | "replaceState">;
  navigator: Parameters<typeof askToPersist>[0] & { serviceWorker?: ServiceWorkerContainer };
  local: LocalStore;
  prefersDark: ReadonlySignal<boolean>;
  /** Whether the tab is in the background. */
  isHidden(): boolean;
  /** Listens to one of the window's events for as long as the page lives. */
  on<Type extends keyof WindowEventMap>(type: Type, listener: (event: WindowEventMap[Type]) => void): void;
  /** Called when the tab goes to the background, and when it comes back. */
  onVisibilityChange(listener: () => void): void;
}
