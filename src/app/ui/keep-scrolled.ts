/**
 * Scrolls a strip sideways after the next layout, so that none is forced, and again when its size changes, as when a
 * phone shows its pane. `scrollIntoView` would also scroll a page that embeds this one. Gives a way to stop.
 */
export function keepScrolled(strip: HTMLElement, left: () => number): () => void {
  const sizes = new ResizeObserver(() => strip.scrollTo(left(), 0));
  sizes.observe(strip);
  return () => sizes.disconnect();
}
