import type { JSX } from "preact";
import { Notices } from "../base/notices.ts";
import { useService } from "../base/services.ts";
import { IconButton } from "./icon.tsx";

export function NoticeBar(): JSX.Element {
  const notices = useService(Notices);
  const shown = notices.current.value;
  return (
    <div class="notice-area" aria-live="polite">
      {shown && (
        <div class={`notice ${shown.isError ? "error" : ""}`} role={shown.isError ? "alert" : undefined}>
          <span>{shown.text}</span>
          {shown.action && (
            <button type="button" class="link" onClick={shown.action.run}>
              {shown.action.label}
            </button>
          )}
          <IconButton icon="cross" label="Dismiss" onClick={() => notices.clear()} />
        </div>
      )}
    </div>
  );
}
