/** More than this may not fit a box of about ten lines. */
const [SHORT_CHARACTERS, SHORT_LINES] = [120, 4];

/** Props for a box that scrolls and may hold no control. Not every browser lets the keyboard reach one by itself. */
export const SCROLL_STOP = { tabIndex: 0 } as const;

/** The same for a box of text, unless that is too short to scroll. */
export function scrollStopFor(text: string): typeof SCROLL_STOP | undefined {
  return text.length > SHORT_CHARACTERS || text.split("\n").length > SHORT_LINES ? SCROLL_STOP : undefined;
}
