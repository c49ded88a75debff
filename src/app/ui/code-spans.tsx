import type { ComponentChildren } from "preact";

/** Plain text in which what stands between backticks is code. */
export function withCodeSpans(text: string): ComponentChildren {
  return text.split("`").map((part, at) => (at % 2 ? <code>{part}</code> : part));
}
