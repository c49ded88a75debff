// Marks what Greenbar adds to the user's code. Safari quotes code in its errors, and must not be seen to quote that.

/** A mark, and what follows it up to the next one. A quote leaves out a comment at its end, so no mark comes after. */
const MARKED = /\/\*\+(\d+)\*\/((?:(?!\/\*\+).){0,99})/g;

/** A few characters of code, after a comment that counts them. */
export function asInsertion(code: string): string {
  return `/*+${code.length}*/${code}`;
}

export function withoutInsertions(text: string): string {
  return text.replace(MARKED, (_, length: string, rest: string) => rest.slice(Number(length)));
}
