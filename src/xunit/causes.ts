// The errors that an error wraps. They often name the real cause, and no message or stack shows them.
import { show } from "./show.ts";

const MOST_CAUSES = 10;

/** A line for each, such as `Caused by: RangeError: no rate`, with each one's own causes straight after it. */
export function causesOf(error: Error): string[] {
  const lines: string[] = [];
  const seen = new Set<unknown>([error]);
  function visit(outer: Error): void {
    for (const [label, inner] of wrappedBy(outer)) {
      if (seen.has(inner) || lines.length > MOST_CAUSES) continue;
      lines.push(lines.length < MOST_CAUSES ? `${label}: ${show(inner)}` : "There are more.");
      if (!(inner instanceof Error)) continue;
      seen.add(inner);
      visit(inner);
    }
  }
  try {
    visit(error);
  } catch {
    // A getter threw. The error itself can still be told.
  }
  return lines;
}

function wrappedBy(error: Error): [label: string, inner: unknown][] {
  const { cause, errors, error: latest, suppressed } = error as Error & Record<string, unknown>;
  const wrapped: [string, unknown][] = [];
  // `using` throws one of these when cleaning up fails after something else already has.
  if (error.name === "SuppressedError") wrapped.push(["Thrown first", suppressed], ["Then, while cleaning up", latest]);
  if (Array.isArray(errors)) for (const inner of errors.slice(0, MOST_CAUSES + 1)) wrapped.push(["Includes", inner]);
  if (cause !== undefined) wrapped.push(["Caused by", cause]);
  return wrapped;
}
