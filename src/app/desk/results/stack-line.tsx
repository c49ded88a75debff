import type { JSX } from "preact";

/** A line of a stack trace: what was called, and then where. */
const FRAME = /^\s*at(?: .*?)??( \(?[^\s()]+:\d+(?::\d+)?\)?(?: \{)?)$/;

/** A line of text. A frame of a stack never wraps: where room is short, its name is cut, and its place stays whole. */
export function StackLine({ text }: { text: string }): JSX.Element {
  const place = text.length < 500 ? FRAME.exec(text)?.[1] : undefined;
  if (place === undefined) return <>{text || " "}</>;
  return (
    <span class="stack-line" title={text.trim()}>
      <span>{text.slice(0, -place.length)}</span>
      <span>{place}</span>
    </span>
  );
}
