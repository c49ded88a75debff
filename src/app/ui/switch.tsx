import type { Signal } from "@preact/signals";
import type { JSX } from "preact";

export function Switch({ label, setting }: { label: string; setting: Signal<boolean> }): JSX.Element {
  return (
    <label class="switch">
      <input
        type="checkbox"
        role="switch"
        aria-checked={setting.value}
        checked={setting.value}
        onChange={() => (setting.value = !setting.value)}
      />
      {label}
    </label>
  );
}
