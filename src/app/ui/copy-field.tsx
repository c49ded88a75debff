import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";

/** A text to copy. It says "Copied" only if it was, and otherwise leaves the text selected. */
export function CopyField({ label, text }: { label: string; text: string }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const tried = useSignal<{ text: string; worked: boolean } | undefined>(undefined);

  async function copy(): Promise<void> {
    input.current?.select();
    let worked = true;
    try {
      // An address that is not a secure context has only the older way.
      if (navigator.clipboard) await navigator.clipboard.writeText(text);
      else worked = document.execCommand("copy");
    } catch {
      worked = false;
    }
    tried.value = { text, worked };
  }

  const worked = tried.value?.text === text ? tried.value.worked : undefined;
  return (
    <div class="copy-field">
      <input
        ref={input}
        aria-label={label}
        readOnly
        value={text}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <button type="button" class="button primary" onClick={copy}>
        Copy
      </button>
      <p aria-live="polite">
        {worked === true && "Copied."}
        {worked === false && "The browser refused the clipboard. The text is selected, so press Ctrl+C or ⌘C."}
      </p>
    </div>
  );
}
