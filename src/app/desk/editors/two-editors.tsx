// Whether there are two editors: the user's choice, where the window has room. The style sheet lays them out.
import { computed, type ReadonlySignal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { Preferences } from "../../base/preferences.ts";
import { useService } from "../../base/services.ts";
import { IconButton } from "../../ui/icon.tsx";
import { ShownFiles, type ShownSource } from "./shown-files.ts";

/** The smallest window for two editors, in pixels. Larger type needs a taller one. */
const LEAST = { width: 600, height: 440 };

/** Whether the window has room for two editors with type of this scale. */
export function useRoomForTwo(scale: number): ReadonlySignal<boolean> {
  const query = useMemo(
    () => matchMedia(`(min-width: ${LEAST.width}px) and (min-height: ${LEAST.height * scale}px)`),
    [scale],
  );
  const hasRoom = useSignal(query.matches);
  useEffect(() => {
    const follow = (): void => {
      hasRoom.value = query.matches;
    };
    follow();
    query.addEventListener("change", follow);
    return () => query.removeEventListener("change", follow);
  }, [query]);
  return hasRoom;
}

export function useShownFiles(source: ShownSource, hasRoom: ReadonlySignal<boolean>): ShownFiles {
  const { showsTwoEditors } = useService(Preferences);
  return useMemo(() => {
    const wantsTwo = computed(() => hasRoom.value && showsTwoEditors.value);
    return new ShownFiles(source, wantsTwo);
  }, [source.workspace]);
}

export function TwoEditorsButton(): JSX.Element {
  const { showsTwoEditors } = useService(Preferences);
  return (
    <IconButton
      icon="split"
      label="Test and code together"
      aria-pressed={showsTwoEditors.value}
      onClick={() => (showsTwoEditors.value = !showsTwoEditors.value)}
    />
  );
}
