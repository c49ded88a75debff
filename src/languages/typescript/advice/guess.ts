// A guess at the cause of a syntax error, with the edit that would put it to the test.
import type { Token } from "./tokens.ts";

export interface Guess {
  /** The mistake and its cure, in plain words. */
  words: string;
  /** Where the learner should look. */
  at: Token;
  /** The source as it would be without the mistake. */
  mended: string;
  /** Set where the line alone shows the mistake, whatever else may be wrong further down. */
  isPlain?: boolean;
}

/** The source with `length` characters at `start` replaced by `text`. */
export function spliced(source: string, start: number, length: number, text: string): string {
  return source.slice(0, start) + text + source.slice(start + length);
}
