import { computed, type ReadonlySignal } from "@preact/signals";
import type { Browser } from "./browser.ts";
import type { Preferences } from "./preferences.ts";

/** The theme on screen: the one that the user chose, or else the system's. */
export class Theme {
  readonly current: ReadonlySignal<"light" | "dark">;

  constructor({ prefersDark }: Browser, preferences: Preferences) {
    this.current = computed(() => {
      const chosen = preferences.theme.value;
      if (chosen === "light" || chosen === "dark") return chosen;
      return prefersDark.value ? "dark" : "light";
    });
  }
}
