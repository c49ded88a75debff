import type { Signal } from "@preact/signals";
import type { JSX } from "preact";

/** With `rows`, it takes several lines. */
export function TextField({ label, text, rows }: { label: string; text: Signal<string>; rows?: number }): JSX.Element {
  const shared = {
    value: text.value,
    onInput: (event: Event): void => {
      text.value = (event.currentTarget as HTMLInputElement).value;
    },
  };
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: either branch is a control
    <label class="text-field">
      <span>{label}</span>
      {rows ? <textarea rows={rows} {...shared} /> : <input {...shared} />}
    </label>
  );
}
