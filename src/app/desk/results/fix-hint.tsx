// The editor shows no light bulb, so the first type error about something missing tells of the key for quick fixes.
import type { JSX } from "preact";

const MISSING = /^Cannot find (name|module '\.)|has no exported member|does not exist on type '(typeof )?[A-Z]/;

export const isAboutMissingCode = ({ message }: { message: string }): boolean => MISSING.test(message);

export function FixHint(): JSX.Element {
  const key = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘ ." : "Ctrl+.";
  return (
    <p class="fix-hint">
      Press <kbd>{key}</kbd> on that line for a quick fix.
    </p>
  );
}
