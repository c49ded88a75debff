// Ties an `Explorer` to the code pane: it measures the pane and its tabs, and listens for Ctrl+Shift+F.
import type { RefObject } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { Preferences } from "../../base/preferences.ts";
import { useService } from "../../base/services.ts";
import type { Workspace } from "../workspace.ts";
import { Explorer } from "./explorer.ts";

export function useExplorer(pane: RefObject<HTMLElement | null>, workspace: Workspace): Explorer {
  const { showsExplorer } = useService(Preferences);
  const explorer = useMemo(() => new Explorer(showsExplorer), []);

  useLayoutEffect(() => {
    const tabs = pane.current?.querySelector(".file-tabs");
    if (!pane.current || !tabs) return undefined;
    const observer = new ResizeObserver(() => {
      explorer.paneWidth.value = pane.current?.clientWidth ?? 0;
      explorer.tabsOverflow.value = tabs.scrollWidth > tabs.clientWidth + 1;
    });
    for (const element of [pane.current, tabs]) observer.observe(element);
    return () => observer.disconnect();
  }, [workspace.paths.value]);

  useLayoutEffect(() => {
    function findOnShortcut(event: KeyboardEvent): void {
      const { key, ctrlKey, metaKey, shiftKey, altKey } = event;
      const isShortcut = (ctrlKey || metaKey) && shiftKey && !altKey && key.toLowerCase() === "f";
      if (!isShortcut || document.querySelector("dialog[open]") || !pane.current?.clientWidth) return;
      event.preventDefault();
      event.stopPropagation();
      explorer.find();
    }
    addEventListener("keydown", findOnShortcut, { capture: true });
    return () => removeEventListener("keydown", findOnShortcut, { capture: true });
  }, []);
  return explorer;
}
