// The keys of a clicker and a keyboard, and the full screen, for as long as Present is on.
import type { Presenter } from "./presenter.ts";

export function toggleFullScreen(): void {
  (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()).catch(
    () => {},
  );
}

const leaveEditor = (): void => (document.activeElement as HTMLElement | null)?.blur();

const isIn = (target: EventTarget | null, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;

/** Gives a way to stop. */
export function listenToKeys(presenter: Presenter): () => void {
  const [forwards, back] = [() => presenter.advance(1), () => presenter.advance(-1)];
  // A clicker's keys work even in the editor. The others are the editor's while it has the focus.
  const clicker: Record<string, () => void> = { PageDown: forwards, PageUp: back };
  const keyboard: Record<string, () => void> = {
    ArrowRight: forwards,
    ArrowDown: forwards,
    ArrowLeft: back,
    ArrowUp: back,
    "+": () => presenter.resize(1),
    "=": () => presenter.resize(1),
    "-": () => presenter.resize(-1),
    f: toggleFullScreen,
    Escape: () => presenter.escape(),
  };

  function onKeyDown(event: KeyboardEvent): void {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey || isIn(target, "dialog, .explorer")) return;
    const isTyping = isIn(target, ".editor, input, select");
    if (isTyping && key === "Escape") {
      // A list of suggestions takes the first Escape.
      if (!document.querySelector(".suggest-widget.visible")) setTimeout(leaveEditor);
      return;
    }
    const act = clicker[key] ?? (isTyping ? undefined : keyboard[key]);
    if (!act) return;
    event.preventDefault();
    event.stopPropagation();
    if (isTyping) leaveEditor();
    act();
  }

  addEventListener("keydown", onKeyDown, true);
  return () => removeEventListener("keydown", onKeyDown, true);
}
